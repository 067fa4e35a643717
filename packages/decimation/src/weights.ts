import type { Digraph } from "@feedarc/graph-core";

/** The median of the finite weights above 0, or 1 if there is none. A few huge weights do not move it. */
export function medianWeight({ weights }: Digraph): number {
  const sorted = weights?.filter((weight) => weight > 0 && Number.isFinite(weight)).sort();
  return sorted?.length ? sorted[sorted.length >> 1] : 1;
}

/** The same graph with its weights counted in `unit`s. */
export function inWeightUnit(graph: Digraph, unit: number): Digraph {
  if (unit === 1) return graph;
  const weights = graph.weights ?? new Float64Array(graph.arcCount).fill(1);
  return { ...graph, weights: weights.map((weight) => weight / unit) };
}
