import { identityOrder, Random } from "@feedarc/graph-core";
import { Budget } from "@feedarc/runtime";
import { describe, expect, it } from "vitest";
import { listOf, neighbourhoodsOf, PARTNERS } from "../src/neighbourhoods.js";
import { costOfNodes, minimalNodes, type NodeAnswer } from "../src/node-graph.js";
import { annealNodes } from "../src/search/anneal.js";
import { OrderKernel, REMOVED } from "../src/search/kernel.js";
import { mergeNodes } from "../src/search/merge.js";
import { breaksAllCycles, enumeratedCost, randomGraph, WEIGHTINGS } from "./graphs.js";
import { cheapestEviction, hasSwap, isOrdered } from "./reference-moves.js";

/** Calls `check` with removed nodes in many states of the kernel, and holds each state to the invariant. */
function walk(check: (state: ReturnType<typeof stateOf>, node: number, random: Random) => void): void {
  for (let seed = 0; seed < 40; seed++) {
    const state = stateOf(seed);
    const { graph, kernel } = state;
    const random = new Random(seed);
    for (let step = 0; step < 30; step++) {
      kernel.sweep(0.5, step % 2 === 0, step % 3 === 0 ? 20 : 0);
      expect(isOrdered(graph, kernel.positions)).toBe(true);
      kernel.resort();
      const node = random.below(graph.nodeCount);
      if (kernel.positions[node] === REMOVED) check(state, node, random);
      expect(isOrdered(graph, kernel.positions)).toBe(true);
      const removed = Uint8Array.from(kernel.positions, (position) => +(position === REMOVED));
      expect(kernel.read("cost")).toBe(costOfNodes(graph, removed));
    }
    kernel.release();
  }
}

function stateOf(seed: number) {
  const graph = randomGraph(seed, 24, (random) => (seed % 2 ? 1 + random.below(4) : 1) * 2 ** 33);
  const lists = neighbourhoodsOf(graph);
  const kernel = new OrderKernel(lists, graph.nodeWeights);
  kernel.positions.fill(REMOVED);
  kernel.start(seed);
  return { graph, lists, kernel };
}

describe("the kernel", () => {
  it("puts a node at its cheapest place, exactly when the allowance covers it", () => {
    walk(({ graph, kernel }, node, random) => {
      const rise = cheapestEviction(graph, kernel.positions, node) - graph.nodeWeights[node];
      const allowance = random.below(3) * 2 ** 33;
      const before = kernel.read("cost");
      kernel.tryInsert(node, allowance, 0);
      expect(kernel.positions[node] !== REMOVED).toBe(rise <= allowance);
      expect(kernel.read("cost") - before).toBe(rise <= allowance ? rise : 0);
    });
  });

  it("finds every swap, also those that the order hides", () => {
    let hidden = 0;
    walk(({ graph, lists, kernel }, node) => {
      if (listOf(lists, node, PARTNERS).length > 0 || !hasSwap(graph, kernel.positions, node)) return;
      if (cheapestEviction(graph, kernel.positions, node) > graph.nodeWeights[node]) hidden++;
      const before = kernel.read("cost");
      kernel.tryInsert(node, 0, 1e6);
      expect(kernel.positions[node]).not.toBe(REMOVED);
      expect(kernel.read("cost")).toBeLessThanOrEqual(before);
    });
    expect(hidden).toBeGreaterThan(0);
  });

  it.each(["even", "fractional", "protected"] as const)("anneals to the optimum under %s weights", async (name) => {
    for (let seed = 0; seed < 10; seed++) {
      const graph = randomGraph(seed, 16, WEIGHTINGS[name]);
      const start = Uint8Array.from(graph.nodeWeights, (weight) => +(weight < Infinity));
      let best: NodeAnswer = { removed: start, cost: Infinity };
      const report = (finding: { best?: NodeAnswer }) => {
        best = finding.best ?? best;
      };
      await annealNodes(
        { graph, seed, start, limit: { timeLimit: Infinity, work: 0.003 } },
        { report, budget: new Budget() },
      );
      expect(breaksAllCycles(graph, best.removed)).toBe(true);
      expect(best.cost, `seed ${seed}`).toBeCloseTo(enumeratedCost(graph), 9);
    }
  });
});

it("a merge of two sets breaks every cycle, and is no heavier than either", async () => {
  let gains = 0;
  for (let seed = 0; seed < 60; seed++) {
    const graph = randomGraph(seed, 30, WEIGHTINGS.fractional);
    const all = new Uint8Array(graph.nodeCount).fill(1);
    const random = new Random(seed);
    const sets = [0, 1].map(() => minimalNodes(graph, all, random.shuffle(identityOrder(graph.nodeCount))));
    const merged = await mergeNodes(graph, sets[0], sets[1], new Budget({}));
    const lightest = Math.min(...sets.map((set) => costOfNodes(graph, set)));
    expect(breaksAllCycles(graph, merged)).toBe(true);
    expect(costOfNodes(graph, merged)).toBeLessThanOrEqual(lightest + 1e-9);
    gains += +(costOfNodes(graph, merged) < lightest - 1e-9);
  }
  expect(gains).toBeGreaterThan(0);
});
