// The quick way out of a decimation that was stopped early.
import { type Digraph, identityOrder, outgoing, positionsOf, topologicalOrder, weightOf } from "@feedarc/graph-core";

const protectedOnly = (graph: Digraph) =>
  Uint8Array.from({ length: graph.arcCount }, (_, arc) => +Number.isFinite(weightOf(graph, arc)));

/** An order in which the protected arcs point forward, or undefined if they hold a cycle. */
export const orderOfProtected = (graph: Digraph): Int32Array | undefined =>
  topologicalOrder(graph, protectedOnly(graph));

/** A stand-in for mean levels before the first sweep: nodes with more arcs out than in stand higher. */
export function levelsByDegree({ nodeCount, arcCount, sources, targets }: Digraph): Float64Array {
  const levels = new Float64Array(nodeCount);
  for (let arc = 0; arc < arcCount; arc++) {
    levels[sources[arc]]++;
    levels[targets[arc]]--;
  }
  return levels;
}

/** The nodes from the highest level down, after lifting the source of each protected arc above its target. */
export function orderByLevels(graph: Digraph, levels: Float64Array, protectedOrder: Int32Array): Int32Array {
  const { starts, neighbours } = outgoing(graph, protectedOnly(graph));
  const lifted = levels.slice();
  for (const node of protectedOrder.toReversed()) {
    for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
      lifted[node] = Math.max(lifted[node], lifted[neighbours[slot]]);
    }
  }
  const positions = positionsOf(protectedOrder);
  return identityOrder(graph.nodeCount).sort((a, b) => lifted[b] - lifted[a] || positions[a] - positions[b]);
}
