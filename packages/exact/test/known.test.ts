import { readFileSync } from "node:fs";
import { join } from "node:path";
import { dataFolder, hasData } from "@feedarc/config/testing";
import { type ArcInput, graphFromArcs, reduce } from "@feedarc/graph-core";
import { describe, expect, it } from "vitest";
import { packCycles, proveOptimal } from "../src/index.js";
import { startOf } from "./graphs.js";

const linesOf = (file: string) => readFileSync(join(dataFolder, file), "utf8").trim().split(/\r?\n/);

function read(file: string, weighted: boolean) {
  const arcs = linesOf(file).flatMap((line): ArcInput[] => {
    const [first, ...rest] = line.trim().split(/\s+/);
    if (!file.endsWith(".d")) return rest.map((target) => [first, target]);
    return first === "a" ? [[rest[0], rest[1], weighted ? Number(rest[2]) : undefined]] : [];
  });
  return graphFromArcs(arcs);
}

const present = hasData();
const optima = (present ? linesOf("known.tsv") : [])
  .map((line) => line.split("\t"))
  .filter(([file, flags, , kind]) => kind === "optimum" && flags !== "--simple" && /\.(d|al|edges)$/.test(file))
  .map(([file, flags, cost]) => ({ file, weighted: flags === "--weighted", optimum: Number(cost) }));

describe.skipIf(!present)("published optima", () => {
  it("are never exceeded by a packing", async () => {
    expect(optima.length).toBeGreaterThan(50);
    for (const { file, weighted, optimum } of optima) {
      const graph = read(file, weighted);
      const { bound } = await packCycles(graph, { start: startOf(graph), maxWork: 2e6 });
      expect(bound, file).toBeLessThanOrEqual(optimum);
      expect(bound, file).toBeGreaterThan(0);
    }
  });

  it("are found and proved on the circuits and flowsheets, from the input's order", async () => {
    for (const { file, weighted, optimum } of optima.filter(({ file }) => /^(iscas|flowsheets)/.test(file))) {
      const { components, fixedCost } = reduce(read(file, weighted));
      const total = { cost: fixedCost, bound: fixedCost };
      for (const component of components) {
        const { best, bound } = await proveOptimal(component, { start: startOf(component) });
        total.cost += best.cost;
        total.bound += bound;
      }
      expect(total, file).toEqual({ cost: optimum, bound: optimum });
    }
  });
});
