import {
  type ArcMask,
  arcsOf,
  costOf,
  feedbackOfResult,
  findCycle,
  type Graph,
  InputError,
  isProtected,
  labelOf,
  type NodeId,
  PathFinder,
  type ResultArc,
  type SolveResult,
} from "@feedarc/graph-core";
import { recordedGraphOptions } from "@feedarc/graph-core/internal";
import type { SolveOptions } from "@feedarc/solver";
import { type AnalysisInput, describeArc, describeGraph, openAnalysis } from "./input.js";
import { EXPLAIN_OPTIONS } from "./options.js";

export type Solver = (graph: Graph, options: SolveOptions) => Promise<SolveResult>;

/** The solver's options, less those for its own result file. */
export type SearchOptions = Omit<SolveOptions, "certificate" | "onCheckpoint" | "checkpointSeconds">;

export interface ExplainOptions extends SearchOptions {
  /** Explain this answer instead of searching for one. The graph is chosen as the answer records. */
  result?: Pick<SolveResult<NodeId>, "feedbackArcs"> & Partial<Pick<SolveResult, "options">>;
}

export interface ExplainedArc extends ResultArc {
  /** The ids along a shortest cycle that the arc closes with kept arcs: source, target and so on, each once. */
  cycle: string[];
  /** The same nodes by their display names, where the graph has such names. */
  cycleLabels?: string[];
}

export interface ExplainResult {
  schema: "feedarc.explain/1";
  graph: SolveResult["graph"];
  cost: number;
  /** This, `optimal` and `stoppedBy` describe the search, and are absent when a `result` was given. */
  lowerBound?: number;
  optimal?: boolean;
  stoppedBy?: SolveResult["stoppedBy"];
  feedbackArcs: ExplainedArc[];
}

export async function explainWith(solve: Solver, input: AnalysisInput, given: ExplainOptions): Promise<ExplainResult> {
  const { graph, options } = openAnalysis(EXPLAIN_OPTIONS, input, {
    ...given,
    ...recordedGraphOptions(given.result, given),
  });
  const { result, ...solveOptions } = options;
  const solved = result ? undefined : await solve(graph, solveOptions);
  const feedback = feedbackOfResult(graph, result ?? (solved as SolveResult));
  const cycle = result && findCycle(graph, feedback);
  if (cycle) {
    throw new InputError(`The result leaves a cycle through ${nameArc(graph, cycle[0])}. Solve this graph again.`);
  }
  const guarded = result && arcsOf(feedback).find((arc) => isProtected(graph, arc));
  if (guarded !== undefined) {
    throw new InputError(`The result cuts the protected arc ${nameArc(graph, guarded)}. Solve this graph again.`);
  }
  return {
    schema: "feedarc.explain/1",
    graph: describeGraph(graph),
    cost: costOf(graph, feedback),
    ...(solved && { lowerBound: solved.lowerBound, optimal: solved.optimal, stoppedBy: solved.stoppedBy }),
    feedbackArcs: explainArcs(graph, feedback, feedback),
  };
}

/** Each of `arcs` with a shortest cycle whose other arcs all lie outside `without`. */
export function explainArcs(graph: Graph, arcs: ArcMask, without: ArcMask): ExplainedArc[] {
  const paths = new PathFinder(graph, without);
  return Array.from(arcsOf(arcs), (arc) => {
    const nodes = paths.shortestCycleThrough(arc)?.map((step) => graph.sources[step]);
    if (!nodes) {
      throw new InputError(`The result cuts ${nameArc(graph, arc)}, which closes no cycle. Solve this graph again.`);
    }
    return {
      ...describeArc(graph, arc),
      cycle: nodes.map((node) => graph.ids[node]),
      ...(graph.labels && { cycleLabels: nodes.map((node) => labelOf(graph, node)) }),
    };
  });
}

const nameArc = ({ ids, sources, targets }: Graph, arc: number) => `${ids[sources[arc]]} -> ${ids[targets[arc]]}`;
