// Merges two answers into one that has the better parts of each.
//
// Arcs that both keep stay, and arcs that both cut go. Any cycle among the rest needs an arc that only one keeps and an
// arc that only the other keeps. So the choice is a vertex cover of a bipartite graph of conflicts, of which each parent
// is one, and a flow finds the lightest.

import { type Digraph, type Ordering, strongComponents } from "@feedarc/graph-core";
import { weighOrder } from "@feedarc/graph-core/engine";
import type { Budget } from "@feedarc/runtime";
import { Cover } from "./cover.js";
import { differenceOf } from "./difference.js";
import { findLongCycles } from "./long-cycles.js";
import { findPairs } from "./pairs.js";
import { type Steps, takeNow, takePaced } from "./steps.js";

/** What a pass that builds rows or components costs, in visits for each arc. */
const PASS_VISITS = 8;

/**
 * No worse than either parent. Where parts tie, those of `base` stay. Parents too unlike to merge within the budget,
 * which counts arc visits, give the better of the two.
 */
export const mergeOrders = (graph: Digraph, base: Ordering, donor: Ordering, budget: Budget): Promise<Ordering> =>
  takePaced(merging(graph, base, donor, budget), budget);

/** The best of some orders, with each of the others merged into it in turn. They share the budget. */
export const mergeAll = (graph: Digraph, orderings: readonly Ordering[], budget: Budget): Promise<Ordering> =>
  takePaced(mergingAll(graph, orderings, budget), budget);

/** `mergeAll` for callers that cannot wait. */
export const mergeAllNow = (graph: Digraph, orderings: readonly Ordering[], budget: Budget): Ordering =>
  takeNow(mergingAll(graph, orderings, budget), budget);

function* mergingAll(graph: Digraph, orderings: readonly Ordering[], budget: Budget): Steps<Ordering> {
  const [best, ...others] = [...orderings].sort((one, other) => one.cost - other.cost);
  let merged = best;
  for (const donor of others) merged = yield* merging(graph, merged, donor, budget);
  return merged;
}

function* merging(graph: Digraph, base: Ordering, donor: Ordering, budget: Budget): Steps<Ordering> {
  const better = donor.cost < base.cost ? donor : base;
  if (budget.spent) return better;
  const difference = differenceOf(graph, base.order, donor.order);
  const cover = new Cover(difference.differingWeights, difference.offerCount, budget);
  const cut = new Uint8Array(difference.arcCount);
  budget.spend(2 * PASS_VISITS * graph.arcCount);
  yield* findPairs(difference, cover, budget);
  while (yield* cover.solve(cut)) {
    const { componentOf, count } = strongComponents(difference, cut);
    budget.spend(PASS_VISITS * difference.arcCount);
    if (count === graph.nodeCount) {
      const order = new Int32Array(count);
      for (let rank = 0; rank < count; rank++) order[componentOf[rank]] = base.order[rank];
      const cost = weighOrder(graph, order);
      return cost <= better.cost ? { order, cost } : better;
    }
    yield* findLongCycles(difference, cut, componentOf, cover, budget);
  }
  return better;
}
