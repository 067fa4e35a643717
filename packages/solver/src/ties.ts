import {
  closestOrder,
  type Digraph,
  feedbackOfOrder,
  identityOrder,
  pairArcs,
  strongComponents,
  weightOf,
} from "@feedarc/graph-core";
import { weighOrder } from "@feedarc/graph-core/engine";
import { sortByKey } from "@feedarc/graph-core/internal";

/** Above this many arcs, only the input's order as a whole is tried: the finer passes would cost more than the search. */
const FINE_ARCS = { fast: 5000, otherwise: 50_000 };

/** An order that costs no more and is closer to the input's. The components must follow each other in `order`. */
export function preferInputOrder(graph: Digraph, order: Int32Array, isFast: boolean): Int32Array {
  const input = identityOrder(graph.nodeCount);
  if (graph.arcCount > FINE_ARCS[isFast ? "fast" : "otherwise"])
    return weighOrder(graph, input) <= weighOrder(graph, order) ? input : order;

  // Opposite arcs of equal weight cost the same either way round, so they do not hold the order.
  const { first, opposite } = pairArcs(graph);
  const pooled = new Float64Array(graph.arcCount);
  for (let arc = 0; arc < graph.arcCount; arc++) pooled[first[arc]] += weightOf(graph, arc);
  const loose = feedbackOfOrder(graph, order).map((cut, arc) => cut | +(pooled[first[arc]] === pooled[opposite[arc]]));
  const closer = closestOrder(graph, loose, input) as Int32Array;

  const { componentOf, count } = strongComponents(graph);
  const saving = new Float64Array(count);
  const cut = feedbackOfOrder(graph, closer);
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const component = componentOf[graph.sources[arc]];
    const change = +(graph.sources[arc] >= graph.targets[arc]) - cut[arc];
    if (change !== 0 && component === componentOf[graph.targets[arc]])
      saving[component] += change * weightOf(graph, arc);
  }
  const asInput = sortByKey(input, componentOf, count);
  return sortByKey(closer, componentOf, count).map((node, i) => (saving[componentOf[node]] > 0 ? node : asInput[i]));
}
