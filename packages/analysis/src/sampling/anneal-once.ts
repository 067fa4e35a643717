// One run of importance: a single cooling of each component, with no bound, since only the set is counted.
import { annealFrom } from "@feedarc/annealer/internal";
import { solveTiny } from "@feedarc/exact/quick";
import {
  type ArcMask,
  costOfOrder,
  type Digraph,
  feedbackOfOrder,
  identityOrder,
  makeMinimal,
  type Random,
  reduce,
} from "@feedarc/graph-core";
import { protectingOrder } from "@feedarc/graph-core/internal";
import type { Effort } from "@feedarc/solver";

/**
 * Rounds times arcs, and the rounds that even a huge graph gets. A run is far shorter than a solve, since there are
 * hundreds. Longer ones end at slightly lower costs.
 */
const LENGTHS: Record<Effort, { total: number; fewestRounds: number }> = {
  fast: { total: 4e5, fewestRounds: 18 },
  default: { total: 3.6e7, fewestRounds: 100 },
  thorough: { total: 2.4e8, fewestRounds: 1000 },
};
/** A small component has settled after this many rounds for each node. */
const MOST_ROUNDS_PER_NODE = 20;
/** Up to this many nodes, trying all subsets is quicker than a search. */
const TINY_NODES = 12;

/**
 * A minimal feedback arc set. The reduction is made anew for each run: it chooses among equal arcs, and one choice
 * for all runs would favour those.
 */
export async function annealOnce(
  graph: Digraph,
  effort: Effort,
  random: Random,
  signal?: AbortSignal,
): Promise<ArcMask> {
  const { components, lift } = reduce(graph, { seed: random.uint32() });
  const { total, fewestRounds } = LENGTHS[effort];
  const arcCount = components.reduce((sum, component) => sum + component.arcCount, 0);
  const orders: Int32Array[] = [];
  for (const component of components) {
    const { nodeCount } = component;
    if (nodeCount <= TINY_NODES) {
      orders.push(solveTiny(component).order);
      continue;
    }
    const order = protectingOrder(component, identityOrder(nodeCount)) as Int32Array;
    const rounds = Math.ceil(Math.max(fewestRounds, Math.min(total / arcCount, MOST_ROUNDS_PER_NODE * nodeCount)));
    const settings = { rounds, seed: random.uint32(), tryGreedy: true, signal };
    orders.push((await annealFrom(component, { order, cost: costOfOrder(component, order) }, settings)).order);
  }
  const order = lift(orders);
  return makeMinimal(graph, feedbackOfOrder(graph, order), { order });
}
