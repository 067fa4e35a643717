import { mergeOrders } from "@feedarc/annealer/internal-merge";
import { costOfOrder, feedbackOfOrder, type Ordering, topologicalOrder } from "@feedarc/graph-core";
import { Budget, type Pacer } from "@feedarc/graph-core/internal";
import { type NodeGraph, type NodeMask, splitMask, splitNodes } from "../node-graph.js";

const MOST_VISITS_PER_ARC = 400;

/** A set with the better parts of both. Ties go to `found`. */
export async function mergeNodes(graph: NodeGraph, known: NodeMask, found: NodeMask, pacer: Pacer): Promise<NodeMask> {
  const split = splitNodes(graph);
  const orderingOf = (removed: NodeMask): Ordering => {
    const order = topologicalOrder(split, splitMask(graph, removed)) as Int32Array;
    return { order, cost: costOfOrder(split, order) };
  };
  const budget = new Budget({ maxWork: MOST_VISITS_PER_ARC * split.arcCount }, pacer);
  const { order } = await mergeOrders(split, orderingOf(found), orderingOf(known), budget);
  return feedbackOfOrder(split, order).slice(0, graph.nodeCount);
}
