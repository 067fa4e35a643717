import { execFileSync } from "node:child_process";
import { planted } from "@feedarc/config/shapes";
import { hasCommand } from "@feedarc/config/testing";
import { describe, expect, test } from "vitest";
import { solve, solveSync, verify } from "../src/index.js";
import { randomArcs } from "./graphs.js";

test.each([
  ["thin", { nodes: 800, cycles: 480, extraArcs: 480, longest: 8, window: 60 }],
  ["thin and weighted", { nodes: 800, cycles: 480, extraArcs: 480, longest: 8, window: 60, weighted: true }],
  ["wide", { nodes: 300, cycles: 1400, extraArcs: 5000, longest: 5, weighted: true }],
  ["dense", { nodes: 60, cycles: 100, extraArcs: 900, longest: 4 }],
])("auto reaches and proves the optimum that was planted in a %s graph", async (_, size) => {
  const { arcs, optimum } = planted(size, 3);
  const result = await solve(arcs);
  expect([result.cost, result.lowerBound, verify(arcs, result).valid]).toEqual([optimum, optimum, true]);
  const quick = solveSync(arcs);
  expect(quick.lowerBound).toBeLessThanOrEqual(optimum);
  expect(verify(arcs, quick).valid).toBe(true);
});

test("each effort ends no worse than the one before", async () => {
  const arcs = randomArcs(70, 700);
  const costs = [];
  for (const effort of ["fast", "default", "thorough"])
    costs.push((await solve(arcs, { method: "anneal", effort })).cost);
  expect(costs).toEqual(costs.toSorted((a, b) => b - a));
});

const IGRAPH = `
import igraph, json, sys
for arcs in json.load(sys.stdin):
    graph = igraph.Graph.TupleList(arcs, directed=True, weights=True)
    print(sum(graph.es[graph.feedback_arc_set(weights="weight", method="ip")]["weight"]))`;

describe.skipIf(!hasCommand("/usr/bin/python3", "-c", "import igraph"))("against igraph's integer program", () => {
  test("auto proves the same optimum on graphs too large to enumerate, and no quicker bound passes it", async () => {
    const graphs = Array.from({ length: 8 }, (_, index) =>
      randomArcs(18 + index, 95, index % 2 ? 20 : 1).filter(([source, target]) => source !== target),
    );
    const optima = execFileSync("/usr/bin/python3", ["-c", IGRAPH], {
      input: JSON.stringify(graphs),
      encoding: "utf8",
    });
    const kinds = new Set();
    for (const [index, optimum] of optima.trim().split("\n").map(Number).entries()) {
      const result = await solve(graphs[index]);
      expect([result.cost, result.optimal]).toEqual([optimum, true]);
      expect(solveSync(graphs[index]).lowerBound).toBeLessThanOrEqual(optimum);
      expect((await solve(graphs[index], { certificate: true })).certificate.bound).toBeLessThanOrEqual(optimum);
      kinds.add(result.boundKind);
    }
    expect(kinds).toContain("cycle-packing");
  });
});
