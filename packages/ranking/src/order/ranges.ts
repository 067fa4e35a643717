// The places that each entrant can take at no extra cost, where the orders are too many to list. Each end of a range
// is its place in some order that was reached, so a range can be too narrow but never too wide.
import { type Adjacency, feedbackOfOrder, incoming, outgoing, positionsOf, Random } from "@feedarc/graph-core";
import type { Budget } from "@feedarc/runtime";
import { InsertionSearch } from "./insertion-search.js";
import type { OrderProblem } from "./problem.js";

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
const NODES_PER_LOOK = 32;

export const rangesOfPlaces = (order: Int32Array): Ranges => ({ top: positionsOf(order), bottom: positionsOf(order) });

/** The places that each entrant shares with those of the same value. The order must follow the values. */
export function rangesOfTies(order: Int32Array, values: Float64Array): Ranges {
  const ranges = rangesOfPlaces(order);
  for (let first = 0, end = 0; first < order.length; first = end) {
    while (end < order.length && values[order[end]] === values[order[first]]) end++;
    for (const entrant of order.subarray(first, end)) widen(ranges, entrant, first, end - 1);
  }
  return ranges;
}

/** No result orders groups that never met, so an entrant may stand above all of the others, or below them. */
export function widenAcrossGroups(ranges: Ranges, order: Int32Array, groupOf: Int32Array): void {
  const [sizes, above] = [0, 1].map(() => new Int32Array(order.length + 1));
  for (const group of groupOf) sizes[group]++;
  for (const entrant of order) {
    const highest = above[groupOf[entrant]]++;
    widen(ranges, entrant, highest, highest + order.length - sizes[groupOf[entrant]]);
  }
}

/** The positions that each entrant can move to while the others keep their order. */
export async function rangesOfMoves(moves: InsertionSearch): Promise<Ranges> {
  const ranges = rangesOfPlaces(moves.order);
  await moves.sweep(moves.order, (entrant) => {
    moves.scan(entrant);
    for (let at = moves.top; at <= moves.bottom; at++) if (moves.isFree(at)) widen(ranges, entrant, at, at);
  });
  return ranges;
}

/** Walks among orders of equal cost. In each, an entrant can rise or sink until only its kept results hold it. */
export async function rangesOfWalk(problem: OrderProblem, order: Int32Array, budget: Budget): Promise<Ranges> {
  const { leads } = problem;
  if (budget.spent) return rangesOfPlaces(order);
  const moves = new InsertionSearch(problem, order, budget);
  const ranges = await rangesOfMoves(moves);
  const closureWork = ((leads.arcCount + 2 * leads.nodeCount) * leads.nodeCount) / 32;
  if (closureWork > MOST_CLOSURE_WORK) return ranges;
  const random = new Random();
  const orders = Math.min(MOST_ORDERS, 10 * order.length);
  for (let seen = 0; seen < orders && seen * closureWork + (seen && moves.work) < WALKING_WORK; seen++) {
    if (!(await budget.proceed())) break;
    const overturned = feedbackOfOrder(leads, moves.order);
    const above = await countReached(incoming(leads, overturned), moves.order, budget);
    const below = above && (await countReached(outgoing(leads, overturned), moves.order.slice().reverse(), budget));
    if (!above || !below) break;
    for (const entrant of order) widen(ranges, entrant, above[entrant], order.length - 1 - below[entrant]);
    await moves.moveAtRandom(Infinity, random);
  }
  return ranges;
}

function widen({ top, bottom }: Ranges, entrant: number, highest: number, lowest: number): void {
  top[entrant] = Math.min(top[entrant], highest);
  bottom[entrant] = Math.max(bottom[entrant], lowest);
}

/** How many others each node reaches. A node's neighbours all come before it in `sequence`. */
async function countReached({ starts, neighbours }: Adjacency, sequence: Int32Array, budget: Budget) {
  const { length } = sequence;
  const words = Math.min(BLOCK_WORDS, (length + 31) >> 5);
  const counts = new Int32Array(length).fill(-1);
  const reached = new Int32Array(length * words);
  for (let first = 0; first < length; first += 32 * words) {
    reached.fill(0);
    budget.spend(((neighbours.length + length) * words) / 8);
    for (let at = first; at < length; at++) {
      const node = sequence[at];
      const row = node * words;
      if (at - first < 32 * words) reached[row + ((at - first) >> 5)] = 1 << (at - first);
      for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
        const other = neighbours[slot] * words;
        for (let word = 0; word < words; word++) reached[row + word] |= reached[other + word];
      }
      for (let word = 0; word < words; word++) counts[node] += countBits(reached[row + word]);
      if (at % NODES_PER_LOOK === 0 && budget.due && !(await budget.proceed())) return undefined;
    }
  }
  return counts;
}

function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}
