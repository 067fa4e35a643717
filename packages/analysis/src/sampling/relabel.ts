import { type Digraph, identityOrder, type Random, selectArcs } from "@feedarc/graph-core";

/** The same graph with its nodes and arcs numbered at random, so that no method can favour a place in the input. */
export function relabel(graph: Digraph, random: Random): { relabelled: Digraph; originalArcs: Int32Array } {
  const newNodes = random.shuffle(identityOrder(graph.nodeCount));
  const originalArcs = random.shuffle(identityOrder(graph.arcCount));
  const relabelled = selectArcs(graph, originalArcs);
  for (let arc = 0; arc < graph.arcCount; arc++) {
    relabelled.sources[arc] = newNodes[relabelled.sources[arc]];
    relabelled.targets[arc] = newNodes[relabelled.targets[arc]];
  }
  return { relabelled, originalArcs };
}
