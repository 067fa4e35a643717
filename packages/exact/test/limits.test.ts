import { graphFromArcs, InputError } from "@feedarc/graph-core";
import { describe, expect, it } from "vitest";
import { meetsBound, packCycles, proveOptimal, solveTiny } from "../src/index.js";
import { randomGraph, startOf } from "./graphs.js";

const hard = randomGraph(1, { nodes: 80, arcs: 600, oriented: true });
const triangle = graphFromArcs([
  [0, 1],
  [1, 2],
  [2, 0],
]);
const weighing = (...weights: number[]) => ({ ...triangle, weights: Float64Array.from(weights) });

describe.each([
  ["packCycles", packCycles],
  ["proveOptimal", proveOptimal],
])("%s", (_, run) => {
  const start = startOf(hard);

  it("repeats itself under a work limit, keeps near it, and gains from more", async () => {
    const result = await run(hard, { start, maxWork: 5e6, seed: 3, keepCycles: true });
    expect(await run(hard, { start, maxWork: 5e6, seed: 3, keepCycles: true })).toEqual(result);
    expect(result.work).toBeLessThan(7e6);
    const early = await run(hard, { start, maxWork: 5e4 });
    expect(early.bound).toBeGreaterThan(0);
    expect(early.bound).toBeLessThan(result.bound);
  });

  it("returns its bound so far when aborted", async () => {
    const controller = new AbortController();
    const abort = () => controller.abort();
    const { bound, work } = await run(hard, { start, signal: controller.signal, onBound: abort, onUpdate: abort });
    expect(bound).toBeGreaterThan(0);
    expect(work).toBeLessThan(1e6);
  });

  it("does no work without time", async () => {
    expect(await run(hard, { start, timeLimit: 0 })).toMatchObject({ bound: 0, work: 0 });
  });

  it("refuses a start that is no order, and a protected cycle", async () => {
    await expect(run(triangle, { start: { order: Int32Array.of(0, 1, 1), cost: 1 } })).rejects.toThrow(/once/);
    await expect(run(weighing(Infinity, Infinity, Infinity), { start: startOf(triangle) })).rejects.toThrow(InputError);
  });

  it("does not trust the start's cost", async () => {
    expect((await run(triangle, { start: { ...startOf(triangle), cost: 0 } })).bound).toBe(1);
  });
});

it("packCycles converges to the value of the relaxation", async () => {
  // Arcs i -> i + 1 and i -> i + 2 on a ring of 7. Cutting 1/7 and 2/7 of them covers every cycle at a cost of 3.
  const ring = graphFromArcs(
    [0, 1, 2, 3, 4, 5, 6].flatMap((i) => [[i, (i + 1) % 7] as const, [i, (i + 2) % 7] as const]),
  );
  const graph = { ...ring, weights: new Float64Array(14).fill(Math.PI) };
  const order = Int32Array.of(3, 6, 0, 5, 2, 4, 1);
  expect((await packCycles(graph, { start: { order, cost: Infinity } })).bound / Math.PI).toBeCloseTo(3, 3);
});

it("solveTiny puts lower nodes first on ties, and refuses what it cannot solve", () => {
  expect([...solveTiny(triangle).order]).toEqual([0, 1, 2]);
  expect([...solveTiny(graphFromArcs([[2, 1]], [0, 1, 2, 3])).order]).toEqual([0, 2, 1, 3]);
  expect(solveTiny(graphFromArcs([]))).toEqual({ order: new Int32Array(0), cost: 0 });
  expect(() => solveTiny(hard)).toThrow(/proveOptimal/);
  expect(() => solveTiny(weighing(Infinity, Infinity, Infinity))).toThrow(InputError);
});

it("meetsBound has a tolerance for fractional weights only", () => {
  expect(meetsBound(1e12, 1e12 - 1, weighing(1e12, 1e12, 1e12))).toBe(false);
  expect(meetsBound(0.5, 0.5 - 1e-10, weighing(0.5, 1, 1))).toBe(true);
  expect(meetsBound(0.5, 0.5 - 1e-8, weighing(0.5, 1, 1))).toBe(false);
});

it("packCycles finds many cycles early on a large random graph, though its start is poor", async () => {
  const graph = randomGraph(1, { nodes: 20_000, arcs: 100_000 });
  expect((await packCycles(graph, { start: startOf(graph), maxWork: 5e6 })).bound).toBeGreaterThan(1000);
});
