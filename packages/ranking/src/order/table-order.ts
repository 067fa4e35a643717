// From a tally to the order of the table, by the rules that the options chose.
import { type KeptResults, withKeptResults } from "../kept-results.js";
import { groupsOf, majoritiesOf } from "../pair-sums.js";
import { fitStrengths } from "../strengths.js";
import type { Tally } from "../tally.js";
import { type Arrangement, arrange } from "./arrange.js";
import { leastCost, type Search, type Solution, withShare } from "./least-cost.js";
import { descending, type OrderProblem, problemOfTally } from "./problem.js";
import { rangesOfTies, widenAcrossGroups } from "./ranges.js";
import { arrangeSmoothly, quickOrder } from "./smooth.js";

export interface OrderRules {
  /** Imagined games for each pair. */
  smooth: number;
  kept: KeptResults;
  byMajority: boolean;
  byStrength: boolean;
}

export interface TableOrder extends Arrangement {
  strengths: Float64Array;
  /** What an upset costs: the tally itself, or its majorities. */
  costs: Tally;
  problem: OrderProblem;
  /** The fewest upsets, whichever order the table has. */
  found: Solution;
  smoothedOptimal?: boolean;
}

/** The most that the fit takes of a budget, where a search follows. */
const FIT_SHARE = 0.35;

/** As a result gives them. */
export const rounded = (strength: number): number => Number(strength.toFixed(6)) + 0;
export const orderOfStrengths = (strengths: Float64Array): Int32Array => descending(strengths.map(rounded));

const problemFor = (costs: Tally, strengths: Float64Array, { kept, smooth }: OrderRules): OrderProblem =>
  withKeptResults(problemOfTally(costs, strengths), kept, smooth);

export async function tableOrder(tally: Tally, rules: OrderRules, search: Search): Promise<TableOrder> {
  const { smooth, kept, byMajority, byStrength } = rules;
  const fitting = search.context.budget.share(byStrength ? 1 : FIT_SHARE);
  const strengths = await fitStrengths(tally, fitting);
  search.stages.end("strengths", fitting);
  const costs = byMajority ? majoritiesOf(tally) : tally;
  const problem = problemFor(costs, strengths, rules);
  // Smoothing solves twice: for the bound on the upsets, and with the imagined games.
  const found = await leastCost(problem, smooth > 0 ? withShare(search, 0.4) : search);
  const smoothed = smooth > 0 ? await arrangeSmoothly(problem, smooth, found.order, search) : undefined;
  const arrangement = byStrength ? arrangeByStrength(strengths) : (smoothed ?? (await arrange(problem, found, search)));
  const groupOf = groupsOf(tally, kept);
  if (groupOf.includes(2)) {
    widenAcrossGroups(arrangement.ranges, arrangement.order, groupOf);
    if (smoothed || byStrength) arrangement.exactRanges = false;
  }
  return { ...arrangement, strengths, costs, problem, found, smoothedOptimal: smoothed?.optimal };
}

function arrangeByStrength(strengths: Float64Array): Arrangement {
  const order = orderOfStrengths(strengths);
  return { order, ranges: rangesOfTies(order, strengths.map(rounded)), exactRanges: true, nearest: true };
}

/** The same for little work, and without proofs or ranges. It is worthless if the budget is spent by its end. */
export async function quickTableOrder(tally: Tally, rules: OrderRules, search: Search) {
  const { budget } = search.context;
  const strengths = await fitStrengths(tally, budget);
  if (rules.byStrength || budget.spent) return { strengths, order: orderOfStrengths(strengths) };
  const problem = problemFor(rules.byMajority ? majoritiesOf(tally) : tally, strengths, rules);
  return { strengths, order: await quickOrder(problem, rules.smooth, search) };
}
