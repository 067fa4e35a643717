// One dismantling on numbered nodes: break every cycle, then put back and rearrange.

import { findNodes } from "@feedarc/feedback-nodes/internal";
import { arcsOf, DEFAULT_SEED, type Digraph, type ProgressEvent, type SolveResult } from "@feedarc/graph-core";
import { type Budget, type Context, contextOf } from "@feedarc/runtime";
import { type Lane, type Part, runMethod } from "@feedarc/runtime/lanes";
import { findFeedback } from "@feedarc/solver";
import type { Effort } from "@feedarc/solver/options";
import { byDegree } from "./baselines.js";
import { traceOf } from "./curve.js";
import { arcFormOf, type Network, networkOf } from "./network.js";
import type { DismantleOptions } from "./options.js";
import type { Problem } from "./problem.js";
import { orderAfresh, traced } from "./search/best-order.js";
import { type Removal, RemovalSearch } from "./search/removal-search.js";
import { setOf } from "./search/smallest-set.js";
import { DISMANTLING_TASKS } from "./tasks.js";

export interface Dismantling extends Partial<Pick<SolveResult, "lowerBound" | "optimal">> {
  /** The removed arcs or nodes, by their numbers in the problem. */
  order: Int32Array;
  curve: Int32Array;
  stoppedBy: SolveResult["stoppedBy"];
  seconds: number;
}

type Search = Pick<DismantleOptions, "effort" | "timeLimit" | "seed" | "onProgress"> & { context: Context };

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
/** For putting a finished set in order: nominal seconds, and the share of a time limit. */
const ORDERING = { work: 0.25, share: 0.02 };

export async function findDismantling(problem: Problem, options: DismantleOptions): Promise<Dismantling> {
  const { effort, timeLimit, seed = DEFAULT_SEED, onProgress, maxSize } = options;
  const context = contextOf(options);
  const { budget } = context;
  const reserve = timeLimit && maxSize ? ORDERING.share * timeLimit : 0;
  const search = { effort, timeLimit: timeLimit && timeLimit - reserve, seed, onProgress, context };
  const network = networkOf(problem, maxSize === 1 ? 0 : maxSize);
  const conclude = ({ order }: Removal, stoppedBy: Dismantling["stoppedBy"]): Dismantling => {
    const inProblem = order.map((element) => network.origins[element]);
    const { curve } = traceOf(arcFormOf(problem), inProblem);
    return {
      order: inProblem,
      curve: problem.graph.nodeCount > 0 ? curve : Int32Array.of(0),
      stoppedBy,
      seconds: budget.seconds,
    };
  };
  if (network.costs.length === 0) {
    return { ...conclude(setOf(network.costs, new Int32Array(0)), "proof"), lowerBound: 0, optimal: true };
  }
  if (maxSize === 1) {
    // The solvers get the whole graph, so that they give the very answer of their own commands.
    const { removed, lowerBound, optimal, stoppedBy } = await breakCycles(problem, search);
    const set = arcsOf(Uint8Array.from(network.origins, (origin) => removed[origin]));
    return { ...conclude(await inOrder(network, set, context), stoppedBy), lowerBound, optimal };
  }

  const first = await breakCycles(network, firstSearch(search));
  const start = byDegree(network, arcsOf(first.removed));
  const best = maxSize === undefined ? traced(arcFormOf(network), network.costs, start) : setOf(network.costs, start);
  const part: Part<Removal> = { graph: network.graph, first: { best, bound: 0, boundKind: "reduction" }, tolerance: 0 };
  const share = Math.max(
    Math.min(1, MOST_SHARE_PER_ELEMENT * network.costs.length),
    LEAST_SHARE_PER_ARC * network.graph.arcCount,
  );
  const { standings, stoppedBy, finish } = await runMethod({
    ...{ parts: [part], fixedCost: 0, context, reserve, seed, onProgress },
    tasks: DISMANTLING_TASKS,
    work: share * EFFORTS[effort ?? "default"].seconds,
    method: (lane) => improve(lane, part, network, maxSize),
  });
  const found = standings[0].best;
  finish(found.cost, 0);
  return conclude(
    maxSize === undefined ? found : await inOrder(network, await trimmed(network, found, maxSize, budget), context),
    stoppedBy,
  );
}

async function breakCycles({ target, graph, costs }: Problem, search: Search) {
  if (target === "nodes") return findNodes({ ...graph, nodeWeights: costs }, search);
  const weighted: Digraph = costs.every((cost) => cost === 1) ? graph : { ...graph, weights: costs };
  const found = await findFeedback(weighted, search);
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
  lane: Lane<Removal, typeof DISMANTLING_TASKS.kinds>,
  part: Part<Removal>,
  network: Network,
  maxSize?: number,
): Promise<void> {
  const run = async (own: typeof lane, kind: keyof typeof DISMANTLING_TASKS.kinds): Promise<void> => {
    const input = { network, maxSize, start: own.standingOf(part).best, seed: own.nextSeed() };
    await own.run(part, kind, () => ({ ...input, limit: own.take(own.left) }));
  };
  await run(lane.portion(REGROWTH_SHARE), "regrow");
  for (let round = 0; round < ROUNDS && lane.mayImprove(part); round++) {
    const branch = { turn: 1, work: (own: typeof lane) => run(own, "improve") };
    await lane.portion(1 / (ROUNDS - round)).fork(new Array(lane.width).fill(branch));
  }
}

/** The search goes by cost alone, so it may leave in its set what is free and not needed. */
async function trimmed(network: Network, set: Removal, maxSize: number, budget: Budget): Promise<Int32Array> {
  if (set.order.every((element) => set.cost + network.costs[element] > set.cost)) return set.order;
  const limit = { work: Infinity, timeLimit: Infinity };
  const { growing, regrowth } = new RemovalSearch({ network, start: set, seed: 0, limit }, budget, 1);
  growing.reset(set.order);
  return regrowth.putBackWithin([set.order], maxSize, { noise: 0, foresight: 0, thrift: 1 });
}

/** A set in the order that makes its curve fall early. */
async function inOrder(network: Network, set: Int32Array, { budget, notify }: Context): Promise<Removal> {
  const start = traced(arcFormOf(network), network.costs, byDegree(network, set));
  if (budget.spent) {
    notify({ code: "cut-short", text: "The run ended before the set was put in order, so it is listed by degree." });
    return start;
  }
  const limit = { work: ORDERING.work, timeLimit: ORDERING.share * budget.timeLimit };
  const search = new RemovalSearch({ network, start, seed: 0, limit }, budget, 1);
  await orderAfresh(search);
  return search.best;
}
