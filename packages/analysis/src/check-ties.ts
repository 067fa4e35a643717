// Chooses among equally small answers, by solving again with weights in which the count outweighs all penalties.
import { type Graph, InputError, type ResultArc, type SolveResult } from "@feedarc/graph-core";
import { describeArc } from "@feedarc/graph-core/internal";
import type { SolveOptions } from "@feedarc/solver";
import { arcsOnCycles } from "./baseline.js";
import type { Solver } from "./explain.js";

export type Penalty = (arc: ResultArc) => number;

/** An answer with no more arcs than `solved`, and the least total penalty that the search finds. */
export async function breakTies(
  solve: Solver,
  graph: Graph,
  solved: SolveResult,
  penalty: Penalty,
  options: SolveOptions,
): Promise<Pick<SolveResult, "feedbackArcs">> {
  if (graph.weights || solved.cost === 0 || options.signal?.aborted) return solved;
  const penalties = Float64Array.from(arcsOnCycles(graph), (member, arc) => member && penalty(describeArc(graph, arc)));
  if (!penalties.every((value) => value >= 0 && value < Infinity)) {
    throw new InputError("penalty must return a finite number, 0 or more.");
  }
  const penaltyOfAnswer = solved.feedbackArcs.reduce((sum, arc) => sum + penalty(arc), 0);
  if (penaltyOfAnswer === 0) return solved;
  const weights = penalties.map((value) => penaltyOfAnswer + 1 + value);
  const timeLimit = options.timeLimit && options.timeLimit - solved.seconds;
  // The first search may have used up the time. The second then gets the least effort.
  const budget =
    timeLimit === undefined ? {} : timeLimit > 0 ? { timeLimit } : { timeLimit: undefined, effort: "fast" as const };
  const { method, ...search } = options;
  const tied = await solve({ ...graph, weights }, { ...search, ...budget, start: solved, onProgress: undefined });
  return tied.feedbackArcs.length <= solved.feedbackArcs.length ? tied : solved;
}
