// Eades, Lin and Smyth (1993), in linear time: sinks go to the back, sources to the front, and otherwise the node
// whose outgoing weight most exceeds its incoming weight goes to the front. test/kernel.test.ts holds it to that.
import { Floats, Ints, keepLoads, list, mark, Records, records, release } from "../../../graph-core/assembly/arena";
import { Annealer, state } from "./state";

/** With weights, balances are told apart down to this share of the mean weight. */
const RESOLUTION: f32 = 1.0 / 8;
/** What a protected arc adds to a balance, in mean weights. */
const PROTECTED: f32 = 4;
const PLACED = -1;
/** A choice that makes more sinks and sources than this may have made the next choice needless. */
const FREED_PER_CHOICE = 4;

/** A node's arcs to nodes that are not yet placed. */
@unmanaged
class Tally {
  /** `PLACED` once the node is. */
  outgoing: i32;
  incoming: i32;
  protectedIncoming: i32;
  balance: i32;
}

/**
 * Nodes by balance, in stacks. A node is filed again when its balance rises, and only on being met when it has fallen,
 * so that a change touches no other node's memory.
 */
@unmanaged
class Buckets {
  /** The last entry of each stack, or -1. An entry is a node and the entry before it. */
  heads: Ints;
  entries: Ints;
  entryCount: i32;
  /** Balances count up to this far from 0. */
  reach: i32;
  top: i32;

  @inline
  keyOf(balance: i32): i32 {
    return this.reach + max(-this.reach, min(this.reach, balance));
  }

  @inline
  file(entry: i32, node: i32, key: i32): void {
    this.entries[2 * entry] = node;
    this.entries[2 * entry + 1] = this.heads[key];
    this.heads[key] = entry;
    this.top = max(this.top, key);
  }

  /** The node of the highest balance that no protected arc holds back; -1 if its key would be below `least`. */
  highest(tallies: Records<Tally>, least: i32): i32 {
    let found = -1;
    while (found < 0) {
      while (this.top > least && this.heads[this.top] < 0) this.top--;
      const entry = this.heads[this.top];
      if (entry < 0) break;
      const node = this.entries[2 * entry];
      const tally = tallies[node];
      this.heads[this.top] = this.entries[2 * entry + 1];
      if (tally.outgoing === PLACED || tally.protectedIncoming > 0) continue;
      if (this.keyOf(tally.balance) < this.top) this.file(entry, node, this.keyOf(tally.balance));
      else found = node;
    }
    return found;
  }
}

/** A slot's signed share of its node's balance. */
function unitsOf(weight: f32, perWeight: f32): i32 {
  const units = abs(weight) <= f32.MAX_VALUE ? weight * perWeight : copysign<f32>(PROTECTED / RESOLUTION, weight);
  return <i32>nearest(units);
}

function meanOf(weights: Floats, count: i32): f32 {
  let sum: f64 = 0;
  let finite: f64 = 0;
  for (let slot = 0; slot < count; slot++) {
    if (abs(weights[slot]) > f32.MAX_VALUE) continue;
    sum += abs(weights[slot]);
    finite++;
  }
  return sum > 0 ? <f32>(sum / finite) : 1;
}

/** Returns the largest size of a balance. */
function countTallies(annealer: Annealer, tallies: Records<Tally>, perWeight: f32): i32 {
  const rows = annealer.rows;
  let largest = 0;
  for (let node = 0; node < annealer.nodeCount; node++) {
    const tally = tallies[node];
    let balance = 0;
    let held = 0;
    for (let slot = rows[2 * node], end = rows[2 * node + 2]; slot < end; slot++) {
      balance += unitsOf(annealer.weights[slot], perWeight);
      held += <i32>(annealer.weights[slot] === f32.NEGATIVE_INFINITY);
    }
    tally.outgoing = rows[2 * node + 1] - rows[2 * node];
    tally.incoming = rows[2 * node + 2] - rows[2 * node + 1];
    tally.protectedIncoming = held;
    tally.balance = balance;
    largest = max(largest, abs(balance));
  }
  return largest;
}

