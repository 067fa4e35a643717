// Changes the order of the kept nodes and nothing else. One order shows conflicts that are no cycles, and a search
// that stays in it ends far from the optimum.

import { below } from "../../graph-core/assembly/random";
import { REMOVED, TOP } from "./constants";
import {
  draw,
  nodeAt,
  nodeCount,
  PARTNERS,
  PREDECESSORS,
  positionAt,
  positions,
  rowAt,
  SUCCESSORS,
  scratch,
  slotsBetween,
  spend,
} from "./state";

/** A node goes within 2^-10 of a gap's width from its end. Nearer mixes the order faster, but uses up the room. */
const EDGE_BITS = 10;

/** A position at either end of a gap that has room. */
export function atEdge(low: i32, high: i32): i32 {
  const offset = 1 + below(draw(), ((high - low - 2) >> EDGE_BITS) + 1);
  return draw() >> 31 ? low + offset : high - offset;
}

/** Moves a kept node up to its first successor or down to its last predecessor. */
export function drift(node: i32): void {
  const successors = rowAt(node, SUCCESSORS);
  const partners = rowAt(node, PARTNERS);
  let slot = rowAt(node, PREDECESSORS);
  if (slot === partners) return;
  spend(slotsBetween(slot, partners) + 12);
  let low = 0;
  let high: u32 = TOP;
  for (; slot < successors; slot += 4) low = max(low, positionAt(slot));
  for (; slot < partners; slot += 4) high = min(high, <u32>positionAt(slot));
  positions[node] = atEdge(low, high);
}

/** Sorts the kept nodes afresh, depth first from the sources or from the sinks, and spaces them evenly. */
export function resort(): void {
  const behind = <i32>(draw() >> 31);
  const ahead = 1 - behind;
  const waiting = scratch;
  const stack = scratch.from(nodeCount);
  const spacing = TOP / (nodeCount + 1);
  let size = 0;
  for (let node = 0; node < nodeCount; node++) {
    waiting[node] = -1;
    if (positions[node] === REMOVED) continue;
    let count = 0;
    const end = rowAt(node, behind + 1);
    for (let slot = rowAt(node, behind); slot < end; slot += 4) count += <i32>(positionAt(slot) !== REMOVED);
    spend(slotsBetween(rowAt(node, PREDECESSORS), rowAt(node, PARTNERS)) + 30);
    waiting[node] = count;
    if (count > 0) continue;
    const other = below(draw(), size + 1);
    stack[size] = stack[other];
    size++;
    stack[other] = node;
  }
  for (let position = spacing; size > 0; position += spacing) {
    const node = stack[--size];
    positions[node] = behind === PREDECESSORS ? position : TOP - position;
    const end = rowAt(node, ahead + 1);
    for (let slot = rowAt(node, ahead); slot < end; slot += 4) {
      const left = waiting[nodeAt(slot)] - 1;
      waiting[nodeAt(slot)] = left;
      if (left === 0) stack[size++] = nodeAt(slot);
    }
  }
}
