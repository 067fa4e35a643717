// Single passes over the arcs. In a short run, plain JavaScript spends longer on warming up for them than on the work.
import { Bytes, Doubles, Ints, list } from "./arena";

export let leastWeight: f64 = 0;
/** The greatest common divisor of the finite weights if they and their sum are whole numbers, exactly. Otherwise -1. */
export let divisor: f64 = 0;

export function surveyWeights(count: i32, weights: Doubles): void {
  let least = f64.POSITIVE_INFINITY;
  let total: f64 = 0;
  let common: u64 = 0;
  let isWhole = true;
  for (let arc = 0; arc < count; arc++) {
    const weight = weights[arc];
    least = select(weight, least, weight < least);
    if (weight === f64.POSITIVE_INFINITY) continue;
    total += weight;
    isWhole = isWhole && floor(weight) === weight && total <= f64.MAX_SAFE_INTEGER;
    for (let rest = isWhole && common !== 1 ? <u64>weight : 0; rest > 0; ) {
      const next = common % rest;
      common = rest;
      rest = next;
    }
  }
  leastWeight = least;
  divisor = isWhole ? <f64>common : -1;
}

/** Marks the arcs that do not point forward, and returns their weight as `costOf` adds it up. `weights` may be none. */
export function weighOrder(
  nodeCount: i32,
  arcCount: i32,
  sources: Ints,
  targets: Ints,
  weights: Doubles,
  order: Ints,
  feedback: Bytes,
): f64 {
  const positions = list<i32>(nodeCount);
  for (let position = 0; position < nodeCount; position++) positions[order[position]] = position;
  let count = 0;
  for (let arc = 0; arc < arcCount; arc++) {
    const cut = <i32>(positions[sources[arc]] >= positions[targets[arc]]);
    feedback[arc] = <u8>cut;
    count += cut;
  }
  if (changetype<usize>(weights) === 0) return count;
  let sum: f64 = 0;
  let lost: f64 = 0;
  for (let arc = 0; arc < arcCount; arc++) {
    if (!feedback[arc]) continue;
    const weight = weights[arc];
    const next = sum + weight;
    lost += sum >= weight ? sum - next + weight : weight - next + sum;
    sum = next;
  }
  return sum < f64.POSITIVE_INFINITY ? sum + lost : sum;
}

/** Lists the members of a set, and counts them. */
export function listMembers(count: i32, mask: Bytes, members: Ints): i32 {
  let length = 0;
  for (let item = 0; item < count; item++) {
    members[length] = item;
    length += <i32>(mask[item] !== 0);
  }
  return length;
}
