import {
  arcsOf,
  costOf,
  feedbackOfResult,
  findCycle,
  InputError,
  type NodeId,
  type SolveResult,
  weightOf,
} from "@feedarc/graph-core";
import { recordedGraphOptions } from "@feedarc/graph-core/internal";
import { recordedProblem } from "@feedarc/solver/internal-result";
import { type Explanations, explainArcs, nameArc } from "./closed-cycles.js";
import { type AnalysisInput, describeGraph, openAnalysis } from "./input.js";
import { EXPLAIN_OPTIONS } from "./options.js";
import { type SearchOptions, searchOnce } from "./search-once.js";

export interface ExplainOptions extends SearchOptions {
  /** Explain this answer instead of searching for one. The graph is chosen as the answer records. */
  result?: Pick<SolveResult<NodeId>, "feedbackArcs"> & Partial<Pick<SolveResult, "options">>;
}

export interface ExplainResult extends Explanations {
  schema: "feedarc.explain/1";
  graph: SolveResult["graph"];
  cost: number;
  /** This, `optimal` and `stoppedBy` describe the search, and are absent when a `result` was given. */
  lowerBound?: number;
  optimal?: boolean;
  stoppedBy?: SolveResult["stoppedBy"];
}

/** Each feedback arc with a shortest cycle that it closes. */
export async function explain(input: AnalysisInput, given: ExplainOptions = {}): Promise<ExplainResult> {
  const { graph, options, context } = openAnalysis(EXPLAIN_OPTIONS, input, {
    ...given,
    ...recordedGraphOptions(given.result, given),
  });
  const { result, ...solveOptions } = options;
  const solved = result ? undefined : await searchOnce(graph, solveOptions, context);
  const feedback = feedbackOfResult(graph, result ?? (solved as SolveResult));
  const cycle = result && findCycle(graph, feedback);
  if (cycle) {
    throw new InputError(`The result leaves a cycle through ${nameArc(graph, cycle[0])}. Solve this graph again.`);
  }
  const recorded = recordedProblem(graph, result ?? (solved as SolveResult));
  const guarded = arcsOf(feedback).find((arc) => weightOf(recorded.problem, arc) === Infinity);
  if (guarded !== undefined) {
    throw new InputError(`The result cuts the protected arc ${nameArc(graph, guarded)}. Solve this graph again.`);
  }
  return {
    schema: "feedarc.explain/1",
    graph: describeGraph(graph),
    cost: costOf(graph, feedback),
    ...(solved && { lowerBound: solved.lowerBound, optimal: solved.optimal, stoppedBy: solved.stoppedBy }),
    ...(await explainArcs(graph, { arcs: feedback, without: feedback, pinned: recorded.pins?.arcs }, context)),
  };
}
