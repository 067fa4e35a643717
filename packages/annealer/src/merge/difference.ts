import { type Digraph, positionsOf, weightOf } from "@feedarc/graph-core";

/**
 * The arcs that at least one of two orders keeps, between the nodes' ranks in the base order. They come in three runs:
 * the offers, which only the donor keeps, by rising target; the stakes, which only the base keeps; and the shared arcs.
 */
export interface Difference extends Digraph {
  readonly offerCount: number;
  /** Of the offers and the stakes. */
  readonly differingWeights: Float64Array;
}

export function differenceOf(graph: Digraph, base: Int32Array, donor: Int32Array): Difference {
  const { nodeCount, sources, targets } = graph;
  const [ranks, donorRanks] = [positionsOf(base), positionsOf(donor)];
  const offers: number[] = [];
  const stakes: number[] = [];
  const arcs = new Int32Array(graph.arcCount);
  let firstShared = arcs.length;
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const baseKeeps = ranks[sources[arc]] < ranks[targets[arc]];
    const donorKeeps = donorRanks[sources[arc]] < donorRanks[targets[arc]];
    if (baseKeeps !== donorKeeps) (baseKeeps ? stakes : offers).push(arc);
    else if (baseKeeps) arcs[--firstShared] = arc;
  }
  const differing = offers.sort((a, b) => ranks[targets[a]] - ranks[targets[b]]).concat(stakes);
  const kept = arcs.subarray(firstShared - differing.length);
  kept.set(differing);
  return {
    nodeCount,
    arcCount: kept.length,
    sources: ranksOfEnds(kept, sources, ranks),
    targets: ranksOfEnds(kept, targets, ranks),
    offerCount: offers.length,
    differingWeights: Float64Array.from(differing, (arc) => weightOf(graph, arc)),
  };
}

function ranksOfEnds(arcs: Int32Array, ends: Int32Array, ranks: Int32Array): Int32Array {
  const list = new Int32Array(arcs.length);
  for (let i = 0; i < arcs.length; i++) list[i] = ranks[ends[arcs[i]]];
  return list;
}
