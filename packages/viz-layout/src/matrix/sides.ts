// A minimal set's arcs point backward in every order of the kept arcs. A caller's own set may need more care.
import {
  type ArcMask,
  closestOrder,
  type Digraph,
  identityOrder,
  positionsOf,
  topologicalOrder,
} from "@feedarc/graph-core";
import { orderByPosition } from "../figure/by-position.js";
import type { Hierarchy } from "../figure/hierarchy.js";
import { matrixOrder } from "./order.js";

function countForward({ graph, feedback }: Hierarchy, positions: Int32Array): number {
  let count = 0;
  for (let arc = 0; arc < graph.arcCount; arc++) {
    if (feedback[arc] && positions[graph.sources[arc]] < positions[graph.targets[arc]]) count++;
  }
  return count;
}

/** An order with the feedback arcs below the diagonal, if there is one. `strays` counts those that are above it. */
export function sidedOrder(
  hierarchy: Hierarchy,
  inputOrder = false,
  nodePositions?: Float64Array,
): { order: Int32Array; positions: Int32Array; strays: number } {
  const { graph, feedback, notKept, levels } = hierarchy;
  const orderOf = (arcs: Digraph, free: ArcMask, known?: Int32Array): Int32Array => {
    if (nodePositions) return orderByPosition(arcs, free, nodePositions).order;
    if (inputOrder) return closestOrder(arcs, free, identityOrder(arcs.nodeCount)) as Int32Array;
    return matrixOrder(arcs, free, { levels: known });
  };
  const order = orderOf(graph, notKept, levels);
  const positions = positionsOf(order);
  const strays = countForward(hierarchy, positions);
  if (strays === 0) return { order, positions, strays };
  const { sources, targets } = graph;
  const turned = {
    ...graph,
    sources: sources.map((source, arc) => (feedback[arc] ? targets[arc] : source)),
    targets: targets.map((target, arc) => (feedback[arc] ? sources[arc] : target)),
  };
  const free = notKept.map((isOut, arc) => (sources[arc] === targets[arc] ? 1 : isOut - feedback[arc]));
  if (!topologicalOrder(turned, free)) return { order, positions, strays };
  const sided = orderOf(turned, free);
  return { order: sided, positions: positionsOf(sided), strays: 0 };
}
