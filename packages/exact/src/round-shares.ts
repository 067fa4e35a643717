import {
  type Digraph,
  feedbackOfOrder,
  identityOrder,
  makeMinimal,
  topologicalOrder,
  weightOf,
} from "@feedarc/graph-core";

/**
 * Makes an order from the share of each arc that a relaxation cuts. It cuts those arcs and the ones that `order` cuts,
 * then puts back what it can, the least cut first. Shares are told apart down to `resolution`.
 */
export function roundShares(
  graph: Digraph,
  order: Int32Array,
  shares: Float32Array | Float64Array,
  resolution: number,
): Int32Array {
  const cut = feedbackOfOrder(graph, order);
  const ranks = new Int32Array(graph.arcCount);
  for (let arc = 0; arc < ranks.length; arc++) {
    ranks[arc] = weightOf(graph, arc) === Infinity ? -1 : Math.round(shares[arc] / resolution);
  }
  const tryOrder = identityOrder(graph.arcCount)
    .filter((arc) => cut[arc] || ranks[arc] > 0)
    .sort((a, b) => ranks[a] - ranks[b] || cut[a] - cut[b] || weightOf(graph, b) - weightOf(graph, a) || a - b);
  for (const arc of tryOrder) cut[arc] = 1;
  return topologicalOrder(graph, makeMinimal(graph, cut, { tryOrder, order })) as Int32Array;
}
