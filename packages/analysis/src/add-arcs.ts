import { type ArcMask, type Digraph, identityOrder, makeMinimal, pairArcs, selectArcs } from "@feedarc/graph-core";

/**
 * Adds every arc in turn to an empty graph, and returns those skipped because they would close a cycle.
 * Only the first arc between two nodes needs a search: whether it is added or skipped, a path then joins the two.
 * Nor does an arc that points forward in `order`, so a good guess at that saves time.
 */
export function skippedArcs(graph: Digraph, tryOrder: Int32Array, order?: Int32Array): ArcMask {
  const inTurn = selectArcs(graph, tryOrder);
  const { first, opposite } = pairArcs(inTurn);
  const leaderOf = (turn: number): number => (opposite[turn] < 0 ? first[turn] : Math.min(first[turn], opposite[turn]));
  const leaders = identityOrder(graph.arcCount).filter((turn) => leaderOf(turn) === turn);
  const searched = makeMinimal(selectArcs(inTurn, leaders), new Uint8Array(leaders.length).fill(1), {
    tryOrder: identityOrder(leaders.length),
    order,
  });
  const skipped = new Uint8Array(graph.arcCount);
  for (let place = 0; place < leaders.length; place++) skipped[tryOrder[leaders[place]]] = searched[place];
  for (let turn = 0; turn < graph.arcCount; turn++) {
    const leader = leaderOf(turn);
    skipped[tryOrder[turn]] = skipped[tryOrder[leader]] ^ +(leader !== first[turn]);
  }
  return skipped;
}
