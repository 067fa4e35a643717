import type { SearchOptions, SearchUpdate } from "@feedarc/annealer";
import { annealFrom, firstOrdering } from "@feedarc/annealer/internal";
import type { Digraph, Ordering } from "@feedarc/graph-core";
import type { Team } from "@feedarc/graph-core/engine";
import type { Limit } from "../schedule/budget.js";
import type { TaskContext, TaskKind } from "../schedule/task.js";

/** Rounds times arcs in a nominal second. */
const ANNEALING_RATE = 4e7;
/** Descents times matrix entries in a nominal second. */
const DESCENT_RATE = 8e7;

export const workOfRounds = (arcCount: number, rounds: number): number => (rounds * arcCount) / ANNEALING_RATE;

export interface SearchInput {
  graph: Digraph;
  /** A random order by default. */
  start?: Ordering;
  seed: number;
  goal: number;
  /** The rest is for the annealer. */
  heat?: number;
  tryGreedy?: boolean;
  team?: Team;
}

/** Passes an order on only when it is new. */
export function searchReporter(report: TaskContext<Ordering>["report"]): (update: SearchUpdate) => void {
  let reported: Ordering | undefined;
  return ({ best, ...status }) => {
    report(best === reported ? { status } : { status, best });
    reported = best;
  };
}

const controlOf = ({ timeLimit }: Limit, { signal, pause, report }: TaskContext<Ordering>): SearchOptions => ({
  timeLimit,
  signal,
  pause,
  onUpdate: searchReporter(report),
});

export const annealing: TaskKind<SearchInput, Ordering> = {
  activity: "annealing",
  phase: "anneal",
  async run({ graph, start, ...settings }, limit, context) {
    const rounds = Math.max(1, Math.round(limit.work / workOfRounds(graph.arcCount, 1)));
    context.report({
      best: await annealFrom(graph, start ?? firstOrdering(graph, settings), {
        ...settings,
        rounds,
        ...controlOf(limit, context),
      }),
    });
  },
};

export const denseSearch: TaskKind<SearchInput, Ordering> = {
  activity: "ordering",
  phase: "anneal",
  async run({ graph, start, seed, goal }, limit, context) {
    const { searchDense } = await import("@feedarc/annealer");
    const descents = Math.ceil((limit.work * DESCENT_RATE) / graph.nodeCount ** 2) || 1;
    context.report({
      best: await searchDense(graph, { start: start?.order, seed, goal, descents, ...controlOf(limit, context) }),
    });
  },
};
