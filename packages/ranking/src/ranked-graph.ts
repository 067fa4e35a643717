import { type Graph, graphFromArcs } from "@feedarc/graph-core";
import type { RankResult } from "./result.js";
import type { Tally } from "./tally.js";

/**
 * An arc from each winner to each entrant that it beat, weighed by those wins. The nodes are in the ranking's order, so
 * the upsets are the arcs that point backward. `ids` are the tally's.
 */
export function rankedGraph(ids: readonly string[], tally: Tally, { ranking }: RankResult): Graph {
  const arcs: [string, string, number][] = [];
  for (let pair = 0; pair < tally.pairCount; pair++) {
    const [first, second] = [ids[tally.first[pair]], ids[tally.second[pair]]];
    if (tally.won[pair] > 0) arcs.push([first, second, tally.won[pair]]);
    if (tally.lost[pair] > 0) arcs.push([second, first, tally.lost[pair]]);
  }
  return graphFromArcs(
    arcs,
    ranking.map(({ id }) => id),
  );
}
