// The quick way out of a decimation that was stopped early.
import { type ArcMask, arcsOf, type Digraph, feedbackOfOrder, identityOrder, selectArcs } from "@feedarc/graph-core";
import { protectingOrder } from "@feedarc/graph-core/internal";

/** A stand-in for mean levels before the first sweep: nodes with more arcs out than in stand higher. */
export function levelsByDegree({ nodeCount, arcCount, sources, targets }: Digraph): Float64Array {
  const levels = new Float64Array(nodeCount);
  for (let arc = 0; arc < arcCount; arc++) {
    levels[sources[arc]]++;
    levels[targets[arc]]--;
  }
  return levels;
}

/** Orders the nodes from the highest level down, as far as protected arcs allow, and cuts the `arcs` that point back. */
export function cutByLevels(graph: Digraph, arcs: Int32Array, levels: Float64Array, cut: ArcMask): void {
  const rest = selectArcs(graph, arcs);
  const descending = identityOrder(graph.nodeCount).sort((a, b) => levels[b] - levels[a]);
  const order = protectingOrder(rest, descending) as Int32Array;
  for (const arc of arcsOf(feedbackOfOrder(rest, order))) cut[arcs[arc]] = 1;
}
