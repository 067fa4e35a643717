import { expect, test } from "vitest";
import { solve, verify } from "../src/index.js";
import { randomArcs } from "./graphs.js";

const arcs = (text) => text.split(" ").map((arc) => [...arc]);
const cutOf = ({ feedbackArcs }) => feedbackArcs.map(({ source, target }) => source + target).join(" ");

test("a triangle gives the result of the design", async () => {
  expect(await solve(arcs("ab bc ca"))).toMatchObject({
    schema: "feedarc.result/1",
    graph: { nodes: 3, arcs: 3, weighted: false },
    method: "auto",
    seed: 1,
    stoppedBy: "proof",
    cost: 1,
    lowerBound: 1,
    optimal: true,
    feedbackArcs: [{ index: 2, source: "c", target: "a", weight: 1 }],
    nodes: [
      { id: "a", level: 2 },
      { id: "b", level: 1 },
      { id: "c", level: 0 },
    ],
  });
});

test.each([
  ["tails that feed a ring", arcs("xy ya za ab bc ca"), 1, "ca"],
  ["a diamond closed by one arc", arcs("ab ac bd cd da"), 1, "da"],
  ["self-loops", arcs("aa ab bb"), 2, "aa bb"],
  ["repeated arcs", arcs("ab ba ba"), 1, "ab"],
  ["opposite pairs, in the input's order", arcs("ab ba bc cb ac ca"), 3, "ba cb ca"],
  [
    "fractions",
    [
      ["a", "b", 0.2],
      ["b", "c", 0.35],
      ["c", "a", 0.1],
    ],
    0.1,
    "ca",
  ],
  [
    "zero weights",
    [
      ["a", "b", 0],
      ["b", "c", 0],
      ["c", "a", 4],
      ["c", "d", 0],
    ],
    0,
    expect.stringMatching(/^(ab|bc)$/),
  ],
  ["an acyclic graph", arcs("cb ba ca"), 0, ""],
  ["an empty graph", [], 0, ""],
])("%s", async (_, input, cost, cut) => {
  const result = await solve(input);
  expect([result.cost, cutOf(result), result.optimal]).toEqual([cost, cut, true]);
  expect(verify(input, result).problems).toEqual([]);
});

test.each(["auto", "greedy", "degree"])("%s cuts one arc of a ring of 200,000 nodes", async (method) => {
  const ring = Array.from({ length: 200_000 }, (_, node) => [node, (node + 1) % 200_000]);
  const { feedbackArcs, nodes, optimal } = await solve(ring, { method });
  expect([feedbackArcs, nodes[0], optimal]).toEqual([
    [{ index: 199_999, source: 199_999, target: 0, weight: 1 }],
    { id: 0, level: 199_999 },
    true,
  ]);
});

test("protected arcs stay, and impossible ones are named", async () => {
  const triangle = arcs("ab bc ca");
  expect(cutOf(await solve(triangle, { keep: arcs("ca bc") }))).toBe("ab");
  await expect(solve(triangle, { keep: triangle })).rejects.toThrow("a -> b -> c -> a");
  await expect(solve(triangle, { keep: arcs("ba") })).rejects.toThrow("b -> a is not in the graph");
  await expect(solve(triangle, { keep: arcs("zz") })).rejects.toThrow("z -> z is not in the graph");
});

test("a warm start is never made worse", async () => {
  const input = randomArcs(300, 1200);
  const start = await solve(input, { method: "anneal" });
  for (const method of ["auto", "greedy", "degree"]) {
    expect((await solve(input, { start, method, effort: "fast" })).cost).toBeLessThanOrEqual(start.cost);
  }
});

test.each([
  [{ method: "best" }, /method "best" is unknown/],
  [{ timeLimit: -1 }, /timeLimit must be a number above 0/],
  [{ seed: 1.5 }, /seed must be a whole number/],
  [{ c0: 5 }, /c0 is an option of the method anneal-classic/],
])("the options %o are refused", (options, message) => expect(solve([], options)).rejects.toThrow(message));
