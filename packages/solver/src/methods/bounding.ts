// Which lower bounds and proofs each part gets.
import { arcsOf, costOfOrder, deriveSeed, feedbackOfOrder, type Ordering } from "@feedarc/graph-core";
import type { Part } from "../part.js";
import type { Run } from "../run.js";
import type { Task } from "../tasks.js";
import { arcsIn, BUDGETS, smallestFirst } from "./budgets.js";
import { greedyOrder } from "./greedy.js";

const PROVER_RANK = 1;
/** A packing finds no answers, so it never has a tie to win. */
const PACKER_RANK = Number.POSITIVE_INFINITY;
const BRIEF_WORK_PER_ARC = { least: 20, most: 5000 };
const MOST_BRIEF_WORK = 2e7;
/** A part with at most this many arcs goes straight to the prover. A larger one gets a packing first. */
const SMALL_ARCS = 2000;
/** A proof is tried if few arcs are cut, if the gap is both a small share and few arcs, or if it is very narrow. */
const REACH = { arcs: 100, share: 0.15, narrowShare: 0.03, sparseDegree: 3 };
const MANY_PARTS = 16;
const EASY_WORK = 3e6;
/** Shares of a time limit, on one thread. */
const PACKING_TIME = 0.2;
const PROVING_TIME = 0.5;

type Limit = { maxWork?: number; timeLimit?: number };

function bound(
  run: Run,
  part: Part,
  kind: "pack" | "prove",
  start: Ordering,
  limit: () => Limit,
  background: boolean,
): Promise<void> {
  const { certificate } = run.options;
  const plan = (): Task => {
    const seed = deriveSeed(run.seed, part.graph.inputNodes[0]);
    return { kind, graph: part.graph, options: { start, seed, keepCycles: certificate, ...limit() } };
  };
  return run.perform(part, kind === "pack" ? PACKER_RANK : PROVER_RANK, plan, { background, toTheEnd: certificate });
}

/** A packing cheap enough for the calling thread. It often proves a small part, and then HiGHS is never loaded. */
export async function packBriefly(run: Run, startOf = (part: Part): Ordering => part.best): Promise<void> {
  const parts = run.parts.filter(({ proved }) => !proved || run.options.certificate);
  const { least, most } = BRIEF_WORK_PER_ARC;
  const totalArcs = arcsIn(parts);
  const workPerArc = Math.min(most, MOST_BRIEF_WORK / totalArcs, Math.max(least, BUDGETS.fast.packing / totalArcs));
  run.phase = "bound";
  for (const part of parts) {
    if (run.clock.stopped) return;
    const maxWork = part.graph.arcCount * (part.proved ? most : workPerArc);
    await bound(run, part, "pack", startOf(part), () => ({ maxWork }), false);
  }
}

/** For the methods that have no answer until they end. The greedy order only guides the packing. */
export const boundFromGreedy = (run: Run): Promise<void> =>
  packBriefly(run, ({ graph }) => {
    const order = greedyOrder(graph);
    return { order, cost: costOfOrder(graph, order) };
  });

/** One thread would take long over many parts, so all threads first prove those that are easy. */
export async function proveEasyParts(run: Run, open: readonly Part[]): Promise<void> {
  const small = open.filter(({ graph }) => graph.arcCount <= SMALL_ARCS);
  if (small.length < MANY_PARTS) return;
  run.phase = "prove";
  await Promise.all(small.map((part) => bound(run, part, "prove", part.best, () => ({ maxWork: EASY_WORK }), true)));
  // What the prover found is now simply the start of the rest.
  for (const part of small) part.rank = 0;
}

function withinReach({ graph, bound }: Part, { order, cost }: Ordering): boolean {
  const gap = 1 - bound / cost;
  const cutArcs = arcsOf(feedbackOfOrder(graph, order)).length;
  if (cutArcs <= REACH.arcs || gap <= REACH.narrowShare) return true;
  if (gap <= REACH.share && gap * cutArcs <= REACH.arcs) return true;
  // On a sparse graph with uneven weights, the annealer is at its weakest and the linear program at its strongest.
  const lightest = graph.weights?.reduce((least, weight) => Math.min(least, weight)) ?? 1;
  return graph.arcCount <= REACH.sparseDegree * graph.nodeCount && cost >= 2 * lightest * cutArcs;
}

/** Bounds the parts one after another, on one thread, and proves those that are within reach. */
export async function boundAndProve(run: Run, open: readonly Part[]): Promise<void> {
  const { packing, proving } = BUDGETS[run.effort];
  const totalArcs = arcsIn(open);
  let arcsLeft = totalArcs;
  // Without a time limit, the starts must not depend on how far the search has come.
  for (const { part, graph, first } of smallestFirst(
    open.map((part) => ({ part, graph: part.graph, first: part.best })),
  )) {
    const start = (): Ordering => (run.timed ? part.best : first);
    const share = graph.arcCount / arcsLeft;
    const limit = (work: number, time: number) => (): Limit =>
      run.timed
        ? { timeLimit: Math.sqrt(share) * time * run.clock.secondsLeft }
        : { maxWork: Math.sqrt(share * (arcsLeft / totalArcs)) * work };
    const small = graph.arcCount <= SMALL_ARCS;
    // A prover that is killed inside HiGHS takes its packing with it.
    if (!small || run.options.certificate) await bound(run, part, "pack", start(), limit(packing, PACKING_TIME), true);
    if (small || withinReach(part, start())) {
      await bound(run, part, "prove", start(), limit(proving, run.crew.size > 1 ? 1 : PROVING_TIME), true);
    }
    arcsLeft -= graph.arcCount;
  }
}

/** Proves every part, however long that takes. */
export async function proveAll(run: Run, open: readonly Part[]): Promise<void> {
  run.phase = "prove";
  await Promise.all(smallestFirst(open).map((part) => bound(run, part, "prove", part.best, () => ({}), true)));
}
