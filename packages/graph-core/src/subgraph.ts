// Parts of a user's graph, whose arcs keep their input indices and so their attributes and protection.
import { attributeAt } from "./attributes.js";
import { arcsOf, type Digraph, type Graph, inputIndexOf, selectArcs } from "./graph.js";

/** The same nodes with only the arcs that stay. */
export function keepArcs(graph: Graph, stays: (arc: number) => boolean): Graph {
  const mask = new Uint8Array(graph.arcCount);
  for (let arc = 0; arc < graph.arcCount; arc++) mask[arc] = +stays(arc);
  const arcs = arcsOf(mask);
  if (arcs.length === graph.arcCount) return graph;
  const inputIndices = graph.inputIndices ? arcs.map((arc) => inputIndexOf(graph, arc)) : arcs;
  return { ...graph, ...selectArcs(graph, arcs), inputIndices };
}

/** 1 for each node that has an arc. */
export function touchedNodes({ nodeCount, arcCount, sources, targets }: Digraph): Uint8Array {
  const touched = new Uint8Array(nodeCount);
  for (let arc = 0; arc < arcCount; arc++) touched[sources[arc]] = touched[targets[arc]] = 1;
  return touched;
}

/** The graph without the nodes that have no arc. The others keep their order. */
export function dropIsolatedNodes(graph: Graph): Graph {
  const staying = arcsOf(touchedNodes(graph));
  if (staying.length === graph.nodeCount) return graph;
  const numbers = new Int32Array(graph.nodeCount);
  for (let place = 0; place < staying.length; place++) numbers[staying[place]] = place;
  const { ids, labels } = graph;
  const nodeAttributes = graph.nodeAttributes?.map((attribute) => ({
    name: attribute.name,
    ...("isText" in attribute && { isText: attribute.isText }),
    values: Array.from(staying, (node) => attributeAt(attribute, node)),
  }));
  return {
    ...graph,
    nodeCount: staying.length,
    sources: graph.sources.map((node) => numbers[node]),
    targets: graph.targets.map((node) => numbers[node]),
    ids: Array.from(staying, (node) => ids[node]),
    ...(labels && { labels: Array.from(staying, (node) => labels[node]) }),
    ...(nodeAttributes && { nodeAttributes }),
  };
}
