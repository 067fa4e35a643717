// What rounds ask of a solve: several starts merged into one, and a search without the bound.
import { graphFromArcs } from "@feedarc/graph-core";
import { Budget, CALLING_THREAD } from "@feedarc/runtime";
import fc from "fast-check";
import { expect, test } from "vitest";
import { solve, solveSync, verify } from "../src/index.js";
import { randomArcs } from "./graphs.js";

const startOf = (ids) => ({ nodes: [...ids].map((id) => ({ id, level: 0 })) });
const triangle = ([a, b, c]) => [
  [a, b, 5],
  [b, c, 5],
  [c, a, 1],
];
const TRIANGLES = ["abc", "def", "ghi"].flatMap(triangle);
/** Each cuts the light arc of one triangle, and a heavy arc of the other two. */
const STARTS = ["abcefdhig", "bcadefhig", "bcaefdghi"].map(startOf);

test.each([solve, solveSync])("%o takes the better part of each start", async (run) => {
  expect((await run(TRIANGLES, { start: STARTS })).start).toEqual({ costs: [11, 11, 11], cost: 3 });
  expect((await run(TRIANGLES, { start: STARTS[0] })).start).toEqual({ costs: [11], cost: 11 });
  expect(await run(TRIANGLES, { start: [] })).not.toHaveProperty("options.start");
});

test("the merge is valid and no worse than any start, with weights, pins, protected arcs and missing nodes", async () => {
  const NODES = [..."abcdefgh"];
  const node = fc.constantFrom(...NODES);
  const arcs = fc.array(fc.tuple(node, node, fc.constantFrom(0, 0.1, 1, 7)), { maxLength: 30, size: "max" });
  const orders = fc.array(fc.shuffledSubarray([...NODES, "gone"], { minLength: 6 }), { minLength: 2, maxLength: 4 });
  const property = fc.asyncProperty(arcs, orders, async (some, lists) => {
    const graph = graphFromArcs([["a", "b", 1], ...some], NODES);
    const options = { method: "greedy", keep: [["a", "b"]], last: "h" };
    const result = await solve(graph, { ...options, start: lists.map(startOf) });
    expect(verify(graph, result).problems).toEqual([]);
    for (const list of lists) {
      const alone = await solve(graph, { ...options, start: startOf(list) });
      expect(result.start.cost).toBeLessThanOrEqual(alone.start.cost + 1e-9);
    }
    expect(result.cost).toBeLessThanOrEqual(result.start.cost + 1e-9);
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test("merging ends with the solve's budget, and then the best start stands", async () => {
  const context = { budget: new Budget({ maxWork: 1 }), threads: CALLING_THREAD, notify() {} };
  for (const limits of [{ context }, { signal: AbortSignal.abort() }]) {
    const result = await solve(TRIANGLES, { start: [startOf("bcaefdhig"), ...STARTS], ...limits });
    expect(result.start).toEqual({ costs: [15, 11, 11, 11], cost: 11 });
  }
});

test("a start of another graph is left out, and a damaged one is named", async () => {
  const notices = [];
  const result = await solve(TRIANGLES, { start: [STARTS[0], startOf("xy")], onNotice: (text) => notices.push(text) });
  expect([result.start.costs, notices]).toEqual([[11], [expect.stringMatching(/^Starting result 2 shares no node/)]]);
  await expect(solve(TRIANGLES, { start: [STARTS[0], null] })).rejects.toThrow(
    "Starting result 2 has no list of nodes",
  );
});

test("searchOnly leaves the bound where the first answer put it", async () => {
  const arcs = randomArcs(500, 2500);
  const boundOf = async (options) => {
    const context = { budget: new Budget({ maxWork: 3e7 }), threads: CALLING_THREAD, notify() {} };
    return (await solve(arcs, { ...options, context })).lowerBound;
  };
  const first = await boundOf({ effort: "fast" });
  expect(await boundOf({ searchOnly: true })).toBe(first);
  expect(await boundOf({})).toBeGreaterThan(first);
});
