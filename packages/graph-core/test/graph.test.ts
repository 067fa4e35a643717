import { multigraphs } from "@feedarc/config/small-graphs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { costOf, graphFacts, graphFromArcs, simplify } from "../src/index.js";

const untidy = graphFromArcs(
  [
    ["a", "b", 1],
    ["b", "a", 2],
    ["b", "c", 3],
    ["c", "c", 4],
    ["b", "c", 5],
    ["c", "a", 6],
  ],
  ["z"],
);

test("ids are text", () => {
  expect(graphFromArcs([["007", 7], { source: "7", target: "__proto__" }]).ids).toEqual(["007", "7", "__proto__"]);
});

test.each([-1, Number.NaN, Number.POSITIVE_INFINITY, "2"])("a weight of %s is refused", (weight) => {
  expect(() => graphFromArcs([["a", "b", weight]])).toThrow(/a -> b has weight/);
});

test("facts count loops, pairs, repeats and components", () => {
  expect(graphFacts(untidy)).toMatchObject({
    nodes: 4,
    arcs: 6,
    selfLoops: 1,
    oppositePairs: 1,
    repeatedArcs: 1,
    isolatedNodes: 1,
    components: 2,
    largestComponent: { nodes: 3, arcs: 6 },
    acyclic: false,
    totalWeight: 21,
  });
});

test("facts count the repeats and pairs that a set of the arcs has", () => {
  fc.assert(
    fc.property(multigraphs(6, 30), (graph) => {
      const arcs = new Set(Array.from(graph.sources, (source, arc) => `${source}${graph.targets[arc]}`));
      expect(graphFacts(graph)).toMatchObject({
        repeatedArcs: graph.arcCount - arcs.size,
        oppositePairs: [...arcs].filter(([from, to]) => from < to && arcs.has(to + from)).length,
      });
    }),
  );
});

test("simplify merges repeats, drops loops and pairs, and remembers the input's numbering", () => {
  const { inputIndices, weights } = simplify(untidy);
  expect([[...inputIndices], [...weights]]).toEqual([
    [2, 5],
    [8, 6],
  ]);
});

test("ten arcs of 0.1 cost 1", () => {
  expect(costOf(graphFromArcs(new Array(10).fill(["a", "a", 0.1])), new Uint8Array(10).fill(1))).toBe(1);
});
