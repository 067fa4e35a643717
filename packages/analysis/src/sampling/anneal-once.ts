// One run of importance: one cooling of each component, or a few that are merged. Only the set counts, so it has no bound.
import { annealFrom } from "@feedarc/annealer/internal";
import { mergeOrders } from "@feedarc/annealer/internal-merge";
import { type ArcMask, costOf, type Digraph, type Ordering, type Random } from "@feedarc/graph-core";
import { type Context, inContext } from "@feedarc/runtime";
import { arcsIn, improved, type Standing } from "@feedarc/runtime/lanes";
import type { Effort } from "@feedarc/solver";
import { type Component, minimalSetOf, partsOf, solvePart } from "@feedarc/solver/internal-parts";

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
  const { parts, lift } = partsOf(graph, { seed: random.uint32() });
  const { total, fewestRounds } = LENGTHS[effort];
  const mostRounds = total / arcsIn(parts);

  async function cool(part: Component): Promise<Standing<Ordering>> {
    const { nodeCount, arcCount } = part.graph;
    const allRounds = Math.max(fewestRounds, Math.min(mostRounds, MOST_ROUNDS_PER_NODE * nodeCount));
    const rounds = Math.ceil(merges ? (MERGED.share * allRounds) / MERGED.heats.length : allRounds);
    let best: Ordering | undefined;
    for (const heat of merges ? MERGED.heats : [1]) {
      const settings = { rounds, heat, seed: random.uint32(), tryGreedy: true, ...inContext(context) };
      const found = await annealFrom(part.graph, part.first.best, settings);
      const budget = context.budget.within({ maxWork: MERGED.mostVisitsPerArc * arcCount });
      best = best ? await mergeOrders(part.graph, found, best, budget) : found;
    }
    return improved(part.first, { best });
  }

  const standings: Standing<Ordering>[] = [];
  for (const part of parts) standings.push(await solvePart(part, () => cool(part), context.budget));
  return minimalSetOf(graph, lift(standings));
}
