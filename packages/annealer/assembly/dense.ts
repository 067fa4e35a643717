// Best-position insertion on a matrix. test/dense.test.ts holds it to the plain definition.
//
// `matrix[u * size + v]` is the weight from u to v less the weight from v to u, in whole units. So moving u from just
// before v to just after it adds that entry to the cost, and the cost of an order is the sum of the positive entries
// that point backward.
import { take } from "../../graph-core/assembly/arena";
import { below, get, nextRandom, set } from "./memory";

export { exhausted, reset, take } from "../../graph-core/assembly/arena";

export let matrix: usize = 0;
export let order: usize = 0;
/** Nodes whose best place was sought. */
export let tried: f64 = 0;

let size: i32 = 0;
let turns: usize = 0;
let places: usize = 0;

export function reserve(nodes: i32): void {
  size = nodes;
  tried = 0;
  order = take(nodes, 4);
  turns = take(nodes, 4);
  places = take(nodes, 4);
  matrix = take(nodes * nodes, 4);
}

function rowOf(node: i32): usize {
  return matrix + 4 * <usize>(size * node);
}

export function cost(): f64 {
  const list = order;
  let total: i64 = 0;
  for (let place = 0; place < size; place++) {
    const row = rowOf(get(list, place));
    for (let before = 0; before < place; before++) total += max(0, get(row, get(list, before)));
  }
  return <f64>total;
}

/** Moves the nodes, in a random turn, each to its best place, until none can gain. */
export function descend(seed: u32): void {
  const list = order;
  const count = size;
  const placeOf = places;
  let bits = seed;
  for (let place = 0; place < count; place++) {
    bits = nextRandom(bits);
    const other = below(bits, place + 1);
    set(turns, place, get(turns, other));
    set(turns, other, place);
    set(placeOf, get(list, place), place);
  }
  let tries = 0;
  for (let idle = 0, turn = 0; idle < count; idle++, tries++) {
    const node = get(turns, turn);
    turn = select(0, turn + 1, turn + 1 === count);
    const place = get(placeOf, node);
    const row = rowOf(node);
    // The change in the high bits and the place in the low 16, so that one comparison keeps both.
    let best: i64 = place;
    let key: i64 = place;
    for (let other = place - 1; other >= 0; other--) {
      key -= ((<i64>get(row, get(list, other))) << 16) + 1;
      best = min(best, key);
    }
    key = place;
    for (let other = place + 1; other < count; other++) {
      key += ((<i64>get(row, get(list, other))) << 16) + 1;
      best = min(best, key);
    }
    if (best >= 0) continue;
    const goal = <i32>best & 0xffff;
    const step = select(1, -1, goal > place);
    for (let at = place; at !== goal; at += step) {
      const shifted = get(list, at + step);
      set(list, at, shifted);
      set(placeOf, shifted, at);
    }
    set(list, goal, node);
    set(placeOf, node, goal);
    idle = 0;
  }
  tried += tries;
}
