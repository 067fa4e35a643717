import { arcsOf, attributesOfNode, identityOrder, levelsOf, type NodeId, type OpenedGraph } from "@feedarc/graph-core";
import { describeNode, sortByKey } from "@feedarc/graph-core/internal";
import { recordOptions } from "@feedarc/graph-core/internal-options";
import { version } from "../package.json";
import type { FoundNodes } from "./find.js";
import { arcsAt, type NodeGraph } from "./node-graph.js";
import { FEEDBACK_NODES_OPTIONS, type FeedbackNodesOptions } from "./options.js";
import { type FeedbackNode, type FeedbackNodesResult, SCHEMA } from "./schema.js";

/** A removed node in the caller's own id. Without `weights`, it lists none. */
export function describeRemovedNode({ graph, ids }: OpenedGraph, node: number, weights?: Float64Array) {
  const described: FeedbackNode<NodeId> = describeNode(graph, node, ids);
  if (weights) described.weight = weights[node];
  const attributes = graph.nodeAttributes && attributesOfNode(graph, node);
  if (attributes) described.attributes = attributes;
  return described;
}

export function buildResult(
  opened: OpenedGraph,
  problem: NodeGraph,
  { removed, cost, lowerBound, boundKind, optimal, stoppedBy, seconds }: FoundNodes,
  options: FeedbackNodesOptions & { keepNodes: string[] },
): FeedbackNodesResult<NodeId> {
  const { graph, ids } = opened;
  const { keepNodes, timeLimit, effort = FEEDBACK_NODES_OPTIONS.effort.default } = options;
  const weights = options.nodeWeight === undefined ? undefined : problem.nodeWeights;
  const levels = levelsOf(graph, arcsAt(graph, removed));
  const top = levels.reduce((highest, level) => Math.max(highest, level), 0);
  const kept = identityOrder(graph.nodeCount).filter((node) => !removed[node]);
  const depths = levels.map((level) => top - level);
  return {
    schema: SCHEMA,
    version,
    graph: { nodes: graph.nodeCount, arcs: graph.arcCount, weighted: weights !== undefined },
    seed: options.seed ?? FEEDBACK_NODES_OPTIONS.seed.default,
    options: {
      ...(timeLimit === undefined && { effort }),
      ...recordOptions(FEEDBACK_NODES_OPTIONS, options),
      ...(keepNodes.length > 0 && { keepNodes }),
    },
    seconds: Math.round(seconds * 1000) / 1000,
    stoppedBy,
    cost,
    lowerBound,
    boundKind,
    optimal,
    feedbackNodes: Array.from(arcsOf(removed), (node) => describeRemovedNode(opened, node, weights)),
    nodes: Array.from(sortByKey(kept, depths, top + 1), (node) => ({
      ...describeNode(graph, node, ids),
      level: levels[node],
    })),
  };
}