/** Loads what the nodes' rows lead to, level by level, so that the cache misses overlap. */
function touch(annealer: Annealer, tallies: Records<Tally>, nodes: Ints, count: i32): void {
  const rows = annealer.rows;
  const links = annealer.links;
  const weights = changetype<Ints>(annealer.weights);
  let bits = 0;
  for (let i = 0; i < count; i++) {
    const first = rows[2 * nodes[i]];
    const last = max(first, rows[2 * nodes[i] + 2] - 1);
    bits |= links[first] | links[last] | weights[first] | weights[last];
  }
  for (let i = 0; i < count; i++) {
    for (let slot = rows[2 * nodes[i]], end = rows[2 * nodes[i] + 2]; slot < end; slot++) {
      bits |= tallies[annealer.nodeOf(links[slot])].incoming;
    }
  }
  keepLoads(bits);
}

/** Writes the order. It runs before `finishRows`, whose room it borrows. The protected arcs hold no cycle. */
export function greedyOrder(order: Ints): void {
  const top = mark();
  const annealer = state();
  const nodeCount = annealer.nodeCount;
  const rows = annealer.rows;
  const slotCount = rows[2 * nodeCount];
  const perWeight = <f32>1 / (RESOLUTION * meanOf(annealer.weights, slotCount));
  const tallies = records<Tally>(nodeCount);
  const buckets = records<Buckets>(1)[0];
  buckets.reach = max(128, 2 * min(countTallies(annealer, tallies, perWeight), 4 * nodeCount));
  buckets.heads = list<i32>(2 * buckets.reach + 1).fill(2 * buckets.reach + 1, 0xff);
  buckets.entries = list<i32>(2 * nodeCount + slotCount);
  buckets.entryCount = buckets.top = 0;
  const sinks = annealer.cutCounts;
  const sources = sinks.from(nodeCount);
  let sinkCount = 0;
  let sourceCount = 0;
  for (let node = nodeCount - 1; node >= 0; node--) {
    if (tallies[node].outgoing === 0) sinks[sinkCount++] = node;
    else if (tallies[node].incoming === 0) sources[sourceCount++] = node;
    else buckets.file(buckets.entryCount++, node, buckets.keyOf(tallies[node].balance));
  }

  const batch = list<i32>(annealer.batch);
  // How many nodes of equal balance are chosen at once. It falls back to one when a choice has set many others free.
  let width = 1;
  let freed = 0;
  for (let front = 0, back = nodeCount - 1; front <= back; ) {
    let count = 0;
    const chooses = sinkCount + sourceCount === 0;
    if (chooses) width = freed > FREED_PER_CHOICE * width ? 1 : min(annealer.batch, 2 * width);
    for (let least = 0; count < select(width, annealer.batch, chooses); ) {
      const isSink = sinkCount > 0;
      let node = -1;
      if (isSink) node = sinks[--sinkCount];
      else if (sourceCount > 0) node = sources[--sourceCount];
      else if (chooses) node = buckets.highest(tallies, least);
      if (node < 0) break;
      least = buckets.top;
      if (tallies[node].outgoing === PLACED) continue;
      order[isSink ? back-- : front++] = batch[count++] = node;
      tallies[node].outgoing = PLACED;
    }
    freed = chooses ? 0 : freed + count;
    if (annealer.batch > 1) touch(annealer, tallies, batch, count);
    for (let i = 0; i < count; i++) {
      for (let slot = rows[2 * batch[i]], end = rows[2 * batch[i] + 2]; slot < end; slot++) {
        const neighbour = annealer.nodeOf(annealer.links[slot]);
        const tally = tallies[neighbour];
        if (tally.outgoing === PLACED) continue;
        tally.balance += unitsOf(annealer.weights[slot], perWeight);
        if (annealer.links[slot] & 1) {
          if (--tally.outgoing === 0) sinks[sinkCount++] = neighbour;
          continue;
        }
        tally.protectedIncoming -= <i32>(annealer.weights[slot] === f32.POSITIVE_INFINITY);
        if (--tally.incoming === 0) sources[sourceCount++] = neighbour;
        else buckets.file(buckets.entryCount++, neighbour, buckets.keyOf(tally.balance));
      }
    }
  }
  release(top);
}
