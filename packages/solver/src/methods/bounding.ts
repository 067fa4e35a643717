// Which lower bounds and proofs each part gets after the first.
import { createPackingTeam } from "@feedarc/exact/quick";
import { arcsOf, feedbackOfOrder } from "@feedarc/graph-core";
import type { Limit } from "@feedarc/runtime/lanes";
import { eachInTurn, openParts, smallestFirst } from "@feedarc/runtime/lanes";
import type { SolveOptions } from "../options.js";
import { workOfProving } from "../tasks/bound-input.js";
import type { Component, Search, SolverLane } from "./method.js";
import { withHelp } from "./teams.js";

/** A part with at most this many arcs goes straight to the prover. A larger one gets a packing first. */
const SMALL_ARCS = 2000;
/** A proof is tried if few arcs are cut, or if the gap is both a small share and few arcs; never on a huge part. */
const REACH = { arcs: 100, share: 0.15, sparseDegree: 3, mostArcs: 100_000 };
const MANY_PARTS = 16;
const EASY_VISITS = 3e6;
/** A proof gets at most this share of an effort's work, since an attempt that fails has gained little. */
const PROVING_SHARE = 0.5;

async function pack(lane: SolverLane, part: Component, { certificate }: SolveOptions): Promise<void> {
  const team = createPackingTeam(part.graph, lane.threadCount);
  const input = { graph: part.graph, seed: lane.nextSeed(), keepCycles: certificate, team };
  await withHelp(lane, part, team, async (invite) => {
    const plan = () => {
      invite();
      return { ...input, start: lane.standingOf(part).best, limit: lane.take(lane.left) };
    };
    await lane.run(part, "relax", plan, { background: true, toTheEnd: certificate });
  });
}

function prove(lane: SolverLane, part: Component, { certificate }: SolveOptions, limit: () => Limit): Promise<unknown> {
  const input = { graph: part.graph, seed: lane.nextSeed(), keepCycles: certificate };
  const plan = () => ({ ...input, start: lane.standingOf(part).best, limit: limit() });
  return lane.run(part, "prove", plan, { background: true, toTheEnd: certificate });
}

/** One thread would take long over many parts, so all threads first prove those that are easy. */
export const proveEasyParts: Search = async (lane, parts, options) => {
  const small = openParts(lane, parts).filter(({ graph }) => graph.arcCount <= SMALL_ARCS);
  if (small.length < MANY_PARTS) return;
  const limit = (): Limit => ({ timeLimit: lane.secondsLeft, work: workOfProving(EASY_VISITS) });
  await Promise.all(small.map((part) => prove(lane, part, options, limit)));
};

function isWithinReach(lane: SolverLane, part: Component): boolean {
  const { graph } = part;
  const { best, bound } = lane.standingOf(part);
  if (graph.arcCount <= SMALL_ARCS || graph.arcCount > REACH.mostArcs) return graph.arcCount <= SMALL_ARCS;
  const gap = 1 - bound / best.cost;
  const cutArcs = arcsOf(feedbackOfOrder(graph, best.order)).length;
  if (cutArcs <= REACH.arcs || (gap <= REACH.share && gap * cutArcs <= REACH.arcs)) return true;
  // On a sparse graph with uneven weights, the annealer is at its weakest and the linear program at its strongest.
  const lightest = graph.weights?.reduce((least, weight) => Math.min(least, weight)) ?? 1;
  return (
    gap <= REACH.share && graph.arcCount <= REACH.sparseDegree * graph.nodeCount && best.cost >= 2 * lightest * cutArcs
  );
}

/** Bounds the parts one after another, and proves those that are within reach. */
export const boundAndProve: Search = (lane, parts, options) =>
  eachInTurn(
    lane,
    openParts(lane, parts),
    async (own, part) => {
      // A prover that is killed inside HiGHS takes its packing with it.
      if (part.graph.arcCount > SMALL_ARCS || options.certificate) await pack(own, part, options);
      const share = options.effort ? PROVING_SHARE : 1;
      if (isWithinReach(own, part)) await prove(own, part, options, () => own.take(share * own.left));
    },
    // Small parts are the ones that a little more time will prove.
    ({ graph }) => Math.sqrt(graph.arcCount),
  );

/** Proves every part, however long that takes. */
export const proveAll: Search = async (lane, parts, options) => {
  const limit = (): Limit => lane.take(Number.POSITIVE_INFINITY);
  await Promise.all(smallestFirst(openParts(lane, parts)).map((part) => prove(lane, part, options, limit)));
};
