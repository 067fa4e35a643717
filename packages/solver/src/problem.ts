// The problem that the methods see: the graph, with its protected arcs and its pins.
import type { ArcEnds, Graph, SolveResult } from "@feedarc/graph-core";
import { type NodeNames, protectArcs } from "@feedarc/graph-core/internal";
import { type Pins, pinArcs, pinsOf } from "./pins.js";

export interface Constraints {
  keep?: Iterable<ArcEnds>;
  first?: NodeNames;
  last?: NodeNames;
}

export function problemOf(
  graph: Graph,
  constraints: Constraints,
  ids?: readonly (string | number)[],
): { problem: Graph; pins?: Pins } {
  const pins = pinsOf(graph, constraints);
  return { problem: pinArcs(protectArcs(graph, constraints.keep, ids), pins), pins };
}

/** The problem that a result was solved for. */
export function recordedProblem(graph: Graph, { options = {} }: Partial<Pick<SolveResult, "options">>) {
  const { protectedArcs: indices } = options;
  if (!Array.isArray(indices)) return problemOf(graph, options);
  const protectedArcs = new Uint8Array((graph.inputIndices?.at(-1) ?? graph.arcCount) + 1);
  protectedArcs.set(graph.protectedArcs?.subarray(0, protectedArcs.length) ?? []);
  for (const index of indices) protectedArcs[index] = 1;
  return problemOf({ ...graph, protectedArcs }, options);
}
