import { type Adjacency, identityOrder, Random } from "@feedarc/graph-core";
import { sortByKey } from "@feedarc/graph-core/internal";

export interface Schedule {
  /** The node of each visit. */
  readonly nodes: Int32Array;
  readonly phaseEnds: Int32Array;
}

/** Colours the nodes greedily, in a random order. No arc joins two nodes of one colour, so each colour is a phase. */
export function colourSchedule(nodeCount: number, sides: readonly Adjacency[], seed: number): Schedule {
  const shuffled = new Random(seed).shuffle(identityOrder(nodeCount));
  const colours = new Int32Array(nodeCount).fill(-1);
  const barredFor = new Int32Array(nodeCount + 1).fill(-1);
  let colourCount = 1;
  for (const node of shuffled) {
    for (const { starts, neighbours } of sides) {
      for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
        if (colours[neighbours[slot]] >= 0) barredFor[colours[neighbours[slot]]] = node;
      }
    }
    let colour = 0;
    while (barredFor[colour] === node) colour++;
    colours[node] = colour;
    colourCount = Math.max(colourCount, colour + 1);
  }
  const nodes = sortByKey(shuffled, colours, colourCount);
  const phaseEnds = new Int32Array(colourCount);
  for (let visit = 0; visit < nodeCount; visit++) phaseEnds[colours[nodes[visit]]] = visit + 1;
  return { nodes, phaseEnds };
}
