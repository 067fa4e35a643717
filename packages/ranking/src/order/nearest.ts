// Searches the orders of one cost for the one nearest to the strengths. The random numbers are fixed, not the seed's.
import { Random } from "@feedarc/graph-core";
import type { Budget } from "@feedarc/runtime";
import { InsertionSearch } from "./insertion-search.js";
import { isotonicOrder } from "./isotonic.js";
import { betterOrder, distanceOf, type OrderProblem } from "./problem.js";

/** Positions and arcs looked at. More come nearer on fields of thousands, where no proof follows. */
const SETTLING_WORK = 1.5e8;
const ANNEALING_WORK = 4e7;
const MOST_REGRESSIONS = 4;
const SWEEPS_PER_ENTRANT = 2;
/** Fewer sweeps would only undo what settling did. */
const FEWEST_SWEEPS = 20;
/** The first and last temperature, as multiples of the distance per entrant. */
const HOT = 1;
const COLD = 0.003;

/** An order that costs no more than `start`, and that no move of one entrant improves. */
export async function settledOrder(problem: OrderProblem, start: Int32Array, budget: Budget): Promise<Int32Array> {
  if (budget.spent) return start;
  const moves = new InsertionSearch(problem, start, budget);
  let best = start;
  for (let round = 0; round < MOST_REGRESSIONS && moves.work < SETTLING_WORK && !budget.spent; round++) {
    moves.reset(await isotonicOrder(problem, best, budget));
    await moves.settle(SETTLING_WORK);
    if (betterOrder(problem, moves.order, best) === best && round === 0) {
      moves.reset(best);
      await moves.settle(SETTLING_WORK);
    }
    if (round > 0 && betterOrder(problem, best, moves.order) === best) break;
    best = betterOrder(problem, moves.order, best).slice();
  }
  return best;
}

/** Anneals the distance by moves that leave the cost as it is. They reach orders that overturn other results. */
export async function annealedOrder(problem: OrderProblem, start: Int32Array, budget: Budget): Promise<Int32Array> {
  const scale = distanceOf(problem.merits, start) / start.length;
  const sweepWork = 4 * problem.leads.arcCount + start.length ** 2 / 4;
  const sweeps = Math.min(Math.floor(ANNEALING_WORK / sweepWork), FEWEST_SWEEPS + SWEEPS_PER_ENTRANT * start.length);
  if (!(scale > 0) || sweeps < FEWEST_SWEEPS || budget.spent) return start;
  const moves = new InsertionSearch(problem, start, budget);
  const random = new Random();
  for (let sweep = 0; sweep < sweeps && !budget.spent; sweep++) {
    await moves.moveAtRandom(scale * HOT * (COLD / HOT) ** (sweep / sweeps), random);
  }
  return betterOrder(problem, start, await settledOrder(problem, moves.order, budget));
}
