import { type ArcPairs, type Digraph, pairArcs, weightOf } from "@feedarc/graph-core";
import type { PackedCycle } from "./options.js";

/** A graph's arcs with repeats pooled on the first of them, and the cycles of one or two arcs taken out. */
export interface PooledArcs extends ArcPairs {
  readonly pooled: Float64Array;
  /** The pooled weights, less the amounts of `shortCycles`. */
  readonly remaining: Float64Array;
  /** Each self-loop and opposite pair, with the amount that every answer pays for it. */
  readonly shortCycles: PackedCycle[];
}

export function poolArcs(graph: Digraph): PooledArcs {
  const { arcCount, sources, targets } = graph;
  const { first, opposite } = pairArcs(graph);
  const pooled = new Float64Array(arcCount);
  for (let arc = 0; arc < arcCount; arc++) pooled[first[arc]] += weightOf(graph, arc);
  const remaining = pooled.slice();
  const shortCycles: PackedCycle[] = [];
  for (let arc = 0; arc < arcCount; arc++) {
    const other = sources[arc] === targets[arc] ? arc : opposite[arc];
    if (other < arc) continue;
    const amount = Math.min(pooled[arc], pooled[other]);
    if (amount === 0 || amount === Infinity) continue;
    remaining[arc] = pooled[arc] - amount;
    remaining[other] = pooled[other] - amount;
    shortCycles.push({ nodes: other === arc ? [sources[arc]] : [sources[arc], targets[arc]], amount });
  }
  return { first, opposite, pooled, remaining, shortCycles };
}
