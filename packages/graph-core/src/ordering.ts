import type { Digraph } from "./graph.js";

/** The answer of a method package: every node once. The arcs that point backward in it are cut. */
export interface Ordering {
  readonly order: Int32Array;
  readonly cost: number;
}

/** Whether sums of the finite weights are exact whole numbers, so that a bound may be rounded up. */
export function hasWholeWeights({ weights }: Digraph): boolean {
  let total = 0;
  for (let arc = 0; weights && arc < weights.length; arc++) {
    const weight = weights[arc];
    if (weight === Number.POSITIVE_INFINITY) continue;
    if (!Number.isInteger(weight)) return false;
    total += weight;
  }
  return total <= Number.MAX_SAFE_INTEGER;
}
