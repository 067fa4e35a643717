import { generate } from "@feedarc/generators";
import { InputError, type StepEvent } from "@feedarc/graph-core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { scarcity } from "../src/index.js";
import { histogram } from "../src/statistics.js";
import { type Arc, arcsFrom, minimumSets, ranking, ring } from "./graphs.js";

describe("scarcity", () => {
  it("matches the mean and spread over every orientation", async () => {
    const arcs = ranking(5);
    const costs = Array.from({ length: 2 ** arcs.length }, (_, turned) => {
      return minimumSets(arcs.map(([a, b], arc): Arc => ((turned >> arc) & 1 ? [b, a] : [a, b])))[0].length;
    });
    const mean = costs.reduce((a, b) => a + b) / costs.length;
    const std = Math.sqrt(costs.reduce((sum, cost) => sum + (cost - mean) ** 2, 0) / costs.length);
    const result = await scarcity(arcs, { replicas: 400 });
    expect(result.cost).toBe(0);
    expect(Math.abs(Number(result.randomMean) - mean)).toBeLessThan((4 * std) / 20);
    expect(Math.abs(Number(result.randomStd) - std)).toBeLessThan(0.1);
    expect(result.scarcity).toBeCloseTo(Number(result.randomMean) / Number(result.randomStd), 12);
    expect(result.replicasAtOrBelow).toBe(result.replicaCosts.filter((cost) => cost === 0).length);
  });

  it.each([
    ["a tree", arcsFrom("ab ac cd"), "that too"],
    ["a long ring", ring(40), "more"],
    ["no arcs", [], "that too"],
    ["fractional self-loops", [0.1, 0.2, 0.7, 1e-3].map((weight, i): Arc => [`${i}`, `${i}`, weight]), "that too"],
  ])("puts zero spread in words for %s", async (_, arcs, relation) => {
    const result = await scarcity(arcs, { replicas: 12 });
    expect(result).toMatchObject({ randomStd: 0, scarcity: null });
    expect(result.note).toMatch(new RegExp(`no spread.*costs ${relation}`));
  });

  it("reports each of 96 replicas as a step", async () => {
    const steps: StepEvent[] = [];
    const result = await scarcity(ranking(5), { onProgress: (event) => steps.push(event as StepEvent) });
    expect(steps.map(({ done }) => done)).toEqual([...Array(97).keys()]);
    expect(steps.slice(1).map(({ value }) => value)).toEqual(result.replicaCosts);
  });

  it("claims no score after an early signal", async () => {
    const result = await scarcity(ring(3), { signal: AbortSignal.abort() });
    expect(result).toMatchObject({ stoppedBy: "signal", cost: 1, replicas: 0, randomMean: null, scarcity: null });
  });

  it.each([{ replicas: 1 }, { replicas: 2.5 }, { seed: Number.NaN }])("refuses %o", async (options) => {
    await expect(scarcity(ring(3), options)).rejects.toThrow(InputError);
  });
});

describe("null models", () => {
  // Two layers, where every shuffle that keeps the degrees is acyclic too, and a few opposite pairs.
  const layers = [..."abcdef"].flatMap((top, i) => [0, 1, 2].map((step): Arc => [top, `${(i + step) % 6}`]));
  const pairs = arcsFrom("pq qp rs sr tu ut vw wv");

  it("tell what the degrees explain, and what the opposite pairs do", async () => {
    const result = await scarcity([...layers, ...pairs], { null: "all", replicas: 30 });
    const { directions, degrees, reciprocity, weights } = result.nulls ?? expect.unreachable();
    expect(result).toMatchObject({ null: "all", cost: 4, ...directions });
    expect(directions.scarcity).toBeGreaterThan(0.5);
    expect(degrees.scarcity).toBeLessThan(-2);
    expect(degrees).toMatchObject({ pValue: 1, pValueAbundant: 1 / 31, replicasProved: 30 });
    expect(degrees.scarcityRange).toEqual([degrees.scarcity, degrees.scarcity]);
    expect(reciprocity).toMatchObject({ randomMean: 4, randomStd: 0 });
    expect(weights).toMatchObject({ scarcity: null, replicas: 0, note: expect.stringMatching(/no weights/) });
    expect(await scarcity([...layers, ...pairs], { null: "degrees", replicas: 30 })).toMatchObject(degrees);
  });

  it("find that the light arcs are those which close the cycles", async () => {
    const rings = [..."abcdefgh"].flatMap((name) => ring(3, name).map(([a, b], arc): Arc => [a, b, arc ? 9 : 1]));
    const { scarcity: score, pValue } = await scarcity(rings, { null: "weights", replicas: 40 });
    expect(score).toBeGreaterThan(1.5);
    expect(pValue).toBeLessThan(0.1);
    await expect(scarcity(ring(3), { null: "weights" })).rejects.toThrow(/--weighted/);
  });

  it("give a range that holds the true score when the solves are not proved", async () => {
    const graph = generate({ model: "er", nodes: 14, density: 4 });
    const rough = await scarcity(graph, { method: "greedy", replicas: 6 });
    const exact = await scarcity(graph, { method: "exact", replicas: 6 });
    const trueScore = (Number(exact.randomMean) - exact.cost) / Number(rough.randomStd);
    expect([rough.replicasProved < 6, exact.replicasProved]).toEqual([true, 6]);
    const [low, high] = rough.scarcityRange ?? expect.unreachable();
    expect([low <= trueScore, trueScore <= high, low < Number(rough.scarcity)]).toEqual([true, true, true]);
  });
});

describe("histogram", () => {
  it("counts each cost in the bin that holds it", () => {
    const costs = fc.tuple(fc.array(fc.nat(5000), { minLength: 1 }), fc.constantFrom(1, 10, 1e9, 1e-6));
    fc.assert(
      fc.property(costs, ([whole, divisor]) => {
        const values = whole.map((value) => Number((value / divisor).toPrecision(12)));
        const bins = histogram(values);
        expect(bins.length).toBeLessThanOrEqual(13);
        expect(bins.reduce((sum, { count }) => sum + count, 0)).toBe(values.length);
        for (const { from, to, count } of bins) expect(values.filter((v) => from <= v && v < to)).toHaveLength(count);
      }),
    );
  });
});
