import { digraph, enumeratedOptimum, multigraphs } from "@feedarc/config/small-graphs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { arcsOf, costOfOrder, feedbackOfOrder, graphFacts, identityOrder, Random, reduce } from "../src/index.js";

const ring = (size) =>
  digraph(
    size,
    Array.from({ length: size }, (_, node) => [node, (node + 1) % size]),
  );
const graphs = fc.oneof(multigraphs(9, 18), multigraphs(9, 30), multigraphs(9, 24, fc.nat(6)));
const options = fc.record({ contract: fc.boolean(), seed: fc.option(fc.nat(), { nil: undefined }) });

test("the optimum is the fixed cost plus the optima of the components", () => {
  fc.assert(
    fc.property(graphs, options, (graph, how) => {
      const { components, fixedCost } = reduce(graph, how);
      expect(components.reduce((sum, part) => sum + enumeratedOptimum(part), fixedCost)).toBe(enumeratedOptimum(graph));
      for (const part of components) {
        expect(graphFacts(part)).toMatchObject({ components: 1, selfLoops: 0, oppositePairs: 0, repeatedArcs: 0 });
      }
    }),
    { numRuns: 1500 },
  );
});

test("any orders lift to an order of the input at the promised cost", () => {
  fc.assert(
    fc.property(multigraphs(40, 90, fc.nat(6)), options, (graph, how) => {
      const { components, fixedCost, lift } = reduce(graph, how);
      const orders = components.map((part) => new Random(part.arcCount).shuffle(identityOrder(part.nodeCount)));
      const order = lift(orders);
      expect(order.toSorted()).toEqual(identityOrder(graph.nodeCount));
      const promised = components.reduce((sum, part, i) => sum + costOfOrder(part, orders[i]), fixedCost);
      expect(costOfOrder(graph, order)).toBeLessThanOrEqual(promised);
    }),
    { numRuns: 1000 },
  );
});

test("a ring of 200,000 nodes reduces to its closing arc", () => {
  const graph = ring(200_000);
  const { components, fixedCost, lift } = reduce(graph);
  expect([components.length, fixedCost]).toEqual([0, 1]);
  expect([...arcsOf(feedbackOfOrder(graph, lift([])))]).toEqual([199_999]);
});

test("with a seed, each arc of a ring is cut equally often", () => {
  const graph = ring(8);
  const cuts = new Array(8).fill(0);
  for (let seed = 0; seed < 4000; seed++) cuts[feedbackOfOrder(graph, reduce(graph, { seed }).lift([])).indexOf(1)]++;
  for (const count of cuts) expect(Math.abs(count - 500)).toBeLessThan(90);
});
