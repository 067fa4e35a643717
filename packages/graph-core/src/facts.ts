import { strongComponents } from "./components.js";
import { costOf, type Digraph } from "./graph.js";
import { countPairs } from "./pairs.js";

export interface GraphFacts {
  nodes: number;
  arcs: number;
  selfLoops: number;
  /** Pairs of nodes that are joined in both directions. */
  oppositePairs: number;
  /** Arcs that repeat an earlier arc. */
  repeatedArcs: number;
  isolatedNodes: number;
  /** Strongly connected components, single nodes included. */
  components: number;
  /** Strongly connected components of two or more nodes. */
  cyclicComponents: number;
  largestComponent: { nodes: number; arcs: number };
  acyclic: boolean;
  weighted: boolean;
  totalWeight: number;
}

export function graphFacts(graph: Digraph): GraphFacts {
  const { nodeCount, arcCount, sources, targets } = graph;
  const { repeated, opposite } = countPairs(graph);
  const { count, componentOf } = strongComponents(graph);
  const nodesIn = new Int32Array(count);
  const arcsIn = new Int32Array(count);
  const touched = new Uint8Array(nodeCount);
  let selfLoops = 0;
  for (let arc = 0; arc < arcCount; arc++) {
    touched[sources[arc]] = touched[targets[arc]] = 1;
    if (sources[arc] === targets[arc]) selfLoops++;
    if (componentOf[sources[arc]] === componentOf[targets[arc]]) arcsIn[componentOf[sources[arc]]]++;
  }
  for (let node = 0; node < nodeCount; node++) nodesIn[componentOf[node]]++;
  const largest = nodesIn.reduce((best, size, component) => (size > nodesIn[best] ? component : best), 0);
  return {
    nodes: nodeCount,
    arcs: arcCount,
    selfLoops,
    oppositePairs: opposite,
    repeatedArcs: repeated,
    isolatedNodes: touched.reduce((left, flag) => left - flag, nodeCount),
    components: count,
    cyclicComponents: nodesIn.reduce((sum, size) => sum + +(size > 1), 0),
    largestComponent: { nodes: nodesIn[largest] ?? 0, arcs: arcsIn[largest] ?? 0 },
    acyclic: count === nodeCount && selfLoops === 0,
    weighted: graph.weights !== undefined,
    totalWeight: costOf(graph, new Uint8Array(arcCount).fill(1)),
  };
}
