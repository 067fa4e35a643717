import { list, mark, none, records, release } from "../arena";
import { group } from "../grouping";
import { DROPPED, Stage } from "./stage";

/** What a node has seen of the arcs that join it to the lower node whose turn it is. */
@unmanaged
class Seen {
  lower: i32;
  first: i32;
  /** The first that runs the other way, or -1. */
  opposite: i32;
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
  const keys = mark();
  const lowerEnds = list<i32>(arcCount);
  for (let arc = 0; arc < arcCount; arc++) lowerEnds[arc] = min(sources[arc], targets[arc]);
  group(stage.nodeCount, arcCount, lowerEnds, none<i32>(), none<u8>(), sorted);
  release(keys);

  const seen = records<Seen>(stage.nodeCount);
  for (let node = 0; node < stage.nodeCount; node++) seen[node].lower = -1;
  // A pair is noted after both its arcs were read, so the list of pairs can overwrite the list of arcs.
  const pairs = sorted;
  let pairEnd = 0;
  for (let i = 0; i < arcCount; i++) {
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
