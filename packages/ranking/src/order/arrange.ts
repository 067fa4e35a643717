// The order of a field: the least cost first, then the least distance from the strengths, then the ranges.
import { proveOptimal } from "@feedarc/exact";
import {
  closestOrder,
  costOfOrder,
  DEFAULT_SEED,
  type Digraph,
  feedbackOfOrder,
  identityOrder,
} from "@feedarc/graph-core";
import type { Feedback, FindOptions } from "@feedarc/solver";
import { betterOrder, descending, type Field, fieldAmong, improveStretches, type Pace } from "./field.js";
import { annealedOrder, settledOrder } from "./nearest.js";
import { isWithinReach, type Nearest, proveNearest, wholeScale } from "./proof.js";
import { type Ranges, rangesOfWalk } from "./ranges.js";

export type SearchOptions = Pick<FindOptions, "method" | "effort" | "timeLimit" | "seed" | "onProgress">;
export type Find = (graph: Digraph, options: FindOptions) => Promise<Feedback>;

export interface Search extends Pace {
  readonly find: Find;
  readonly options: SearchOptions;
}

export interface Arrangement {
  order: Int32Array;
  ranges: Ranges;
  exactRanges: boolean;
  /** Proved: no order of the same cost is nearer to the strengths. */
  nearest: boolean;
}

/** Fixed seeds to try, until one reaches an optimum that the caller's search has proved. */
const FIXED_SEEDS = 4;
/** The prover's work for each other choice of upsets, and how finely it tells surprises apart. */
const CHOICE_WORK = 5e7;
const SURPRISE_STEPS = 50;
/** Longer stretches come nearer, but are proved less often with their share of a proof's work. */
const STRETCH = 60;
const STRETCH_SHARE = 0.05;

export const orderOf = ({ leads, merits }: Field, { feedback }: Feedback): Int32Array =>
  closestOrder(leads, feedback, descending(merits)) as Int32Array;

export async function leastCost(field: Field, search: Search): Promise<Feedback> {
  const { find, options, signal } = search;
  const found = await find(field.leads, { ...options, signal });
  const { method = "auto", effort = "default", seed = DEFAULT_SEED, timeLimit } = options;
  const isFixed = method === "auto" && effort === "default" && seed === DEFAULT_SEED && timeLimit === undefined;
  return found.optimal && !isFixed ? withoutSeed(field, found, search) : found;
}

/** A proved optimum as a fixed search reaches it. All later steps start from it, and must not depend on the seed. */
async function withoutSeed({ leads, tolerance }: Field, found: Feedback, { find, signal }: Search): Promise<Feedback> {
  for (let seed = DEFAULT_SEED; seed < DEFAULT_SEED + FIXED_SEEDS && !signal?.aborted; seed++) {
    const again = await find(leads, { seed, signal });
    if (again.cost <= found.cost + tolerance) return { ...found, feedback: again.feedback };
  }
  return found;
}

export async function arrange(field: Field, found: Feedback, search: Search): Promise<Arrangement> {
  const start = await polished(field, orderOf(field, found), search);
  const cost = costOfOrder(field.leads, start);
  if (!found.optimal && cost <= found.lowerBound + field.tolerance) {
    const proved = { ...found, feedback: feedbackOfOrder(field.leads, start), cost, optimal: true };
    return arrange(field, await withoutSeed(field, proved, search), search);
  }
  const nearest: Nearest = found.optimal ? await proveNearest(field, start, search) : { order: start, proved: false };
  const isOpen = found.optimal && !nearest.proved && isWithinReach(field);
  const order = isOpen ? await searchFurther(field, nearest.order, search) : nearest.order;
  const ranges = nearest.ranges ?? (await rangesOfWalk(field, order, search.pacer));
  return { order, ranges, exactRanges: nearest.ranges !== undefined, nearest: nearest.proved };
}

const polished = async (field: Field, order: Int32Array, { pacer }: Pace): Promise<Int32Array> =>
  annealedOrder(field, await settledOrder(field, order, pacer), pacer);

/** Moves of single entrants miss orders that overturn quite other results. So the prover picks the most surprising. */
async function searchFurther(field: Field, start: Int32Array, pace: Pace): Promise<Int32Array> {
  const { leads, merits } = field;
  const { signal, pacer } = pace;
  const scale = wholeScale(leads.weights);
  if (scale === undefined) return start;
  const surprises = leads.weights.map((_, arc) => merits[leads.targets[arc]] - merits[leads.sources[arc]]);
  const greatest = surprises.reduce((most, surprise) => Math.max(most, Math.abs(surprise)), 1);
  let best = start;
  for (const least of [-greatest, 0]) {
    const discounts = surprises.map((surprise) => Math.round((SURPRISE_STEPS * Math.max(least, surprise)) / greatest));
    const unit = 2 * (SURPRISE_STEPS + costOfOrder({ ...leads, weights: discounts.map(Math.abs) }, best));
    const weights = leads.weights.map((lead, arc) => Math.round(lead * scale) * unit - discounts[arc]);
    const graph = { ...leads, weights };
    const from = { order: best, cost: costOfOrder(graph, best) };
    const choice = await proveOptimal(graph, { start: from, maxWork: CHOICE_WORK, signal });
    best = betterOrder(field, best, await polished(field, choice.best.order, pace));
  }
  const improved = await improveStretches(best, STRETCH, async (members) => {
    return (await proveNearest(fieldAmong(field, members), identityOrder(members.length), pace, STRETCH_SHARE)).order;
  });
  return settledOrder(field, improved, pacer);
}
