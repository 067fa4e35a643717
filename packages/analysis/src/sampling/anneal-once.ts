// One run of importance: one cooling of each component, or a few that are merged. Only the set counts, so it has no bound.
import { annealFrom } from "@feedarc/annealer/internal";
import { mergeOrders } from "@feedarc/annealer/internal-merge";
import { solveTiny } from "@feedarc/exact/quick";
import {
  type ArcMask,
  costOf,
  costOfOrder,
  type Digraph,
  feedbackOfOrder,
  identityOrder,
  makeMinimal,
  type Ordering,
  type Random,
  reduce,
} from "@feedarc/graph-core";
import { protectingOrder } from "@feedarc/graph-core/internal";
import { type Context, inContext } from "@feedarc/runtime";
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
/** Merged coolings share a run's rounds, less those that the merges take. */
const MERGED = { heats: [1, 0.6, 1], share: 0.88, mostVisitsPerArc: 400 };
/** Whether merging is better is tried on a graph of this many arcs, with so many runs of each kind. */
const TRIAL = { fewestArcs: 10_000, runs: 4 };

export interface RunRecipe {
  effort: Effort;
  merges: boolean;
}

/** Short runs that are merged beat a long one where the graph has many loosely tied valleys, and lose elsewhere. */
export async function chooseRecipe(
  graph: Digraph,
  effort: Effort,
  random: Random,
  context: Context,
): Promise<RunRecipe> {
  const isWorthTrying = effort !== "fast" && graph.arcCount >= TRIAL.fewestArcs;
  let saving = 0;
  for (let run = 0; isWorthTrying && run < TRIAL.runs && !context.budget.spent; run++) {
    saving += costOf(graph, await annealOnce(graph, { effort, merges: false }, random, context));
    saving -= costOf(graph, await annealOnce(graph, { effort, merges: true }, random, context));
  }
  return { effort, merges: saving > 0 };
}

/**
 * A minimal feedback arc set. The reduction is made anew for each run: it chooses among equal arcs, and one choice
 * for all runs would favour those.
 */
export async function annealOnce(
  graph: Digraph,
  { effort, merges }: RunRecipe,
  random: Random,
  context: Context,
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
    const first = { order, cost: costOfOrder(component, order) };
    const allRounds = Math.max(fewestRounds, Math.min(total / arcCount, MOST_ROUNDS_PER_NODE * nodeCount));
    const rounds = Math.ceil(merges ? (MERGED.share * allRounds) / MERGED.heats.length : allRounds);
    let best: Ordering | undefined;
    for (const heat of merges ? MERGED.heats : [1]) {
      const found = await annealFrom(component, first, {
        rounds,
        heat,
        seed: random.uint32(),
        tryGreedy: true,
        ...inContext(context),
      });
      const budget = context.budget.within({ maxWork: MERGED.mostVisitsPerArc * component.arcCount });
      best = best ? await mergeOrders(component, found, best, budget) : found;
    }
    orders.push((best ?? first).order);
  }
  const order = lift(orders);
  return makeMinimal(graph, feedbackOfOrder(graph, order), { order });
}
