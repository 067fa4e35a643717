import type { ArcMask, Digraph } from "./graph.js";

/** Compressed rows: the arcs of `node` fill the slots `starts[node] .. starts[node + 1] - 1`, in input order. */
export interface Adjacency {
  readonly starts: Int32Array;
  /** The node at the other end of each slot's arc. */
  readonly neighbours: Int32Array;
  readonly arcs: Int32Array;
}

/** Each node's outgoing arcs, less those in `without`. */
export const outgoing = (graph: Digraph, without?: ArcMask): Adjacency =>
  groupArcs(graph, graph.sources, graph.targets, without);

/** Each node's incoming arcs, less those in `without`. */
export const incoming = (graph: Digraph, without?: ArcMask): Adjacency =>
  groupArcs(graph, graph.targets, graph.sources, without);

function groupArcs({ nodeCount, arcCount }: Digraph, near: Int32Array, far: Int32Array, without?: ArcMask): Adjacency {
  const skipped = without ?? new Uint8Array(arcCount);
  const starts = rowEnds(nodeCount, near, skipped);
  const neighbours = new Int32Array(starts[nodeCount]);
  const arcs = new Int32Array(starts[nodeCount]);
  for (let arc = arcCount - 1; arc >= 0; arc--) {
    if (skipped[arc]) continue;
    const slot = --starts[near[arc]];
    neighbours[slot] = far[arc];
    arcs[slot] = arc;
  }
  return { starts, neighbours, arcs };
}

function rowEnds(nodeCount: number, near: Int32Array, skipped: ArcMask): Int32Array {
  const ends = new Int32Array(nodeCount + 1);
  for (let arc = 0; arc < skipped.length; arc++) ends[near[arc]] += 1 - skipped[arc];
  for (let node = 0; node < nodeCount; node++) ends[node + 1] += ends[node];
  return ends;
}
