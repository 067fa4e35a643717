// Which lower bounds and proofs each part gets.
import { arcsOf, feedbackOfOrder, type Ordering } from "@feedarc/graph-core";
import type { SolveOptions } from "../options.js";
import type { Limit } from "../schedule/budget.js";
import { eachInTurn, openParts, smallestFirst } from "../schedule/sharing.js";
import { workOfProving } from "../tasks/bounds.js";
import type { Component, Search, SolverLane } from "./method.js";

/** A part with at most this many arcs goes straight to the prover. A larger one gets a packing first. */
const SMALL_ARCS = 2000;
/** A proof is tried if few arcs are cut, if the gap is both a small share and few arcs, or if it is very narrow. */
const REACH = { arcs: 100, share: 0.15, narrowShare: 0.03, sparseDegree: 3 };
const MANY_PARTS = 16;
const EASY_VISITS = 3e6;

function bound(
  lane: SolverLane,
  part: Component,
  kind: "pack" | "prove",
  { certificate }: SolveOptions,
  limit: () => Limit,
  { background = true, start }: { background?: boolean; start?: Ordering } = {},
): Promise<void> {
  const seed = lane.nextSeed();
  const plan = () => ({
    input: { graph: part.graph, start: start ?? lane.standingOf(part).best, seed, keepCycles: certificate },
    limit: limit(),
  });
  return lane.run(part, kind, plan, { background, toTheEnd: certificate });
}

/** One thread would take long over many parts, so all threads first prove those that are easy. */
export const proveEasyParts: Search = async (lane, parts, options) => {
  const small = openParts(lane, parts).filter(({ graph }) => graph.arcCount <= SMALL_ARCS);
  if (small.length < MANY_PARTS) return;
  const limit = (): Limit => ({ timeLimit: Number.POSITIVE_INFINITY, work: workOfProving(EASY_VISITS) });
  await Promise.all(small.map((part) => bound(lane, part, "prove", options, limit)));
};

function withinReach(lane: SolverLane, part: Component): boolean {
  const { graph } = part;
  const {
    best: { order, cost },
    bound,
  } = lane.standingOf(part);
  const gap = 1 - bound / cost;
  const cutArcs = arcsOf(feedbackOfOrder(graph, order)).length;
  if (cutArcs <= REACH.arcs || gap <= REACH.narrowShare) return true;
  if (gap <= REACH.share && gap * cutArcs <= REACH.arcs) return true;
  // On a sparse graph with uneven weights, the annealer is at its weakest and the linear program at its strongest.
  const lightest = graph.weights?.reduce((least, weight) => Math.min(least, weight)) ?? 1;
  return graph.arcCount <= REACH.sparseDegree * graph.nodeCount && cost >= 2 * lightest * cutArcs;
}

/** Bounds the parts one after another, on one thread, and proves those that are within reach. */
export const boundAndProve: Search = (lane, parts, options) =>
  eachInTurn(lane, openParts(lane, parts), async (own, part) => {
    const { budget } = own;
    const small = part.graph.arcCount <= SMALL_ARCS;
    // A prover that is killed inside HiGHS takes its packing with it.
    if (!small || options.certificate) await bound(own, part, "pack", options, () => budget.take(0.3 * budget.left));
    if (small || withinReach(own, part)) await bound(own, part, "prove", options, () => budget.take(budget.left));
  });

/** Proves every part, however long that takes. */
export const proveAll: Search = async (lane, parts, options) => {
  const limit = (): Limit => lane.budget.take(Number.POSITIVE_INFINITY);
  await Promise.all(smallestFirst(openParts(lane, parts)).map((part) => bound(lane, part, "prove", options, limit)));
};
