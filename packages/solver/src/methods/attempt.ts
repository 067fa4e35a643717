// One run of a search on one part.
import { type AnnealOptions, createTeam, dismissTeam } from "@feedarc/annealer";
import { type Digraph, deriveSeed } from "@feedarc/graph-core";
import type { Part } from "../part.js";
import type { Run } from "../run.js";
import type { Task } from "../tasks.js";

export interface Attempt extends Pick<AnnealOptions, "heat"> {
  part: Part;
  rank: number;
  /** A random order by default. */
  start?: Int32Array;
  /** Rounds of annealing. The dense search gets the same amount of work. */
  rounds: number;
  dense?: boolean;
  /** Asked when the attempt gets its thread. */
  seconds?: () => number;
  onFraction?: (fraction: number) => void;
}

/** Ranks 0 and 1 belong to the first answers and to the prover. */
export const FIRST_RANK = 2;
/** A full heating would forget a warm start. */
export const WARM_HEAT = 0.6;

/** The dense search beats the annealer where at least this share of the pairs of nodes is joined. */
const DENSE_SHARE = 0.15;
const MAX_DENSE_NODES = 1000;

const suitsDenseSearch = ({ nodeCount, arcCount }: Digraph): boolean =>
  nodeCount <= MAX_DENSE_NODES && arcCount >= (DENSE_SHARE * nodeCount ** 2) / 2;

export const isDense = (run: Run, { graph }: Part): boolean =>
  run.options.method !== "anneal" && suitsDenseSearch(graph);
/** Threads share each run on a large part. On a smaller one they make runs of their own. */
export const isShared = (run: Run, part: Part): boolean => part.graph.arcCount >= 10_000 && !isDense(run, part);

/** A descent costs about as much as annealing this many arcs for a round, for each entry of the matrix. */
const ARCS_PER_ENTRY = 0.5;

function taskOf(
  run: Run,
  { part, rank, start, rounds, dense, heat, seconds }: Attempt,
): Extract<Task, { kind: "anneal" | "dense" }> {
  const { graph } = part;
  const common = {
    seed: deriveSeed(run.seed, graph.inputNodes[0], rank),
    start,
    timeLimit: seconds?.(),
    goal: part.bound,
  };
  if (!dense) return { kind: "anneal", graph, options: { ...common, rounds, heat } };
  const descents = Math.ceil((rounds * graph.arcCount) / (ARCS_PER_ENTRY * graph.nodeCount ** 2));
  return { kind: "dense", graph, options: { ...common, descents } };
}

export const attemptAlone = (run: Run, attempt: Attempt): Promise<void> =>
  run.perform(attempt.part, attempt.rank, () => taskOf(run, attempt), { onFraction: attempt.onFraction });

/** The other threads assist once the attempt has begun; the last of them only after `lastIsFree`. */
export async function attemptTogether(run: Run, attempt: Attempt, lastIsFree?: Promise<unknown>): Promise<void> {
  const { part, rank, onFraction } = attempt;
  const team = createTeam(part.graph, run.crew.size);
  if (!team) return attemptAlone(run, attempt);
  let over = false;
  const plan = (): Task => {
    const task = taskOf(run, attempt);
    const options = { ...task.options, team };
    const enlist = (): void => {
      const assist = (): Task | undefined => (over ? undefined : { kind: "assist", graph: part.graph, options });
      // Without an assistant the attempt is slower, but no different.
      if (!over) run.perform(part, rank, assist, { background: true }).catch(() => {});
    };
    for (let member = 1; member < team.size; member++) {
      if (lastIsFree && member === run.crew.size - 1) lastIsFree.then(enlist, () => {});
      else enlist();
    }
    return { kind: "anneal", graph: part.graph, options };
  };
  try {
    await run.perform(part, rank, plan, { onFraction });
  } finally {
    over = true;
    dismissTeam(team);
  }
}
