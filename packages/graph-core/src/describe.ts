// Arcs and nodes as results list them. `ids` are the caller's own, from `openGraph`; without them, ids are text.
import { attributesOfArc } from "./attributes.js";
import { arcAtInputIndex, type Graph, inputIndexOf, labelOf, weightOf } from "./graph.js";
import { MOST_EXAMPLES } from "./reading.js";
import type { ResultArc, ResultNode, SolveResult } from "./result.js";

export const describeGraph = (graph: Graph): SolveResult["graph"] => ({
  nodes: graph.nodeCount,
  arcs: graph.arcCount,
  weighted: graph.weights !== undefined,
});

/** The first few arcs that pass the test, as a reading lists them. */
export function arcExamples(graph: Graph, test: (arc: number) => boolean = () => true): string[] {
  const examples: string[] = [];
  for (let arc = 0; arc < graph.arcCount && examples.length < MOST_EXAMPLES; arc++) {
    if (test(arc)) examples.push(`${labelOf(graph, graph.sources[arc])} -> ${labelOf(graph, graph.targets[arc])}`);
  }
  return examples;
}

/** In a grouped graph, the ends that an arc had before its nodes were merged. */
export function originalOfArc(graph: Graph, arc: number): ResultArc["original"] {
  const { ungrouped } = graph;
  if (!ungrouped) return undefined;
  const { ids, sources, targets } = ungrouped;
  const original = arcAtInputIndex(ungrouped, inputIndexOf(graph, arc));
  return { source: ids[sources[original]], target: ids[targets[original]] };
}

export function describeArc<Id = string>(
  graph: Graph,
  arc: number,
  ids: readonly Id[] = graph.ids as readonly Id[],
): ResultArc<Id> {
  const index = inputIndexOf(graph, arc);
  const source = ids[graph.sources[arc]];
  const described: ResultArc<Id> = { index, source, target: ids[graph.targets[arc]], weight: weightOf(graph, arc) };
  const key = graph.arcKeys?.[index];
  if (key !== undefined) described.key = key;
  if (graph.ungrouped) described.original = originalOfArc(graph, arc);
  const attributes = graph.arcAttributes && attributesOfArc(graph, arc);
  if (attributes) described.attributes = attributes;
  return described;
}

export function describeNode<Id = string>(
  graph: Graph,
  node: number,
  ids: readonly Id[] = graph.ids as readonly Id[],
): Omit<ResultNode<Id>, "level"> {
  const label = graph.labels?.[node];
  return label === undefined || label === graph.ids[node] ? { id: ids[node] } : { id: ids[node], label };
}

export function describeNodeOnLevel<Id = string>(
  graph: Graph,
  node: number,
  level: number,
  ids?: readonly Id[],
): ResultNode<Id> {
  const { id, label } = describeNode(graph, node, ids);
  return label === undefined ? { id, level } : { id, level, label };
}
