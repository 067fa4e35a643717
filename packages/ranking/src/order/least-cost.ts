// The solver's part: an order of the least cost, with a bound.
import { closestOrder, costOfOrder, DEFAULT_SEED } from "@feedarc/graph-core";
import { type Context, inContext } from "@feedarc/runtime";
import { type Feedback, type FindOptions, findFeedback } from "@feedarc/solver";
import { condorcetWinnerOf } from "../condorcet.js";
import type { RankStage, Stages } from "../stages.js";
import { descending, type OrderProblem } from "./problem.js";

export interface Search {
  readonly context: Context;
  readonly stages: Stages;
  /** With a time limit, the solver uses its part of the time that is left, and not its effort. */
  readonly options: Pick<FindOptions, "method" | "effort" | "timeLimit" | "seed" | "onProgress">;
}

export interface Solution extends Pick<Feedback, "cost" | "lowerBound" | "optimal" | "stoppedBy"> {
  order: Int32Array;
}

/** Fixed seeds to try, until one reaches an optimum that the caller's search has proved. */
const FIXED_SEEDS = 4;
/** What the solver leaves of a time limit for the choice among equally good orders. */
const LEFT_OVER = { share: 0.3, seconds: 5 };
/** Below this many arcs a fast search ends before a thread has started. */
const FEW_ARCS = 50_000;

export const withShare = (search: Search, share: number): Search => ({
  ...search,
  ...inContext(search.context, search.context.budget.share(share)),
});

/** The order of the strengths, except that one who leads all others goes first. It stands in when no time is left. */
function unsearched({ leads, merits }: OrderProblem, { budget }: Context): Solution {
  const values = merits.slice();
  const leader = condorcetWinnerOf(leads);
  if (leader >= 0) values[leader] = Infinity;
  const order = descending(values);
  const cost = costOfOrder(leads, order);
  return {
    order,
    cost,
    lowerBound: 0,
    optimal: cost === 0,
    stoppedBy: cost === 0 ? "proof" : (budget.stoppedBy ?? "effort"),
  };
}

async function solve(problem: OrderProblem, options: Search["options"], context: Context): Promise<Solution> {
  const { leads, merits, hasKeptResults } = problem;
  const plain = unsearched(problem, context);
  if (plain.optimal || (context.budget.spent && !hasKeptResults)) return plain;
  const isBrief = options.effort === "fast" && options.timeLimit === undefined && leads.arcCount < FEW_ARCS;
  const found = await findFeedback(leads, { ...options, ...(isBrief && { threads: 1 }), ...inContext(context) });
  const { lowerBound, optimal, stoppedBy } = found;
  const order = closestOrder(leads, found.feedback, descending(merits)) as Int32Array;
  const cost = costOfOrder(leads, order);
  // A search that was cut short may not have come as far as the strengths.
  if (stoppedBy !== "effort" && !optimal && plain.cost < cost) return { ...plain, lowerBound, stoppedBy };
  return { order, cost, lowerBound: optimal ? cost : lowerBound, optimal, stoppedBy };
}

export const quickSolution = (problem: OrderProblem, { options, context }: Search): Promise<Solution> =>
  solve(problem, { method: "anneal", effort: "fast", seed: options.seed }, context);

export async function leastCost(problem: OrderProblem, search: Search, stage: RankStage = "search"): Promise<Solution> {
  const { context, options } = search;
  const { secondsLeft, spent } = context.budget;
  const seconds = Math.max(1e-3, (1 - LEFT_OVER.share) * secondsLeft, secondsLeft - LEFT_OVER.seconds);
  const timeLimit = options.timeLimit === undefined ? undefined : seconds;
  const found = await solve(problem, { ...options, timeLimit }, context);
  // To use up the time that it was given is how a search ends.
  if (!found.optimal && (spent || timeLimit === undefined || found.stoppedBy === "signal")) {
    search.stages.end(stage, context.budget);
  }
  const { method = "auto", effort = "default", seed = DEFAULT_SEED } = options;
  const isFixed = method === "auto" && effort === "default" && seed === DEFAULT_SEED && timeLimit === undefined;
  return found.optimal && !isFixed ? withoutSeed(problem, found, withShare(search, 0.5).context) : found;
}

/** A proved optimum as a fixed search reaches it. All later steps start from it, and must not depend on the seed. */
export async function withoutSeed(problem: OrderProblem, found: Solution, context: Context): Promise<Solution> {
  for (let seed = DEFAULT_SEED; seed < DEFAULT_SEED + FIXED_SEEDS && !context.budget.spent; seed++) {
    const again = await solve(problem, { seed }, context);
    if (again.cost <= found.cost + problem.tolerance) return { ...found, order: again.order, cost: again.cost };
  }
  return found;
}
