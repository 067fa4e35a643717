// Finds the arcs that are to blame for cycles which a baseline does not list. It needs no search.
import type { ArcMask, Graph } from "@feedarc/graph-core";
import { arcsOnCycles, type Pair, strictEndsOf } from "./baseline.js";

export interface Blame {
  /** Every arc on a cycle that the baseline does not accept. */
  newlyCyclic: ArcMask;
  /** Of those, the ones that the baseline has never seen, and any that stay on a cycle without them. */
  blamed: ArcMask;
}

export function blameArcs(graph: Graph, wasSeen: (pair: Pair) => boolean, accepted: ArcMask): Blame {
  const newlyCyclic = arcsOnCycles(graph).map((member, arc) => member & (1 - accepted[arc]));
  const added = newlyCyclic.map((member, arc) => member && +!wasSeen(strictEndsOf(graph, arc)));
  const stillCyclic = arcsOnCycles(graph, added);
  return { newlyCyclic, blamed: added.map((member, arc) => member | (newlyCyclic[arc] & stillCyclic[arc])) };
}
