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
