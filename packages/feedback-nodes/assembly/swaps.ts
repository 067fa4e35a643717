// A move that looks at the cycles themselves, and not at the order: a removed node comes back in exchange for any one
// node that lies on all the cycles that it would close, or for none. What it reaches is then moved past it.
// The search runs forward or backward. It sees positions as keys, which rise in its direction.
import { below, get, set } from "../../annealer/assembly/memory";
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
  REMOVED,
  rowAt,
  rows,
  SUCCESSORS,
  scratch,
  spend,
  stamps,
  TOP,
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
let path: usize = 0;
let cursors: usize = 0;
/** The nodes that lead to no goal, each after all that it reaches. */
let finished: usize = 0;
let finishedCount = 0;
let stack: usize = 0;

export function resetSearches(): void {
  const bytes: usize = 4 * <usize>nodeCount;
  memory.fill(stamps, 0, 2 * bytes);
  stamp = 0;
  path = scratch;
  cursors = path + bytes;
  finished = cursors + bytes;
  stack = finished + bytes;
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
  set(path, 0, node);
  set(cursors, 0, get(rows, 3 * node + ahead));
  for (let depth = 0; depth >= 0; ) {
    const end = get(rows, 3 * get(path, depth) + ahead + 1);
    let slot = get(cursors, depth);
    let next = NO_NODE;
    while (slot < end && next === NO_NODE) {
      const other = get(links, slot++) >> 2;
      const position = get(positions, other);
      visitsLeft--;
      if (position === REMOVED) continue;
      if (keyOf(position) > horizon) beyond = min(beyond, keyOf(position));
      else if (get(stamps, 2 * other) !== stamp) next = other;
    }
    if (next === NO_NODE) {
      set(finished, finishedCount++, get(path, depth--));
      continue;
    }
    if (visitsLeft < 0) return GAVE_UP;
    set(cursors, depth++, slot);
    set(stamps, 2 * next, stamp);
    set(path, depth, next);
    set(cursors, depth, get(rows, 3 * next + ahead));
    if (get(stamps, 2 * next + 1) === goal) return depth;
  }
  return NO_PATH;
}

/** The furthest key on the path that a node reaches by ways off the path, or TOP if one of them ends at a goal. */
function furthestFrom(start: i32): i32 {
  let furthest = 0;
  set(stack, 0, start);
  for (let size = 1; size > 0; ) {
    const node = get(stack, --size);
    const end = rowAt(node, ahead + 1);
    for (let slot = rowAt(node, ahead); slot < end; slot += 4) {
      const position = positionAt(slot);
      const other = nodeAt(slot);
      visitsLeft--;
      if (position === REMOVED || keyOf(position) > horizon || get(stamps, 2 * other) === stamp) continue;
      if (get(stamps, 2 * other) === stamp + 1) furthest = max(furthest, keyOf(position));
      else if (get(stamps, 2 * other + 1) === goal || visitsLeft < 0) return TOP;
      else {
        set(stamps, 2 * other, stamp);
        set(stack, size++, other);
      }
    }
  }
  return furthest;
}

/** A random node of the path that nothing leads around and that weighs at most `limit`. */
function findCut(length: i32, limit: i64): i32 {
  for (let i = 1; i <= length; i++) set(stamps, 2 * get(path, i), stamp + 1);
  let cut = NO_NODE;
  let ties = 0;
  let furthest = 0;
  for (let i = 1; i <= length && furthest < TOP; i++) {
    furthest = max(furthest, furthestFrom(get(path, i - 1)));
    const node = get(path, i);
    if (furthest <= keyOf(get(positions, node)) && weightOf(node) <= limit && below(draw(), ++ties) === 0) cut = node;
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
  for (let slot = rowAt(node, 1 - ahead); slot < end; slot += 4) set(stamps, 2 * nodeAt(slot) + 1, goal);
  visitsLeft = reach;
  const length = findPath(node);
  const cut = length > 0 ? findCut(length, limit) : NO_NODE;
  spend(VISIT_WORK * (reach - visitsLeft) + 30);
  if (length !== NO_PATH && cut === NO_NODE) return false;

  if (cut !== NO_NODE) {
    const position = get(positions, cut);
    set(positions, cut, REMOVED);
    visitsLeft = TOP;
    findPath(node);
    spend(VISIT_WORK * (TOP - visitsLeft));
    set(positions, cut, position);
  }
  const step = (beyond - horizon) / (finishedCount + 1);
  if (step === 0) return false;
  if (cut !== NO_NODE) evict(cut);
  for (let i = 0; i < finishedCount - 1; i++) {
    set(positions, get(finished, i), keyOf(horizon + step * (finishedCount - i)));
  }
  insert(node, keyOf(horizon + step));
  return true;
}
