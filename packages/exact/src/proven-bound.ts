// The arithmetic behind a certificate, in flat arrays, since it may have millions of cycles.
import { type Graph, InputError, identityOrder } from "@feedarc/graph-core";
import { sortByKey } from "@feedarc/graph-core/internal";
import type { FlatCycles } from "./flat-cycles.js";
import type { PooledArcs } from "./pooled.js";
import { loadsOf } from "./repair.js";
import { BOUND_TOLERANCE, type Grid, gridOf, roundBound } from "./rounding.js";

export const arcName = (source: string, target: string): string =>
  `${JSON.stringify(source)} -> ${JSON.stringify(target)}`;

const isSameSum = (a: number, b: number): boolean => Math.abs(a - b) <= a * BOUND_TOLERANCE;

/** Many weights may add up to more than a grid can count, where the distinct ones do not. */
function gridOfDistinct(weights: Float64Array): Grid {
  const grid = gridOf(weights);
  return grid.step > 0 ? grid : gridOf(weights.toSorted().filter((weight, i, all) => weight !== all[i - 1]));
}

/** What the cycles prove. Throws if they overload an arc. */
export function provenBound(graph: Graph, { pooled, remaining }: PooledArcs, cycles: FlatCycles): number {
  const { count, starts, arcs } = cycles;
  loadsOf(cycles, cycles.amounts, graph.arcCount).forEach((load, arc) => {
    if (load <= pooled[arc] * (1 + BOUND_TOLERANCE)) return;
    const name = arcName(graph.ids[graph.sources[arc]], graph.ids[graph.targets[arc]]);
    throw new InputError(`The certificate's cycles put ${load} on the arc ${name}, which weighs ${pooled[arc]}.`);
  });

  // A self-loop or an opposite pair at its full amount is paid in any order; the rest is rounded on what they leave.
  const weights = pooled.slice();
  const amounts = cycles.amounts.slice();
  const parts: number[] = [];
  for (let cycle = 0; cycle < count; cycle++) {
    if (starts[cycle + 1] - starts[cycle] > 2) continue;
    const own = arcs.subarray(starts[cycle], starts[cycle + 1]);
    const lightest = own.find((arc) => remaining[arc] === 0 && isSameSum(weights[arc], amounts[cycle]));
    if (lightest === undefined) continue;
    parts.push(weights[lightest]);
    for (const arc of own) weights[arc] = remaining[arc];
    amounts[cycle] = 0;
  }

  const terms = parts.concat(boundsOfGroups({ ...cycles, amounts }, weights));
  const total = terms.reduce((sum, term) => sum + term, 0);
  const grid = gridOf(graph.weights);
  if (grid.step > 0 && grid.error === 0) return total;
  return roundBound(total, grid, terms.length + graph.arcCount);
}

/** Splits the cycles so that no two groups share an arc. Each group's arcs then pay for it alone, so it rounds up alone. */
function boundsOfGroups(cycles: FlatCycles, weights: Float64Array): number[] {
  const { count, starts, arcs, amounts } = cycles;
  const loads = loadsOf(cycles, amounts, weights.length);
  const groupOf = groupsOf(cycles, weights.length);
  const values = new Float64Array(weights.length);
  const sizes = new Int32Array(weights.length);
  for (let cycle = 0; cycle < count; cycle++) {
    if (amounts[cycle] === 0) continue;
    // An overload within the tolerance is forgiven, but not counted.
    let share = 1;
    for (let i = starts[cycle]; i < starts[cycle + 1]; i++)
      share = Math.min(share, weights[arcs[i]] / loads[arcs[i]] || 0);
    values[groupOf[arcs[starts[cycle]]]] += amounts[cycle] * share;
    sizes[groupOf[arcs[starts[cycle]]]]++;
  }
  const used = sortByKey(
    identityOrder(weights.length).filter((arc) => loads[arc] > 0),
    groupOf,
    weights.length,
  );
  const usedWeights = new Float64Array(used).map((arc) => weights[arc]);
  const bounds: number[] = [];
  for (let first = 0, end = 0; first < used.length; first = end) {
    const group = groupOf[used[first]];
    while (end < used.length && groupOf[used[end]] === group) end++;
    bounds.push(roundBound(values[group], gridOfDistinct(usedWeights.subarray(first, end)), sizes[group]));
  }
  return bounds;
}

/** For each arc, the one that stands for all that cycles of positive amount tie to it. */
function groupsOf({ count, starts, arcs, amounts }: FlatCycles, arcCount: number): Int32Array {
  const parents = identityOrder(arcCount);
  const rootOf = (arc: number): number => {
    let root = arc;
    for (; parents[root] !== root; root = parents[root]) parents[root] = parents[parents[root]];
    return root;
  };
  for (let cycle = 0; cycle < count; cycle++) {
    if (amounts[cycle] === 0) continue;
    const root = rootOf(arcs[starts[cycle]]);
    for (let i = starts[cycle] + 1; i < starts[cycle + 1]; i++) parents[rootOf(arcs[i])] = root;
  }
  return parents.map((_, arc) => rootOf(arc));
}
