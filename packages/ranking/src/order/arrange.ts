// Given an order of the least cost found: the order of that cost that is nearest to the strengths, and the ranges.
import { costOfOrder, identityOrder } from "@feedarc/graph-core";
import { type Context, inContext } from "@feedarc/runtime";
import { type Search, type Solution, withoutSeed } from "./least-cost.js";
import { annealedOrder, settledOrder } from "./nearest.js";
import { betterOrder, improveStretches, type OrderProblem, problemAmong } from "./problem.js";
import { isWithinReach, type Nearest, proveNearest, proveWithin, wholeScale } from "./proof.js";
import { type Ranges, rangesOfWalk } from "./ranges.js";

export interface Arrangement {
  order: Int32Array;
  ranges: Ranges;
  exactRanges: boolean;
  /** Proved: no order of the same cost is nearer to the strengths. */
  nearest: boolean;
}

/** The prover's work for each other choice of upsets, and how finely it tells surprises apart. */
const CHOICE_WORK = 5e7;
const SURPRISE_STEPS = 50;
/** Longer stretches come nearer, but are proved less often with their share of a proof's work. */
const STRETCH = 60;
const STRETCH_SHARE = 0.05;
/** The rest of the budget is left for the ranges. */
const NEAREST_SHARE = 0.8;

export async function arrange(problem: OrderProblem, found: Solution, search: Search): Promise<Arrangement> {
  const { budget } = search.context;
  const { context } = inContext(search.context, budget.share(NEAREST_SHARE));
  const start = await polished(problem, found.order, context);
  const cost = start === found.order ? found.cost : costOfOrder(problem.leads, start);
  if (!found.optimal && cost <= found.lowerBound + problem.tolerance) {
    const proved = { ...found, order: start, cost, optimal: true };
    return arrange(problem, await withoutSeed(problem, proved, context), search);
  }
  const nearest: Nearest = found.optimal
    ? await proveNearest(problem, start, context)
    : { order: start, proved: false };
  const isOpen = found.optimal && !nearest.proved && isWithinReach(problem);
  const order = isOpen ? await searchFurther(problem, nearest.order, context) : nearest.order;
  if (!nearest.proved) search.stages.end("nearest", context.budget);
  const ranges = nearest.ranges ?? (await rangesOfWalk(problem, order, budget));
  if (!nearest.ranges) search.stages.end("ranges", budget);
  return { order, ranges, exactRanges: nearest.ranges !== undefined, nearest: nearest.proved };
}

const polished = async (problem: OrderProblem, order: Int32Array, { budget }: Context): Promise<Int32Array> =>
  annealedOrder(problem, await settledOrder(problem, order, budget), budget);

/** Moves of single entrants miss orders that overturn quite other results. So the prover picks the most surprising. */
async function searchFurther(problem: OrderProblem, start: Int32Array, context: Context): Promise<Int32Array> {
  const { leads, merits } = problem;
  const { budget } = context;
  const scale = wholeScale(leads.weights);
  if (scale === undefined) return start;
  const surprises = leads.weights.map((_, arc) => merits[leads.targets[arc]] - merits[leads.sources[arc]]);
  const greatest = surprises.reduce((most, surprise) => Math.max(most, Math.abs(surprise)), 1);
  let best = start;
  for (const least of [-greatest, 0]) {
    if (budget.spent) return best;
    const discounts = surprises.map((surprise) => Math.round((SURPRISE_STEPS * Math.max(least, surprise)) / greatest));
    const unit = 2 * (SURPRISE_STEPS + costOfOrder({ ...leads, weights: discounts.map(Math.abs) }, best));
    const weights = leads.weights.map((lead, arc) => Math.round(lead * scale) * unit - discounts[arc]);
    const graph = { ...leads, weights };
    const from = { order: best, cost: costOfOrder(graph, best) };
    const choice = await proveWithin(graph, { start: from, maxWork: CHOICE_WORK }, context);
    best = betterOrder(problem, best, await polished(problem, choice.best.order, context));
  }
  const improved = await improveStretches(best, STRETCH, budget, async (members) => {
    return (await proveNearest(problemAmong(problem, members), identityOrder(members.length), context, STRETCH_SHARE))
      .order;
  });
  return settledOrder(problem, improved, budget);
}
