// Zhao & Zhou (2016), Table 1 and the rank plots.
import { join } from "node:path";
import { dataFolder, hasData } from "@feedarc/config/testing";
import { readGraph } from "@feedarc/io-formats/node";
import { describe, expect, it } from "vitest";
import { importance, scarcity } from "../src/index.js";

const load = async (file: string) => (await readGraph(join(dataFolder, "paper", file), { simple: true })).graph;

describe.skipIf(!hasData())("the paper's networks", () => {
  it.each([
    ["baywet.paj", 6, 601, 9],
    ["celegansneural.gml", 70, 405, 10],
    ["s838_st.txt", 32, 24.9, 3.9],
  ])("%s has the published scarcity", async (file, cost, mean, std) => {
    const result = await scarcity(await load(file), { replicas: 12, effort: "fast" });
    expect(result.cost - cost).toBeOneOf([0, 1]);
    expect(Math.abs(Number(result.randomMean) - mean)).toBeLessThan(1.5 * std);
    expect(result.randomStd).toBeGreaterThan(std / 2);
    expect(result.randomStd).toBeLessThan(std * 2);
  });

  it("finds exactly two arcs in every minimum set of the food web", async () => {
    const result = await importance(await load("baywet.paj"), { runs: 40 });
    expect(result).toMatchObject({ runs: 40, costs: { min: 6, max: 6 } });
    expect(result.arcs.filter(({ probability }) => probability === 1)).toHaveLength(2);
  });
});
