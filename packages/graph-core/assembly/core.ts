// Finds most of a giant component by sweeps over the arc list, which miss the cache far less than a depth-first walk.
import { Bytes, Ints, mark, release, zeros } from "./arena";

const REACHED: u8 = 1;
const REACHING: u8 = 2;
export const IN_CORE: u8 = REACHED | REACHING;
const MOST_SWEEPS = 24;
/** Sweeps go on while each multiplies what is known by this much, or adds this share of the nodes. */
const GROWTH = 1.5;
const WORTHWHILE_SHARE = 0.01;

/** A node with many arcs on both sides. */
function pivotOf(nodeCount: i32, arcCount: i32, sources: Ints, targets: Ints): i32 {
  const top = mark();
  const outgoing = zeros<u8>(nodeCount);
  const incoming = zeros<u8>(nodeCount);
  for (let arc = 0; arc < arcCount; arc++) {
    outgoing[sources[arc]] += <u8>(outgoing[sources[arc]] < 0xff);
    incoming[targets[arc]] += <u8>(incoming[targets[arc]] < 0xff);
  }
  let pivot = 0;
  for (let node = 0, most: u8 = 0; node < nodeCount; node++) {
    const fewer = min(outgoing[node], incoming[node]);
    pivot = select(node, pivot, fewer > most);
    most = max(most, fewer);
  }
  release(top);
  return pivot;
}

/** Gives `IN_CORE` to some nodes of one strongly connected component, and to no others. */
export function markCore(nodeCount: i32, arcCount: i32, sources: Ints, targets: Ints): Bytes {
  const marks = zeros<u8>(nodeCount);
  marks[pivotOf(nodeCount, arcCount, sources, targets)] = IN_CORE;
  for (let sweep = 0, known = 2; sweep < MOST_SWEEPS; sweep++) {
    for (let arc = 0; arc < arcCount; arc++) {
      const source = marks[sources[arc]];
      const target = marks[targets[arc]];
      marks[sources[arc]] = source | (target & REACHING);
      marks[targets[arc]] = target | (source & REACHED);
    }
    const before = known;
    known = 0;
    for (let node = 0; node < nodeCount; node++) known += popcnt(<i32>marks[node]);
    if (<f64>known < GROWTH * before && <f64>(known - before) < WORTHWHILE_SHARE * nodeCount) break;
  }
  return marks;
}
