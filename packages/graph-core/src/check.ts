import { findCycle } from "./cycles.js";
import { type ArcMask, costOf, type Digraph } from "./graph.js";
import { makeMinimal } from "./minimal/minimal.js";

export interface FeedbackCheck {
  cost: number;
  acyclic: boolean;
  minimal: boolean;
  /** The arcs of a cycle that the set leaves. */
  cycle?: number[];
  /** An arc of the set that could be put back. */
  spareArc?: number;
}

/** Checks that a set breaks every cycle and that it needs each of its arcs. */
export function checkFeedback(graph: Digraph, feedback: ArcMask): FeedbackCheck {
  const cost = costOf(graph, feedback);
  const cycle = findCycle(graph, feedback);
  if (cycle) return { cost, acyclic: false, minimal: false, cycle };
  const spareArc = makeMinimal(graph, feedback).findIndex((member, arc) => member !== feedback[arc]);
  return spareArc < 0 ? { cost, acyclic: true, minimal: true } : { cost, acyclic: true, minimal: false, spareArc };
}
