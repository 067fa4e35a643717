// Searches the orders of one cost for the one nearest to the strengths. The random numbers are fixed, not the seed's.
import { Random } from "@feedarc/graph-core";
import type { Pacer } from "@feedarc/graph-core/internal";
import { betterOrder, distanceOf, type Field } from "./field.js";
import { isotonicOrder } from "./isotonic.js";
import { Ladder } from "./ladder.js";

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
export async function settledOrder(field: Field, start: Int32Array, pacer: Pacer): Promise<Int32Array> {
  const ladder = new Ladder(field, start);
  let best = start;
  for (let round = 0; round < MOST_REGRESSIONS && ladder.work < SETTLING_WORK; round++) {
    ladder.reset(isotonicOrder(field, best));
    await ladder.settle(SETTLING_WORK, pacer);
    if (betterOrder(field, ladder.order, best) === best && round === 0) {
      ladder.reset(best);
      await ladder.settle(SETTLING_WORK, pacer);
    }
    if (round > 0 && betterOrder(field, best, ladder.order) === best) break;
    best = betterOrder(field, ladder.order, best).slice();
  }
  return best;
}

/** Anneals the distance by moves that leave the cost as it is. They reach orders that overturn other results. */
export async function annealedOrder(field: Field, start: Int32Array, pacer: Pacer): Promise<Int32Array> {
  const scale = distanceOf(field.merits, start) / start.length;
  const sweepWork = 4 * field.leads.arcCount + start.length ** 2 / 4;
  const sweeps = Math.min(Math.floor(ANNEALING_WORK / sweepWork), FEWEST_SWEEPS + SWEEPS_PER_ENTRANT * start.length);
  if (!(scale > 0) || sweeps < FEWEST_SWEEPS) return start;
  const ladder = new Ladder(field, start);
  const random = new Random();
  for (let sweep = 0; sweep < sweeps && !pacer.stopped; sweep++) {
    ladder.shake(scale * HOT * (COLD / HOT) ** (sweep / sweeps), random);
    if (pacer.due) await pacer.rest();
  }
  return betterOrder(field, start, await settledOrder(field, ladder.order, pacer));
}
