import { digraph, enumeratedOptimum, multigraphs } from "@feedarc/config/small-graphs";
import { costOfOrder, identityOrder, Random } from "@feedarc/graph-core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { anneal, annealClassic, searchDense } from "../src/index.js";

function randomGraph(nodeCount, arcCount, weigh) {
  const random = new Random(arcCount);
  const arc = () => [random.below(nodeCount), random.below(nodeCount), ...(weigh ? [weigh(random)] : [])];
  return digraph(nodeCount, Array.from({ length: arcCount }, arc));
}

describe.each([
  ["anneal", anneal, { rounds: 1500 }],
  ["searchDense", searchDense, { descents: 300 }],
  ["annealClassic", annealClassic, { c0: 20 }],
])("%s", (_, search, options) => {
  test("finds the enumerated optimum of small graphs, and reports its true cost", () =>
    fc.assert(
      fc.asyncProperty(fc.oneof(multigraphs(9, 30), multigraphs(9, 30, fc.nat(3))), async (graph) => {
        const goal = enumeratedOptimum(graph);
        const { order, cost } = await search(graph, { ...options, goal });
        expect([cost, costOfOrder(graph, order)]).toEqual([goal, goal]);
        expect(order.toSorted()).toEqual(identityOrder(graph.nodeCount));
      }),
    ));

  test("reports costs that survive a recount, and stops on a signal", async () => {
    const graph = randomGraph(400, 2400);
    const controller = new AbortController();
    const updates = [];
    const onUpdate = (update) => updates.push(update) === 5 && controller.abort();
    const found = await search(graph, { c0: 1000, rounds: 1e8, descents: 1e8, signal: controller.signal, onUpdate });
    expect(updates).toHaveLength(5);
    for (const best of [...updates.map(({ best }) => best), found])
      expect(best.cost).toBe(costOfOrder(graph, best.order));
  });

  test("refuses a start that is not an order", () =>
    expect(search(digraph(2, [[0, 1]]), { start: Int32Array.of(1, 1) })).rejects.toThrow(
      /each of the graph's 2 nodes/,
    ));
});

test.each([1e-9, 1, 1e12])("both searches find the optimum when the weights are multiples of %s", async (factor) => {
  const graph = randomGraph(14, 90, (random) => factor * (1 + random.below(50)));
  const optimum = enumeratedOptimum(graph);
  for (const search of [anneal, searchDense]) expect((await search(graph)).cost / optimum).toBeCloseTo(1, 9);
});

test.each([anneal, searchDense])("arcs of infinite weight are never cut (%#)", async (search) => {
  const graph = randomGraph(80, 600, (random) => 1 + random.below(50));
  for (let arc = 0; arc < 300; arc++) if (graph.sources[arc] > graph.targets[arc]) graph.weights[arc] = Infinity;
  expect(costOfOrder(graph, (await search(graph)).order)).toBeLessThan(Infinity);
});

test("the paper's annealer refuses fractional weights", () =>
  expect(annealClassic(digraph(2, [[0, 1, 0.5]]))).rejects.toThrow(/cannot honour/));
