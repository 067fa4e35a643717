// The cheapest place for a removed node in the present order.

import { below } from "../../graph-core/assembly/random";
import { REMOVED, TOP } from "./constants";
import {
  draw,
  nodeAt,
  PARTNERS,
  PREDECESSORS,
  positionAt,
  rowAt,
  SUCCESSORS,
  scratch,
  slotsBetween,
  spend,
  weightOf,
} from "./state";

/** A node with more possible conflicts than this is not placed, since sorting them takes quadratic time. */
const MOST_CONFLICTS = 256;

/** The last kept predecessor's position and the first kept successor's, after `fewestEvictions`. */
export let last = 0;
export let first = 0;
/** The ends of the gap that `cheapestGap` chose. */
export let gapLow = 0;
export let gapHigh = 0;

/** 0, 1, or 2 for two or more. The last two predecessors and the first two successors tell, without a branch. */
export function fewestEvictions(node: i32): i32 {
  const successors = rowAt(node, SUCCESSORS);
  const partners = rowAt(node, PARTNERS);
  let slot = rowAt(node, PREDECESSORS);
  spend(slotsBetween(slot, partners) + 12);
  let highest = 0;
  let secondHighest = 0;
  let lowest: u32 = TOP;
  let secondLowest: u32 = TOP;
  for (; slot < successors; slot += 4) {
    const position = positionAt(slot);
    secondHighest = max(secondHighest, min(highest, position));
    highest = max(highest, position);
  }
  for (; slot < partners; slot += 4) {
    const position = <u32>positionAt(slot);
    secondLowest = min(secondLowest, max(lowest, position));
    lowest = min(lowest, position);
  }
  last = highest;
  first = lowest;
  if (last < first) return 0;
  return secondHighest < first || last < <i32>secondLowest ? 1 : 2;
}

/** Keeps `scratch` sorted. An entry has a position in its high half, and twice a node plus its row in the low half. */
function addConflict(count: i32, position: i32, node: i32, row: i32): void {
  const entry = ((<i64>position) << 32) | <i64>(2 * node + row);
  let at = scratch.addressOf(2 * count);
  for (; at > scratch.addressOf(0) && load<i64>(at - 8) > entry; at -= 8) store<i64>(at, load<i64>(at - 8));
  store<i64>(at, entry);
}

/** The least weight of one-way neighbours that the node must evict, or more than `limit`. Follows `fewestEvictions`. */
export function cheapestGap(node: i32, limit: i64): i64 {
  if (last < first) {
    gapLow = last;
    gapHigh = first;
    return first - last > 1 ? 0 : limit + 1;
  }
  const successors = rowAt(node, SUCCESSORS);
  const partners = rowAt(node, PARTNERS);
  let slot = rowAt(node, PREDECESSORS);
  let count = 0;
  let evicted: i64 = 0;
  let low = 0;
  let high = TOP;
  spend(3 * slotsBetween(slot, partners) + 30);
  for (; slot < partners; slot += 4) {
    const position = positionAt(slot);
    if (position === REMOVED) continue;
    const row = slot < successors ? PREDECESSORS : SUCCESSORS;
    if (row === PREDECESSORS && position < first) low = max(low, position);
    else if (row === SUCCESSORS && position > last) high = min(high, position);
    else if (count === MOST_CONFLICTS) return limit + 1;
    else {
      addConflict(count++, position, nodeAt(slot), row);
      if (row === PREDECESSORS) evicted += weightOf(nodeAt(slot));
    }
  }
  let least = limit + 1;
  let ties = 0;
  for (let i = 0; i <= count; i++) {
    const next = i < count ? scratch[2 * i + 1] : high;
    if (evicted <= least && next - low > 1) {
      ties = evicted < least ? 1 : ties + 1;
      least = evicted;
      if (below(draw(), ties) === 0) {
        gapLow = low;
        gapHigh = next;
      }
    }
    if (i === count) break;
    const entry = scratch[2 * i];
    evicted += (entry & 1) === SUCCESSORS ? weightOf(entry >> 1) : -weightOf(entry >> 1);
    low = next;
  }
  return least;
}
