import { mergeOrders } from "@feedarc/annealer/internal-merge";
import { costOfOrder, feedbackOfOrder, type Ordering, topologicalOrder } from "@feedarc/graph-core";
import type { Budget } from "@feedarc/runtime";
import { type NodeGraph, type NodeMask, splitMask, splitNodes } from "../node-graph.js";

const MOST_VISITS_PER_ARC = 400;

/** A set with the better parts of both. Ties go to `found`. */
export async function mergeNodes(
  graph: NodeGraph,
  known: NodeMask,
  found: NodeMask,
  budget: Budget,
): Promise<NodeMask> {
  const split = splitNodes(graph);
  const orderingOf = (removed: NodeMask): Ordering => {
    const order = topologicalOrder(split, splitMask(graph, removed)) as Int32Array;
    return { order, cost: costOfOrder(split, order) };
  };
  const merging = budget.within({ maxWork: MOST_VISITS_PER_ARC * split.arcCount });
  const { order } = await mergeOrders(split, orderingOf(found), orderingOf(known), merging);
  return feedbackOfOrder(split, order).slice(0, graph.nodeCount);
}
