// Eades, Lin and Smyth (1993), in linear time: sinks go to the back, sources to the front, and otherwise the node
// whose outgoing weight most exceeds its incoming weight goes to the front. test/kernel.test.ts holds it to that.
import { Floats, Ints, list, mark, Records, records, release } from "../../../graph-core/assembly/arena";
import { Annealer, state } from "./state";

/** With weights, balances are told apart down to this share of the mean weight. */
const RESOLUTION: f32 = 1.0 / 8;
/** What a protected arc adds to a balance, in mean weights. */
const PROTECTED: f32 = 4;
const PLACED = -1;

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

  /** The node of the highest balance that no protected arc holds back. */
  highest(tallies: Records<Tally>): i32 {
    let found = -1;
    while (found < 0) {
      while (this.heads[this.top] < 0) this.top--;
      const entry = this.heads[this.top];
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

  for (let front = 0, back = nodeCount - 1; front <= back; ) {
    const isSink = sinkCount > 0;
    const node = isSink ? sinks[--sinkCount] : sourceCount > 0 ? sources[--sourceCount] : buckets.highest(tallies);
    if (tallies[node].outgoing === PLACED) continue;
    order[isSink ? back-- : front++] = node;
    tallies[node].outgoing = PLACED;
    const start = rows[2 * node];
    const end = rows[2 * node + 2];
    // Loading them all first lets the cache misses overlap.
    let touched = 0;
    for (let slot = start; slot < end; slot++) touched |= tallies[annealer.nodeOf(annealer.links[slot])].incoming;
    if (touched < 0) unreachable();
    for (let slot = start; slot < end; slot++) {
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
  release(top);
}
