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

/** Finding a block's slots before writing to them lets the cache misses overlap, which halves the time on large graphs. */
const BLOCK = 2048;
const blockSlots = /* @__PURE__ */ new Int32Array(BLOCK);

function groupArcs({ nodeCount, arcCount }: Digraph, near: Int32Array, far: Int32Array, without?: ArcMask): Adjacency {
  const skipped = without ?? new Uint8Array(arcCount);
  const starts = rowEnds(nodeCount, near, skipped);
  const rows = { starts, neighbours: new Int32Array(starts[nodeCount]), arcs: new Int32Array(starts[nodeCount]) };
  for (let end = arcCount; end > 0; end -= BLOCK) fillBlock(rows, near, far, skipped, Math.max(0, end - BLOCK), end);
  return rows;
}

function fillBlock(
  { starts, neighbours, arcs }: Adjacency,
  near: Int32Array,
  far: Int32Array,
  skipped: ArcMask,
  first: number,
  end: number,
): void {
  for (let arc = end - 1; arc >= first; arc--) blockSlots[arc - first] = skipped[arc] ? -1 : --starts[near[arc]];
  for (let arc = first; arc < end; arc++) {
    const slot = blockSlots[arc - first];
    if (slot < 0) continue;
    neighbours[slot] = far[arc];
    arcs[slot] = arc;
  }
}

function rowEnds(nodeCount: number, near: Int32Array, skipped: ArcMask): Int32Array {
  const ends = new Int32Array(nodeCount + 1);
  for (let arc = 0; arc < skipped.length; arc++) ends[near[arc]] += 1 - skipped[arc];
  for (let node = 0; node < nodeCount; node++) ends[node + 1] += ends[node];
  return ends;
}
