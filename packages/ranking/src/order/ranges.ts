// The places that each entrant can take at no extra cost, where the orders are too many to list. Each end of a range
// is its place in some order that was reached, so a range can be too narrow but never too wide.
import { type Adjacency, feedbackOfOrder, incoming, outgoing, Random } from "@feedarc/graph-core";
import type { Pacer } from "@feedarc/graph-core/internal";
import type { Field } from "./field.js";
import { Ladder } from "./ladder.js";

/** Each entrant's highest and lowest position, from 0. */
export interface Ranges {
  top: Int32Array;
  bottom: Int32Array;
}

/** Words of bit sets merged, and positions looked at. More find a few wider ranges. */
const WALKING_WORK = 6e7;
/** Past this many words for one order, only the moves of single entrants count. */
const MOST_CLOSURE_WORK = 1e9;
const MOST_ORDERS = 400;
/** The bit sets cover this many words of entrants at a time, which trades memory for passes over the arcs. */
const BLOCK_WORDS = 64;

/** The positions that each entrant can move to while the others keep their order. */
export function rangesOfMoves(ladder: Ladder): Ranges {
  const ranges = { top: ladder.position.slice(), bottom: ladder.position.slice() };
  for (const entrant of ladder.order) {
    ladder.scan(entrant);
    for (let at = ladder.top; at <= ladder.bottom; at++) if (ladder.isFree(at)) widen(ranges, entrant, at, at);
  }
  return ranges;
}

/** Walks among orders of equal cost. In each, an entrant can rise or sink until only its kept results hold it. */
export async function rangesOfWalk(field: Field, order: Int32Array, pacer: Pacer): Promise<Ranges> {
  const { leads } = field;
  const ladder = new Ladder(field, order);
  const ranges = rangesOfMoves(ladder);
  const closureWork = ((leads.arcCount + 2 * leads.nodeCount) * leads.nodeCount) / 32;
  if (closureWork > MOST_CLOSURE_WORK) return ranges;
  const random = new Random();
  const orders = Math.min(MOST_ORDERS, 10 * order.length);
  for (let seen = 0; seen < orders && seen * closureWork + (seen && ladder.work) < WALKING_WORK; seen++) {
    if (pacer.due) await pacer.rest();
    if (pacer.stopped) break;
    const overturned = feedbackOfOrder(leads, ladder.order);
    const above = countReached(incoming(leads, overturned), ladder.order);
    const below = countReached(outgoing(leads, overturned), ladder.order.slice().reverse());
    for (const entrant of order) widen(ranges, entrant, above[entrant], order.length - 1 - below[entrant]);
    ladder.shake(Infinity, random);
  }
  return ranges;
}

function widen({ top, bottom }: Ranges, entrant: number, highest: number, lowest: number): void {
  top[entrant] = Math.min(top[entrant], highest);
  bottom[entrant] = Math.max(bottom[entrant], lowest);
}

/** How many others each node reaches. A node's neighbours all come before it in `sequence`. */
function countReached({ starts, neighbours }: Adjacency, sequence: Int32Array): Int32Array {
  const { length } = sequence;
  const words = Math.min(BLOCK_WORDS, (length + 31) >> 5);
  const counts = new Int32Array(length).fill(-1);
  const reached = new Int32Array(length * words);
  for (let first = 0; first < length; first += 32 * words) {
    reached.fill(0);
    for (let at = first; at < length; at++) {
      const node = sequence[at];
      const row = node * words;
      if (at - first < 32 * words) reached[row + ((at - first) >> 5)] = 1 << (at - first);
      for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
        const other = neighbours[slot] * words;
        for (let word = 0; word < words; word++) reached[row + word] |= reached[other + word];
      }
      for (let word = 0; word < words; word++) counts[node] += countBits(reached[row + word]);
    }
  }
  return counts;
}

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
