import { type Digraph, identityOrder, selectArcs, strongComponents } from "@feedarc/graph-core";

/** The arcs that lie on a cycle, self-loops aside, and their nodes. Whether any other arc is feedback is certain. */
export function cyclicCore(graph: Digraph): { core: Digraph; coreArcs: Int32Array } {
  const { sources, targets } = graph;
  const { componentOf } = strongComponents(graph);
  const coreArcs = identityOrder(graph.arcCount).filter(
    (arc) => sources[arc] !== targets[arc] && componentOf[sources[arc]] === componentOf[targets[arc]],
  );
  const core = selectArcs(graph, coreArcs);
  const numbers = new Int32Array(graph.nodeCount).fill(-1);
  let nodeCount = 0;
  for (const ends of [core.sources, core.targets]) {
    for (let arc = 0; arc < ends.length; arc++) {
      if (numbers[ends[arc]] < 0) numbers[ends[arc]] = nodeCount++;
      ends[arc] = numbers[ends[arc]];
    }
  }
  return { core: { ...core, nodeCount }, coreArcs };
}
