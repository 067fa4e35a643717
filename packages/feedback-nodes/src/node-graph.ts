import { arcsOf, costOf, type Digraph, incoming, makeMinimal, outgoing, topologicalOrder } from "@feedarc/graph-core";
import { hasWholeWeights } from "@feedarc/graph-core/internal";

/** A graph whose nodes are to be removed. It is plain data, so it can be posted to a worker. */
export interface NodeGraph extends Omit<Digraph, "weights"> {
  /** What it costs to remove each node. `Infinity` protects it. */
  readonly nodeWeights: Float64Array;
}

/** A set of nodes: 1 for each member, 0 for the rest. */
export type NodeMask = Uint8Array;

/** The total weight of a set. The sum is compensated, so ten nodes of 0.1 cost 1. */
export const costOfNodes = ({ nodeCount, nodeWeights }: NodeGraph, removed: NodeMask): number =>
  costOf({ arcCount: nodeCount, weights: nodeWeights } as Digraph, removed);

export interface NodeAnswer {
  readonly removed: NodeMask;
  readonly cost: number;
}

export const answerOf = (graph: NodeGraph, removed: NodeMask): NodeAnswer => ({
  removed,
  cost: costOfNodes(graph, removed),
});

/** The arcs that have an end in the set. */
export function arcsAt({ arcCount, sources, targets }: Omit<Digraph, "weights">, nodes: NodeMask): Uint8Array {
  const touched = new Uint8Array(arcCount);
  for (let arc = 0; arc < arcCount; arc++) touched[arc] = nodes[sources[arc]] | nodes[targets[arc]];
  return touched;
}

/** The kept nodes in an order in which their arcs point forward, or undefined if they hold a cycle. */
export const keptOrder = (graph: NodeGraph, removed: NodeMask): Int32Array | undefined =>
  topologicalOrder(graph, arcsAt(graph, removed))?.filter((node) => !removed[node]);

/**
 * The same problem in arcs. Node v becomes the arc v, from its entrance v to its exit `nodeCount + v`.
 * The graph's own arcs follow, and cannot be cut.
 */
export function splitNodes({ nodeCount, arcCount, sources, targets, nodeWeights }: NodeGraph): Required<Digraph> {
  const total = nodeCount + arcCount;
  const split = {
    nodeCount: 2 * nodeCount,
    arcCount: total,
    sources: new Int32Array(total),
    targets: new Int32Array(total),
    weights: new Float64Array(total).fill(Infinity),
  };
  for (let node = 0; node < nodeCount; node++) {
    split.sources[node] = node;
    split.targets[node] = nodeCount + node;
  }
  for (let arc = 0; arc < arcCount; arc++) split.sources[nodeCount + arc] = nodeCount + sources[arc];
  split.targets.set(targets, nodeCount);
  split.weights.set(nodeWeights);
  return split;
}

/** A set of nodes as a set of arcs of the split graph. */
export function splitMask(graph: NodeGraph, nodes: NodeMask): Uint8Array {
  const arcs = new Uint8Array(graph.nodeCount + graph.arcCount);
  arcs.set(nodes);
  return arcs;
}

/** Puts back every node that closes no cycle: the heaviest first, or else in the given order. */
export function minimalNodes(graph: NodeGraph, removed: NodeMask, tryOrder?: Int32Array): NodeMask {
  const { nodeCount, arcCount, sources, targets, nodeWeights } = graph;
  const needed = pairedWithKept(graph, removed);
  const candidates = tryOrder ?? arcsOf(removed).sort((a, b) => nodeWeights[b] - nodeWeights[a] || a - b);
  const open = candidates.filter((node) => !needed[node]);
  if (open.length === 0) return removed;
  // The nodes that are plainly needed take their arcs with them, which spares the searches.
  const cut = splitMask(graph, removed);
  for (let arc = 0; arc < arcCount; arc++) cut[nodeCount + arc] = needed[sources[arc]] | needed[targets[arc]];
  return makeMinimal(splitNodes(graph), cut, { tryOrder: open }).slice(0, nodeCount);
}

/** The removed nodes that have a self-loop, or arcs to and from one kept node. */
function pairedWithKept(graph: NodeGraph, removed: NodeMask): NodeMask {
  const ahead = outgoing(graph);
  const behind = incoming(graph);
  const followed = new Int32Array(graph.nodeCount).fill(-1);
  const needed = new Uint8Array(graph.nodeCount);
  for (const node of arcsOf(removed)) {
    for (let slot = ahead.starts[node]; slot < ahead.starts[node + 1]; slot++) followed[ahead.neighbours[slot]] = node;
    for (let slot = behind.starts[node]; slot < behind.starts[node + 1]; slot++) {
      const other = behind.neighbours[slot];
      if (followed[other] === node && (other === node || !removed[other])) needed[node] = 1;
    }
  }
  return needed;
}

/** Whether sums of the finite weights are exact whole numbers. */
export const hasWholeNodeWeights = ({ nodeWeights }: NodeGraph): boolean =>
  hasWholeWeights({ weights: nodeWeights } as Digraph);
