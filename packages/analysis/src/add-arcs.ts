import { type ArcMask, type Digraph, makeMinimal } from "@feedarc/graph-core";

/** Adds every arc in turn to an empty graph, and returns those skipped because they would close a cycle. */
export function skippedArcs(graph: Digraph, tryOrder: Int32Array): ArcMask {
  return makeMinimal(graph, new Uint8Array(graph.arcCount).fill(1), { tryOrder });
}
