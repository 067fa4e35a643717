// One dismantling on numbered nodes: break every cycle, then put back and rearrange.
import { findNodes } from "@feedarc/feedback-nodes/internal";
import { arcsOf, type Digraph, type ProgressEvent, type SolveResult } from "@feedarc/graph-core";
import type { findFeedback } from "@feedarc/solver";
import { Clock, type Lane, type Part, runMethod, type Threads } from "@feedarc/solver/internal";
import type { Effort } from "@feedarc/solver/options";
import { byDegree } from "./baselines.js";
import { traceOf } from "./curve.js";
import { arcFormOf, type Network, networkOf } from "./network.js";
import type { DismantleOptions } from "./options.js";
import type { Problem } from "./problem.js";
import { traced } from "./search/best-order.js";
import { setOf } from "./search/smallest-set.js";
import type { Removal } from "./search/workshop.js";
import { DISMANTLING_TASKS } from "./tasks.js";

/** Where each stage runs: on the calling thread, or on workers too. */
export interface Engines {
  findFeedback: typeof findFeedback;
  nodeThreads: Threads;
  threads: Threads;
}

export interface Dismantling extends Partial<Pick<SolveResult, "lowerBound" | "optimal">> {
  /** The removed arcs or nodes, by their numbers in the problem. */
  order: Int32Array;
  curve: Int32Array;
  stoppedBy: SolveResult["stoppedBy"];
  seconds: number;
}

type Search = Pick<DismantleOptions, "effort" | "timeLimit" | "seed" | "signal" | "pause" | "onProgress">;

/** What each effort buys: nominal seconds, and the effort with which all cycles are broken first. */
const EFFORTS: Record<Effort, { seconds: number; first: Effort }> = {
  fast: { seconds: 0.3, first: "fast" },
  default: { seconds: 4, first: "fast" },
  thorough: { seconds: 40, first: "default" },
};
/** A small network gets less than all those seconds, and a huge one more: this share for each element, or each arc. */
const MOST_SHARE_PER_ELEMENT = 2e-3;
const LEAST_SHARE_PER_ARC = 3e-6;
/** The share of a time limit for breaking all cycles, and then the share of what is left for the first regrowth. */
const FIRST_SHARE = 0.1;
const REGROWTH_SHARE = 0.2;
/** The lanes pool their best answer after each round. */
const ROUNDS = 3;
/** Nominal seconds for putting a finished set in order. */
const ORDERING_WORK = 0.25;

export async function findDismantling(
  problem: Problem,
  options: DismantleOptions,
  engines: Engines,
): Promise<Dismantling> {
  const { effort, timeLimit, seed, signal, onProgress, maxSize } = options;
  const clock = new Clock(options);
  const search = { effort, timeLimit, seed, signal, onProgress, pause: clock.pause };
  const network = networkOf(problem, maxSize === 1 ? 0 : maxSize);
  const conclude = ({ order }: Removal, stoppedBy: Dismantling["stoppedBy"]): Dismantling => {
    const inProblem = order.map((element) => network.origins[element]);
    const { curve } = traceOf(arcFormOf(problem), inProblem);
    return {
      order: inProblem,
      curve: problem.graph.nodeCount > 0 ? curve : Int32Array.of(0),
      stoppedBy,
      seconds: clock.seconds,
    };
  };
  if (network.costs.length === 0) {
    return { ...conclude(setOf(network.costs, new Int32Array(0)), "proof"), lowerBound: 0, optimal: true };
  }
  if (maxSize === 1) {
    // The solvers get the whole graph, so that they give the very answer of their own commands.
    const { removed, lowerBound, optimal, stoppedBy } = await breakCycles(problem, search, engines);
    const set = arcsOf(Uint8Array.from(network.origins, (origin) => removed[origin]));
    return { ...conclude(await inOrder(network, set, search), stoppedBy), lowerBound, optimal };
  }

  const first = await breakCycles(network, firstSearch(search), engines);
  const start = byDegree(network, arcsOf(first.removed));
  const best = maxSize === undefined ? traced(arcFormOf(network), network.costs, start) : setOf(network.costs, start);
  const part: Part<Removal> = { graph: network.graph, first: { best, bound: 0, boundKind: "reduction" }, tolerance: 0 };
  const share = Math.max(
    Math.min(1, MOST_SHARE_PER_ELEMENT * network.costs.length),
    LEAST_SHARE_PER_ARC * network.graph.arcCount,
  );
  const { standings, finish } = await runMethod<Removal, typeof DISMANTLING_TASKS>({
    ...{ parts: [part], fixedCost: 0, clock, seed, onProgress },
    threads: engines.threads,
    tasks: DISMANTLING_TASKS,
    work: share * EFFORTS[effort ?? "default"].seconds,
    method: (lane) => improve(lane, part, network, maxSize),
  });
  const found = standings[0].best;
  finish(found.cost, 0);
  return conclude(
    maxSize === undefined ? found : await inOrder(network, found.order, search),
    clock.stoppedBy ?? "effort",
  );
}

async function breakCycles({ target, graph, costs }: Problem, search: Search, engines: Engines) {
  if (target === "nodes") return findNodes({ ...graph, nodeWeights: costs }, search, engines.nodeThreads);
  const weighted: Digraph = costs.every((cost) => cost === 1) ? graph : { ...graph, weights: costs };
  const found = await engines.findFeedback(weighted, search);
  return { ...found, removed: found.feedback };
}

/** The first stage's bounds are of another problem, and its progress is a small part of the whole. */
function firstSearch({ effort = "default", timeLimit, onProgress, ...rest }: Search): Search {
  const relay = (event: ProgressEvent): void =>
    onProgress?.(
      event.type === "search"
        ? { ...event, phase: "start", fraction: 0, lowerBound: 0, remainingSeconds: undefined }
        : event,
    );
  const budget = timeLimit === undefined ? { effort: EFFORTS[effort].first } : { timeLimit: FIRST_SHARE * timeLimit };
  return { ...rest, ...budget, onProgress: onProgress && relay };
}

async function improve(
  lane: Lane<Removal, typeof DISMANTLING_TASKS>,
  part: Part<Removal>,
  network: Network,
  maxSize?: number,
): Promise<void> {
  const run = async (own: typeof lane, kind: keyof typeof DISMANTLING_TASKS): Promise<void> => {
    const input = { network, maxSize, start: own.standingOf(part).best, seed: own.nextSeed() };
    await own.run(part, kind, () => ({ input, limit: own.budget.take(own.budget.left) }));
  };
  await run(lane.portion(REGROWTH_SHARE), "regrow");
  for (let round = 0; round < ROUNDS && lane.mayImprove(part); round++) {
    const branch = { turn: 1, work: (own: typeof lane) => run(own, "improve") };
    await lane.portion(1 / (ROUNDS - round)).fork(new Array(lane.width).fill(branch));
  }
}

/** A set in the order that makes its curve fall early. */
async function inOrder(network: Network, set: Int32Array, { signal, timeLimit = Infinity }: Search): Promise<Removal> {
  let best: Removal = traced(arcFormOf(network), network.costs, byDegree(network, set));
  const limit = { work: ORDERING_WORK, timeLimit: 0.02 * timeLimit };
  const report = (finding: { best?: Removal }): void => {
    best = finding.best ?? best;
  };
  await DISMANTLING_TASKS.regrow.run({ network, start: best, seed: 0 }, limit, {
    signal,
    report,
    latest: () => undefined,
  });
  return best;
}
