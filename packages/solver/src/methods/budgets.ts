// How much work each effort level buys. Work is counted, never timed, so that a seed fixes the answer.
import type { Digraph } from "@feedarc/graph-core";
import type { Effort } from "../options.js";

interface Budget {
  /** Rounds of annealing times arcs, over all parts. */
  annealing: number;
  fewestRounds: number;
  mostRoundsPerNode: number;
  /** Arc visits for lower bounds, over all parts. */
  packing: number;
  proving: number;
}

export const BUDGETS: Record<Effort, Budget> = {
  fast: { annealing: 1e6, fewestRounds: 28, mostRoundsPerNode: 2, packing: 1e6, proving: 0 },
  default: { annealing: 2e8, fewestRounds: 100, mostRoundsPerNode: 20, packing: 1e8, proving: 2e8 },
  thorough: { annealing: 2e9, fewestRounds: 1000, mostRoundsPerNode: 200, packing: 1e9, proving: 2e9 },
};

export function roundsFor(graph: Digraph, totalArcs: number, effort: Effort): number {
  const { annealing, fewestRounds, mostRoundsPerNode } = BUDGETS[effort];
  return Math.ceil(Math.max(fewestRounds, Math.min(annealing / totalArcs, mostRoundsPerNode * graph.nodeCount)));
}

/** For the run between the first answer and the bounds, which start from its result. */
export const secondRounds = (graph: Digraph, totalArcs: number): number =>
  Math.floor(Math.min(8e6 / totalArcs, 20 * graph.nodeCount));

export const arcsIn = (parts: readonly { graph: Digraph }[]): number =>
  parts.reduce((sum, { graph }) => sum + graph.arcCount, 0);

export const smallestFirst = <Item extends { graph: Digraph }>(parts: readonly Item[]): Item[] =>
  parts.toSorted((a, b) => a.graph.arcCount - b.graph.arcCount);
