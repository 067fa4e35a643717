import type { SearchOptions, SearchUpdate } from "@feedarc/annealer";
import { annealFrom } from "@feedarc/annealer/internal";
import type { Digraph, Ordering } from "@feedarc/graph-core";
import type { Team } from "@feedarc/runtime/kernels";
import type { Limit, SearchContext, SearchTask } from "@feedarc/runtime/lanes";
import { paceOf } from "@feedarc/runtime/lanes";

/** Rounds times arcs in a nominal second. */
const ANNEALING_RATE = 4e7;
/** Descents times matrix entries in a nominal second. */
const DESCENT_RATE = 7e8;

export const workOfRounds = (arcCount: number, rounds: number): number => (rounds * arcCount) / ANNEALING_RATE;

export interface SearchInput {
  graph: Digraph;
  start: Ordering;
  seed: number;
  goal: number;
  team?: Team;
  /** The rest is for the annealer. */
  heat?: number;
  tryGreedy?: boolean;
}

/** Passes an order on only when it is new. */
export function searchReporter(report: SearchContext<Ordering>["report"]): (update: SearchUpdate) => void {
  let reported: Ordering | undefined;
  return ({ best, ...status }) => {
    report(best === reported ? { status } : { status, best });
    reported = best;
  };
}

const controlOf = (limit: Limit, context: SearchContext<Ordering>): SearchOptions => ({
  ...paceOf(limit, context),
  onUpdate: searchReporter(context.report),
});

export const annealing: SearchTask<SearchInput, Ordering> = {
  activity: "annealing",
  phase: "anneal",
  async run({ graph, start, limit, ...settings }, context) {
    const rounds = Math.max(1, Math.round(limit.work / workOfRounds(graph.arcCount, 1)));
    context.report({
      best: await annealFrom(graph, start, {
        ...settings,
        rounds,
        ...controlOf(limit, context),
      }),
    });
  },
};

export const campaign: SearchTask<SearchInput, Ordering> = {
  activity: "annealing",
  phase: "anneal",
  follows: true,
  async run({ graph, start, limit, ...settings }, context) {
    const { annealAndMerge } = await import("@feedarc/annealer/internal-merge");
    const work = workOfRounds(graph.arcCount, 1);
    context.report({
      best: await annealAndMerge(graph, start, {
        ...settings,
        rounds: Math.max(1, limit.work / work),
        expectedRounds: Math.min(limit.work, limit.timeLimit) / work,
        latest: context.latest,
        ...controlOf(limit, context),
      }),
    });
  },
};

export const denseSearch: SearchTask<SearchInput, Ordering> = {
  activity: "ordering",
  phase: "anneal",
  async run({ graph, start, seed, goal, team, limit }, context) {
    const { searchDenseWith } = await import("@feedarc/annealer/internal-dense");
    const descents = Math.ceil((limit.work * DESCENT_RATE) / graph.nodeCount ** 2) || 1;
    context.report({
      best: await searchDenseWith(team, graph, {
        start: start.order,
        seed,
        goal,
        descents,
        ...controlOf(limit, context),
      }),
    });
  },
};
