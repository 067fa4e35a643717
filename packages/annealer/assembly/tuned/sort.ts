// The second step of a round: a stretch of the order is sorted along its kept arcs, depth first, from the sources in
// even rounds and from the sinks in odd ones.
import { Ints, keepLoads } from "../../../graph-core/assembly/arena";
import { below, nextRandom } from "../../../graph-core/assembly/random";
import { Annealer, Scratch, Stretch, Waiter } from "./state";

/** A waiter is twice as wide as a position, so a link leads to both. */
function waiterAt(base: usize, link: i32): Waiter {
  return changetype<Waiter>(base + ((<usize>link) << 1));
}

/** Loads what the nodes' rows lead to, level by level, so that the cache misses overlap. */
function touch(annealer: Annealer, base: usize, nodes: Ints, count: i32, fromSinks: i32): void {
  const rows = annealer.rows.from(fromSinks);
  const links = annealer.links;
  let sum = 0;
  for (let i = 0; i < count; i++) sum += links[rows[2 * nodes[i]]];
  for (let i = 0; i < count; i++) {
    for (let slot = rows[2 * nodes[i]], end = rows[2 * nodes[i] + 1]; slot < end; slot++) {
      sum += waiterAt(base, links[slot]).position;
    }
  }
  keepLoads(sum);
}

/** Writes the stretch's new order into its place in `order`, and notes the feedback arcs that now point forward. */
export function sort(annealer: Annealer, stretch: Stretch, scratch: Scratch): void {
  const nodeCount = annealer.nodeCount;
  const fromSinks = annealer.round & 1;
  const low = select(i32.MIN_VALUE, stretch.firstRank * annealer.spacing, stretch.firstRank === 0);
  const high = select(i32.MAX_VALUE, stretch.endRank * annealer.spacing, stretch.endRank === nodeCount);
  const rows = annealer.rows;
  const links = annealer.links;
  const waiters = scratch.waiters;
  const members = scratch.nodes;
  const stack = scratch.stack;
  let size = 0;
  let before = 0;
  for (let node = 0, positions = annealer.positions; node < nodeCount; node++) {
    const position = positions[node];
    waiters[node].position = position;
    waiters[node].waiting = -1;
    members[size] = node;
    size += <i32>(position >= low) & <i32>(position < high);
    before += <i32>(position < low);
  }

  const sign = 1 - 2 * fromSinks;
  const behind = 1 - fromSinks;
  const bound = select(1 - high, low, fromSinks);
  const atEnd = select(stretch.endRank === nodeCount, stretch.firstRank === 0, fromSinks);
  let height = 0;
  for (let i = 0; i < size; i++) {
    const node = members[i];
    const row = 2 * node + behind;
    const end = rows[row + 1];
    let waiting = end - rows[row] - annealer.cutCounts[row];
    // Kept arcs from before the stretch hold nothing back.
    if (!atEnd)
      for (let slot = rows[row]; slot < end; slot++) waiting -= <i32>(sign * load<i32>(links[slot] - behind) < bound);
    waiters[node].waiting = waiting;
    stack[height] = node;
    height += <i32>(waiting === 0);
  }
  let bits = stretch.seed;
  for (let last = height - 1; last > 0; last--) {
    bits = nextRandom(bits);
    stack.swap(last, below(bits, last + 1));
  }

  const base = changetype<usize>(waiters[0]) - 2 * (changetype<usize>(annealer.positions) + fromSinks);
  const order = annealer.order;
  const batchSize = annealer.batch;
  const batch = members;
  let batchCount = 0;
  let freedWords = 0;
  for (let rank = before + fromSinks * (size - 1); (height | batchCount) > 0; rank += sign) {
    if (batchSize > 1 && batchCount === 0) {
      batchCount = min(batchSize, height);
      height -= batchCount;
      for (let i = 0; i < batchCount; i++) batch[i] = stack[height + i];
      touch(annealer, base, batch, batchCount, fromSinks);
    }
    const node = batchSize > 1 ? batch[--batchCount] : stack[--height];
    order[rank] = node;
    const position = sign * waiters[node].position;
    waiters[node].waiting = -1;
    const row = 2 * node + fromSinks;
    const end = rows[row + 1];
    const oldHeight = height;
    // Released nodes are noted in a mask and pushed afterwards, which keeps the stack out of the inner loop.
    for (let first = rows[row]; first < end; first += 32) {
      const stop = min(end, first + 32);
      let released = 0;
      for (let slot = first; slot < stop; slot++) {
        const waiter = waiterAt(base, links[slot]);
        const kept = <i32>(position < sign * waiter.position);
        const waiting = waiter.waiting;
        waiter.waiting = waiting - kept;
        released |= (kept & <i32>(waiting === 1)) << (slot - first);
        if ((-kept | waiting) < 0) continue;
        const word = min(freedWords, annealer.freedRoom);
        stretch.freed[word] = row;
        stretch.freed[word + 1] = slot;
        freedWords += 2;
      }
      for (; released !== 0; released &= released - 1) stack[height++] = annealer.nodeOf(links[first + ctz(released)]);
    }
    // A random one of the nodes just released goes first.
    bits = nextRandom(bits);
    if (height - oldHeight > 1) stack.swap(height - 1, oldHeight + below(bits, height - oldHeight));
  }
  stretch.freedWords = freedWords;
}
