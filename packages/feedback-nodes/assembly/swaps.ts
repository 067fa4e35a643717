// A move that looks at the cycles themselves, and not at the order: a removed node comes back in exchange for any one
// node that lies on all the cycles that it would close, or for none. What it reaches is then moved past it.
// The search runs forward or backward. It sees positions as keys, which rise in its direction.

import { none } from "../../graph-core/assembly/arena";
import { REMOVED, TOP } from "./constants";
import { first, last } from "./gaps";
import {
  draw,
  evict,
  insert,
  links,
  nodeAt,
  nodeCount,
  positionAt,
  positions,
  rowAt,
  rows,
  SUCCESSORS,
  scratch,
  spend,
  stamps,
  weightOf,
} from "./state";

const NO_PATH = 0;
const GAVE_UP = -1;
const NO_NODE = -1;
/** What an arc visit of these searches takes, against one of a plain scan. */
const VISIT_WORK = 7;

let ahead = SUCCESSORS;
/** The key of the furthest goal, and the least key beyond it that the search has seen. */
let horizon = 0;
let beyond = 0;
let visitsLeft = 0;
/** A node's first stamp is `stamp` once reached, or one more on the path. Its second is `goal` if it closes a cycle. */
let stamp = 0;
let goal = 0;
let path = none<i32>();
let cursors = none<i32>();
/** The nodes that lead to no goal, each after all that it reaches. */
let finished = none<i32>();
let finishedCount = 0;
let stack = none<i32>();

export function resetSearches(): void {
  stamps.fill(2 * nodeCount, 0);
  stamp = 0;
  path = scratch;
  cursors = path.from(nodeCount);
  finished = cursors.from(nodeCount);
  stack = finished.from(nodeCount);
}

/** Also turns a key back into a position. */
function keyOf(position: i32): i32 {
  return ahead === SUCCESSORS ? position : TOP - position;
}

/** Depth first from the node to a goal. Returns the number of arcs of `path`, or NO_PATH, or GAVE_UP. */
function findPath(node: i32): i32 {
  stamp += 2;
  finishedCount = 0;
  beyond = TOP;
  path[0] = node;
  cursors[0] = rows[3 * node + ahead];
  for (let depth = 0; depth >= 0; ) {
    const end = rows[3 * path[depth] + ahead + 1];
    let slot = cursors[depth];
    let next = NO_NODE;
    while (slot < end && next === NO_NODE) {
      const other = links[slot++] >> 2;
      const position = positions[other];
      visitsLeft--;
      if (position === REMOVED) continue;
      if (keyOf(position) > horizon) beyond = min(beyond, keyOf(position));
      else if (stamps[2 * other] !== stamp) next = other;
    }
    if (next === NO_NODE) {
      finished[finishedCount++] = path[depth--];
      continue;
    }
    if (visitsLeft < 0) return GAVE_UP;
    cursors[depth++] = slot;
    stamps[2 * next] = stamp;
    path[depth] = next;
    cursors[depth] = rows[3 * next + ahead];
    if (stamps[2 * next + 1] === goal) return depth;
  }
  return NO_PATH;
}

/** The furthest key on the path that a node reaches by ways off the path, or TOP if one of them ends at a goal. */
function furthestFrom(start: i32): i32 {
  let furthest = 0;
  stack[0] = start;
  for (let size = 1; size > 0; ) {
    const node = stack[--size];
    const end = rowAt(node, ahead + 1);
    for (let slot = rowAt(node, ahead); slot < end; slot += 4) {
      const position = positionAt(slot);
      const other = nodeAt(slot);
      visitsLeft--;
      if (position === REMOVED || keyOf(position) > horizon || stamps[2 * other] === stamp) continue;
      if (stamps[2 * other] === stamp + 1) furthest = max(furthest, keyOf(position));
      else if (stamps[2 * other + 1] === goal || visitsLeft < 0) return TOP;
      else {
        stamps[2 * other] = stamp;
        stack[size++] = other;
      }
    }
  }
  return furthest;
}

/** A node of the path that nothing leads around and that weighs at most `limit`. One with more arcs is likelier. */
function findCut(length: i32, limit: i64): i32 {
  for (let i = 1; i <= length; i++) stamps[2 * path[i]] = stamp + 1;
  let cut = NO_NODE;
  let allChances: f64 = 0;
  let furthest = 0;
  for (let i = 1; i <= length && furthest < TOP; i++) {
    furthest = max(furthest, furthestFrom(path[i - 1]));
    const node = path[i];
    if (furthest > keyOf(positions[node]) || weightOf(node) > limit) continue;
    const chances = f64(rows[3 * node + 1] - rows[3 * node]) * f64(rows[3 * node + 2] - rows[3 * node + 1]);
    allChances += chances;
    if (f64(draw()) * allChances <= chances * f64(u32.MAX_VALUE)) cut = node;
  }
  return cut;
}

/** Follows `fewestEvictions`, which found a conflict. Gives up after `reach` arc visits. */
export function trySwap(node: i32, limit: i64, reach: i32): bool {
  if (stamp > TOP) resetSearches();
  ahead = <i32>(draw() >> 31);
  horizon = keyOf(ahead === SUCCESSORS ? last : first);
  goal = ++stamp;
  const end = rowAt(node, 2 - ahead);
  for (let slot = rowAt(node, 1 - ahead); slot < end; slot += 4) stamps[2 * nodeAt(slot) + 1] = goal;
  visitsLeft = reach;
  const length = findPath(node);
  const cut = length > 0 ? findCut(length, limit) : NO_NODE;
  spend(VISIT_WORK * (reach - visitsLeft) + 30);
  if (length !== NO_PATH && cut === NO_NODE) return false;

  if (cut !== NO_NODE) {
    const position = positions[cut];
    positions[cut] = REMOVED;
    visitsLeft = TOP;
    findPath(node);
    spend(VISIT_WORK * (TOP - visitsLeft));
    positions[cut] = position;
  }
  const step = (beyond - horizon) / (finishedCount + 1);
  if (step === 0) return false;
  if (cut !== NO_NODE) evict(cut);
  for (let i = 0; i < finishedCount - 1; i++) {
    positions[finished[i]] = keyOf(horizon + step * (finishedCount - i));
  }
  insert(node, keyOf(horizon + step));
  return true;
}
