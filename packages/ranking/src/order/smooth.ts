// Smoothing gives every pair some imagined games, split by the Bradley-Terry chances. That makes the field dense, so
// a large one is never written out: moves work the imagined lead out as they go, and the solver sees only stretches.
import { costOfOrder, identityOrder } from "@feedarc/graph-core";
import type { Budget } from "@feedarc/runtime";
import { type Arrangement, arrange } from "./arrange.js";
import { type ExtraLead, InsertionSearch } from "./insertion-search.js";
import { leastCost, quickSolution, type Search } from "./least-cost.js";
import { settledOrder } from "./nearest.js";
import {
  descending,
  improveStretches,
  leadMatrix,
  MERITS_PER_STRENGTH,
  type OrderProblem,
  problemAmong,
  problemOf,
} from "./problem.js";
import { rangesOfMoves, rangesOfPlaces } from "./ranges.js";

/** Up to this many entrants the solver gets all pairs at once, and can prove its answer. */
const MOST_AT_ONCE = 500;
/** Longer stretches find a little more, at a cost that grows with their length. */
const STRETCH = 200;
/** Past this many, the stretches would take longer than all the rest. */
const MOST_IN_STRETCHES = 20_000;
/** Positions and arcs looked at, in each of the two descents. */
const SETTLING_WORK = 4e8;
const QUICK_WORK = 1e8;
/** As a share of the imagined games of one pair. */
const NOISE = 1e-9;
/** Keeps the odds of the strongest finite. */
const MOST_STRENGTH = 300;

function imaginedLead({ merits }: OrderProblem, games: number): ExtraLead {
  const bounded = merits.map((merit) => Math.max(-MOST_STRENGTH, Math.min(MOST_STRENGTH, merit / MERITS_PER_STRENGTH)));
  const odds = bounded.map(Math.exp);
  return (one, other) => (games * (odds[one] - odds[other])) / (odds[one] + odds[other]);
}

function writtenOut(problem: OrderProblem, games: number): OrderProblem {
  const size = problem.leads.nodeCount;
  const real = leadMatrix(problem.leads);
  const imagined = imaginedLead(problem, games);
  const { hasKeptResults } = problem;
  const dense = problemOf(problem, (size * (size - 1)) / 2, (add) => {
    for (let one = 0; one < size; one++) {
      for (let other = one + 1; other < size; other++) add(one, other, real[one * size + other] + imagined(one, other));
    }
  });
  return { ...dense, hasKeptResults };
}

/** Starts from the strengths or from an order with few upsets, whichever costs less with the imagined games. */
function insertionSearchOf(
  problem: OrderProblem,
  games: number,
  fewUpsets: Int32Array,
  budget: Budget,
): InsertionSearch {
  const imagined = imaginedLead(problem, games);
  const byStrength = descending(problem.merits);
  let saving = costOfOrder(problem.leads, byStrength) - costOfOrder(problem.leads, fewUpsets);
  for (let high = 0; high < fewUpsets.length && saving > 0 && !budget.spent; high++) {
    for (let low = high + 1; low < fewUpsets.length; low++) {
      saving -= Math.max(0, imagined(fewUpsets[low], fewUpsets[high]));
    }
  }
  const tolerant = { ...problem, tolerance: problem.tolerance + NOISE * games };
  return new InsertionSearch(tolerant, saving > 0 ? fewUpsets : byStrength, budget, imagined);
}

/** `optimal` says that the order has the least cost when the imagined games are counted. */
export async function arrangeSmoothly(
  problem: OrderProblem,
  games: number,
  fewUpsets: Int32Array,
  search: Search,
): Promise<Arrangement & { optimal: boolean }> {
  const { budget } = search.context;
  const unproved = { exactRanges: false, nearest: false, optimal: false };
  if (budget.spent) {
    search.stages.end("smoothing", budget);
    return { order: fewUpsets, ranges: rangesOfPlaces(fewUpsets), ...unproved };
  }
  if (problem.leads.nodeCount <= MOST_AT_ONCE) {
    const dense = writtenOut(problem, games);
    const found = await leastCost(dense, search, "smoothing");
    return { ...(await arrange(dense, found, search)), optimal: found.optimal };
  }
  const moves = insertionSearchOf(problem, games, await settledOrder(problem, fewUpsets, budget.share(0.25)), budget);
  await moves.settle(SETTLING_WORK);
  if (problem.leads.nodeCount <= MOST_IN_STRETCHES) {
    const improved = await improveStretches(moves.order, STRETCH, budget, async (members) => {
      const asItIs = identityOrder(members.length);
      const stretch = writtenOut(problemAmong(problem, members), games);
      const found = await quickSolution(stretch, search);
      return found.cost < costOfOrder(stretch.leads, asItIs) ? found.order : asItIs;
    });
    moves.reset(improved);
    await moves.settle(moves.work + SETTLING_WORK);
  }
  search.stages.end("smoothing", budget);
  const ranges = await rangesOfMoves(moves);
  search.stages.end("ranges", budget);
  return { order: moves.order, ranges, ...unproved };
}

/** A good order for little work, with or without smoothing. */
export async function quickOrder(problem: OrderProblem, games: number, search: Search): Promise<Int32Array> {
  const { budget } = search.context;
  const isDense = games > 0 && problem.leads.nodeCount <= MOST_AT_ONCE;
  const solved = isDense ? writtenOut(problem, games) : problem;
  const order = await settledOrder(solved, (await quickSolution(solved, search)).order, budget);
  if (games === 0 || isDense || budget.spent) return order;
  const moves = insertionSearchOf(problem, games, order, budget);
  await moves.settle(QUICK_WORK);
  return moves.order;
}
