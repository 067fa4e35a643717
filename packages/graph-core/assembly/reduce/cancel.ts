import { Ints, list, mark, none, records, release, zeros } from "../arena";
import { group } from "../grouping";
import { scramble } from "../random";
import { DROPPED, Stage } from "./stage";

/** What a node has seen of the arcs that join it to the lower node whose turn it is. */
@unmanaged
class Seen {
  lower: i32;
  first: i32;
  /** The first that runs the other way, or -1. */
  opposite: i32;
}

/** A slot of the table in `listSuspects` for the two ends of an arc, whichever way it runs. */
function slotOf(source: i32, target: i32, bits: i32): i32 {
  return <i32>(scramble(scramble(min(source, target)) + <u32>max(source, target)) >> (32 - bits));
}

/** Lists all arcs that share both ends with another, and a few more, and counts them. The rest need no sorting. */
function listSuspects(stage: Stage, suspects: Ints): i32 {
  const top = mark();
  const arcCount = stage.arcCount;
  const sources = stage.sources;
  const targets = stage.targets;
  // Four to eight slots an arc, of two bits each: met once, and met again.
  const bits = min(31, 34 - clz(arcCount));
  const table = zeros<u8>(1 << (bits - 2));
  for (let arc = 0; arc < arcCount; arc++) suspects[arc] = slotOf(sources[arc], targets[arc], bits);
  for (let arc = 0; arc < arcCount; arc++) {
    const slot = suspects[arc];
    const once = 1 << (2 * (slot & 3));
    const known = <i32>table[slot >> 2];
    table[slot >> 2] = <u8>(known | once | ((known & once) << 1));
  }
  // Apart from the listing, so that no write waits for the table.
  for (let arc = 0; arc < arcCount; arc++) {
    const slot = suspects[arc];
    suspects[arc] = (<i32>table[slot >> 2] >> (2 * (slot & 3) + 1)) & 1;
  }
  let count = 0;
  for (let arc = 0; arc < arcCount; arc++) {
    const isSuspect = suspects[arc];
    suspects[count] = arc;
    count += isSuspect;
  }
  release(top);
  return count;
}

/**
 * Drops self-loops and arcs of weight 0, adds up repeats, and takes the lighter weight off both arcs of an opposite
 * pair. Returns whether that may have broken a component.
 */
export function cancelArcs(stage: Stage): bool {
  const top = mark();
  const arcCount = stage.arcCount;
  const sources = stage.sources;
  const targets = stage.targets;
  const weights = stage.weights;
  const flags = stage.flags;
  const sorted = list<i32>(arcCount);
  const count = listSuspects(stage, sorted);
  const keys = mark();
  const suspects = list<i32>(count).copy(sorted, count);
  const lowerEnds = list<i32>(count);
  for (let i = 0; i < count; i++) lowerEnds[i] = min(sources[suspects[i]], targets[suspects[i]]);
  group(stage.nodeCount, count, lowerEnds, suspects, none<u8>(), sorted);
  release(keys);

  const seen = records<Seen>(stage.nodeCount);
  for (let node = 0; node < stage.nodeCount; node++) seen[node].lower = -1;
  // A pair is noted after both its arcs were read, so the list of pairs can overwrite the list of arcs.
  const pairs = sorted;
  let pairEnd = 0;
  for (let i = 0; i < count; i++) {
    const arc = sorted[i];
    const source = sources[arc];
    const lower = min(source, targets[arc]);
    const entry = seen[max(source, targets[arc])];
    if (entry.lower !== lower) {
      entry.lower = lower;
      entry.first = arc;
      entry.opposite = -1;
      continue;
    }
    const same = sources[entry.first] === source ? entry.first : entry.opposite;
    if (same >= 0) {
      weights[same] += weights[arc];
      flags[arc] |= DROPPED;
    } else {
      entry.opposite = arc;
      pairs[pairEnd++] = entry.first;
      pairs[pairEnd++] = arc;
    }
  }
  for (let i = 0; i < pairEnd; i += 2) {
    const lighter = min(weights[pairs[i]], weights[pairs[i + 1]]);
    stage.pay(lighter);
    weights[pairs[i]] -= lighter;
    weights[pairs[i + 1]] -= lighter;
  }
  let severed = false;
  for (let arc = 0; arc < arcCount; arc++) {
    if ((weights[arc] > 0 && sources[arc] !== targets[arc]) || flags[arc] >= DROPPED) continue;
    if (weights[arc] > 0) stage.pay(weights[arc]);
    flags[arc] |= DROPPED;
    severed = true;
  }
  stage.compact(none<i32>());
  release(top);
  return severed;
}
