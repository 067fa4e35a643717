import type { Graph, SolveResult } from "@feedarc/graph-core";
import { type Context, inContext } from "@feedarc/runtime";
import { type SolveOptions, solve } from "@feedarc/solver";

/** The solver's options, less those for its own result file. */
export type SearchOptions = Omit<SolveOptions, "certificate" | "onCheckpoint" | "checkpointSeconds">;

/** The rest of a time limit is for the explanations. */
const SEARCH_SHARE = 0.9;

export function searchOnce(graph: Graph, options: SearchOptions, context: Context): Promise<SolveResult> {
  const timeLimit = options.timeLimit && Math.max(Number.MIN_VALUE, SEARCH_SHARE * context.budget.secondsLeft);
  return solve(graph, { ...options, timeLimit, ...inContext(context) });
}
