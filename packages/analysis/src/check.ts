import {
  arcsOf,
  feedbackOfResult,
  findCycle,
  inputIndexOf,
  type ResultArc,
  type SolveResult,
  selectArcs,
} from "@feedarc/graph-core";
import { type ArcList, arcKey, baselineOf, matchBaseline, pairKey, type StaleEntry } from "./baseline.js";
import { type ExplainedArc, explainArcs, type SearchOptions, type Solver } from "./explain.js";
import { type AnalysisInput, describeArc, describeGraph, graphOf } from "./input.js";

export interface CheckOptions extends SearchOptions {
  /** Accepted arcs. Only a cycle that avoids them all fails the check. */
  baseline?: ArcList;
}

export interface CheckResult {
  schema: "feedarc.check/1";
  graph: SolveResult["graph"];
  /** Whether every cycle holds an accepted arc. It depends on the graph and the baseline, never on the search. */
  passed: boolean;
  /** The cost of `feedbackArcs`. */
  cost: number;
  lowerBound: number;
  optimal: boolean;
  stoppedBy: SolveResult["stoppedBy"];
  /** The arcs to remove so that the check passes, each with a cycle that avoids the baseline. */
  feedbackArcs: ExplainedArc[];
  /** The arcs that the baseline accepts and that lie on a cycle. */
  accepted: ResultArc[];
  stale: StaleEntry[];
  /** A baseline under which this graph passes: the entries that are still needed, and `feedbackArcs`. */
  updatedBaseline: [source: string, target: string][];
}

export async function checkWith(solve: Solver, input: AnalysisInput, options: CheckOptions): Promise<CheckResult> {
  const graph = graphOf(input);
  const { baseline = [], keep, ...solveOptions } = options;
  const { accepted, stale } = matchBaseline(graph, baseline);
  const open = arcsOf(accepted.map((member) => 1 - member));
  const rest = { ...graph, ...selectArcs(graph, open), inputIndices: open.map((arc) => inputIndexOf(graph, arc)) };
  const acceptedKeys = new Set(Array.from(arcsOf(accepted), (arc) => arcKey(graph, arc)));
  const solved = await solve(rest, {
    ...solveOptions,
    keep: keep?.filter(([source, target]) => !acceptedKeys.has(pairKey(source, target))),
  });
  const feedback = feedbackOfResult(graph, solved);
  const removed = feedback.map((member, arc) => member | accepted[arc]);
  return {
    schema: "feedarc.check/1",
    graph: describeGraph(graph),
    passed: findCycle(graph, accepted) === undefined,
    cost: solved.cost,
    lowerBound: solved.lowerBound,
    optimal: solved.optimal,
    stoppedBy: solved.stoppedBy,
    feedbackArcs: explainArcs(graph, feedback, removed),
    accepted: Array.from(arcsOf(accepted), (arc) => describeArc(graph, arc)),
    stale,
    updatedBaseline: baselineOf(graph, removed),
  };
}
