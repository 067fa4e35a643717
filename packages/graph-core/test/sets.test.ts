import { digraph, isMinimalFeedback, multigraphs, reaches } from "@feedarc/config/small-graphs";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  checkFeedback,
  feedbackOfLevels,
  feedbackOfOrder,
  identityOrder,
  levelsOf,
  makeMinimal,
  Random,
  strongComponents,
} from "../src/index.js";

const randomSet = (graph, seed) => feedbackOfOrder(graph, new Random(seed).shuffle(identityOrder(graph.nodeCount)));

test("two nodes share a component exactly if each reaches the other", () => {
  fc.assert(
    fc.property(multigraphs(12, 20), (graph) => {
      const { componentOf } = strongComponents(graph);
      for (let a = 0; a < graph.nodeCount; a++) {
        for (let b = 0; b < graph.nodeCount; b++) {
          if (!reaches(graph, [], a, b)) continue;
          expect(Math.sign(componentOf[b] - componentOf[a])).toBe(reaches(graph, [], b, a) ? 0 : 1);
        }
      }
    }),
  );
});

test("the minimality pass leaves a minimal subset, which its levels give back", () => {
  fc.assert(
    fc.property(multigraphs(60, 160, fc.nat(3)), fc.nat(), (graph, seed) => {
      const start = randomSet(graph, seed);
      const minimal = makeMinimal(graph, start);
      expect(isMinimalFeedback(graph, minimal)).toBe(true);
      expect(minimal.every((member, arc) => member <= start[arc])).toBe(true);
      expect(feedbackOfLevels(graph, levelsOf(graph, minimal))).toEqual(minimal);
      expect(checkFeedback(graph, start).minimal).toBe(isMinimalFeedback(graph, start));
    }),
    { numRuns: 300 },
  );
});

test("the minimality pass survives insertions that exhaust the room between two positions", () => {
  // Node 0 must precede a path whose arcs all point backward in the given order.
  const size = 300;
  const arcs = Array.from({ length: size - 2 }, (_, i) => [size - 1 - i, size - 2 - i]);
  const graph = digraph(size + 1, [...arcs, ...arcs.map(([, node]) => [node, size]), [1, size - 1]]);
  const order = identityOrder(size + 1);
  expect(isMinimalFeedback(graph, makeMinimal(graph, feedbackOfOrder(graph, order), { order }))).toBe(true);
});

test("the checker shows a cycle that a set leaves", () => {
  const graph = digraph(4, [
    [3, 0],
    [0, 1],
    [1, 2],
    [2, 0],
  ]);
  expect(checkFeedback(graph, Uint8Array.of(1, 0, 0, 0))).toMatchObject({ acyclic: false, cycle: [1, 2, 3] });
  expect(checkFeedback(graph, Uint8Array.of(1, 0, 0, 1))).toMatchObject({ acyclic: true, minimal: false, spareArc: 0 });
  expect(() => levelsOf(graph, new Uint8Array(4))).toThrow(/cycle/);
});
