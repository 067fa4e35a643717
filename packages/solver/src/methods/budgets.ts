// How much work each effort level buys. Work is counted, never timed, so that a seed fixes the answer.
import type { Digraph } from "@feedarc/graph-core";
import type { Effort } from "../options.js";

interface Budget {
  /** Rounds of annealing times arcs, over all parts. */
  annealing: number;
  fewestRounds: number;
  /** A run stops gaining at about this many rounds for each node; more runs then do better than a longer one. */
  roundsPerNode: number;
  /** Arc visits for lower bounds, over all parts. */
  packing: number;
  proving: number;
}

export const BUDGETS: Record<Effort, Budget> = {
  fast: { annealing: 1e6, fewestRounds: 20, roundsPerNode: 2, packing: 1e6, proving: 0 },
  default: { annealing: 2e8, fewestRounds: 100, roundsPerNode: 20, packing: 2e8, proving: 5e8 },
  thorough: { annealing: 2e9, fewestRounds: 600, roundsPerNode: 200, packing: 2e9, proving: 5e9 },
};

export function roundsFor(graph: Digraph, totalArcs: number, effort: Effort): number {
  const { annealing, fewestRounds, roundsPerNode } = BUDGETS[effort];
  return Math.ceil(Math.max(fewestRounds, Math.min(annealing / totalArcs, roundsPerNode * graph.nodeCount)));
}

export const arcsIn = (parts: readonly { graph: Digraph }[]): number =>
  parts.reduce((sum, { graph }) => sum + graph.arcCount, 0);
