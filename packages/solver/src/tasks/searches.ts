import type { AnnealOptions, SearchOptions, SearchUpdate, Team } from "@feedarc/annealer";
import type { Digraph, Ordering } from "@feedarc/graph-core";
import type { Limit } from "../schedule/budget.js";
import type { TaskContext, TaskKind } from "../schedule/task.js";

/** Rounds times arcs in a nominal second. */
const ANNEALING_RATE = 4e7;
/** Descents times matrix entries in a nominal second. */
const DESCENT_RATE = 8e7;

export const workOfRounds = ({ arcCount }: Digraph, rounds: number): number => (rounds * arcCount) / ANNEALING_RATE;

export interface SearchInput extends Pick<AnnealOptions, "seed" | "start" | "goal" | "heat" | "team"> {
  graph: Digraph;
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
  async run({ graph, ...options }, limit, context) {
    const { anneal } = await import("@feedarc/annealer");
    const rounds = Math.max(1, Math.round(limit.work / workOfRounds(graph, 1)));
    context.report({ best: await anneal(graph, { ...options, rounds, ...controlOf(limit, context) }) });
  },
};

/** Without an assistant an anneal is slower, but no different. */
export const assisting: TaskKind<SearchInput & { team: Team }, Ordering> = {
  activity: "annealing",
  phase: "anneal",
  blocks: true,
  optional: true,
  run: async ({ graph, ...options }) => (await import("@feedarc/annealer")).assist(graph, options),
};

export const denseSearch: TaskKind<SearchInput, Ordering> = {
  activity: "ordering",
  phase: "anneal",
  async run({ graph, ...options }, limit, context) {
    const { searchDense } = await import("@feedarc/annealer");
    const descents = Math.ceil((limit.work * DESCENT_RATE) / graph.nodeCount ** 2) || 1;
    context.report({ best: await searchDense(graph, { ...options, descents, ...controlOf(limit, context) }) });
  },
};
