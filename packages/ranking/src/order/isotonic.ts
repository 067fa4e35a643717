// Isotonic regression by Hildreth's method: the values nearest to the merits that fall along every kept arc.
import { arcsOf, closestOrder, feedbackOfOrder } from "@feedarc/graph-core";
import type { Budget } from "@feedarc/runtime";
import { descending, type OrderProblem } from "./problem.js";

/** Arc visits. More settle long chains better, but the order keeps its arcs however rough the values are. */
const WORK = 4e7;
const MOST_SWEEPS = 300;

/** An order that keeps every arc that `order` keeps, and follows the merits as far as those arcs allow. */
export async function isotonicOrder(
  { leads, merits }: OrderProblem,
  order: Int32Array,
  budget: Budget,
): Promise<Int32Array> {
  const overturned = feedbackOfOrder(leads, order);
  const kept = arcsOf(overturned.map((cut) => 1 - cut));
  const values = merits.slice();
  const lifts = new Float64Array(kept.length);
  const sweeps = Math.min(MOST_SWEEPS, Math.ceil(WORK / kept.length));
  for (let sweep = 0; sweep < sweeps; sweep++) {
    projectOntoArcs(leads, kept, values, lifts);
    budget.spend(kept.length);
    if (budget.due && !(await budget.proceed())) return order;
  }
  return closestOrder(leads, overturned, descending(values)) as Int32Array;
}

/** One sweep. `lifts` holds what each arc has moved its two ends apart. */
function projectOntoArcs(
  { sources, targets }: OrderProblem["leads"],
  kept: Int32Array,
  values: Float64Array,
  lifts: Float64Array,
): void {
  for (let i = 0; i < kept.length; i++) {
    const upper = sources[kept[i]];
    const lower = targets[kept[i]];
    const change = Math.max(-lifts[i], (values[lower] - values[upper]) / 2);
    lifts[i] += change;
    values[upper] += change;
    values[lower] -= change;
  }
}
