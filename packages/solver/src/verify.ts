import { BOUND_TOLERANCE, checkCertificate } from "@feedarc/exact";
import {
  type ArcMask,
  arcsOf,
  checkFeedback,
  feedbackOfOrder,
  feedbackOfResult,
  type Graph,
  type GraphInput,
  type GraphOptions,
  InputError,
  levelsOf,
  type NodeId,
  openGraph,
  type SolveResult,
  weightOf,
} from "@feedarc/graph-core";
import { arcAtInputIndex, describeCycle, hasWholeWeights, recordedGraphOptions } from "@feedarc/graph-core/internal";
import { checkOptions, GRAPH_OPTIONS } from "@feedarc/graph-core/internal-options";
import { orderOfResult } from "./constraints.js";
import { recordedProblem } from "./problem.js";

export interface Verdict {
  valid: boolean;
  /** Each claim of the result that is false. */
  problems: string[];
  /** Each claim that could not be checked. */
  notes: string[];
  /** The recounted cost, or NaN if the result's arcs are not the graph's. */
  cost: number;
  /** What the result's certificate proves, if it has a valid one. */
  certifiedBound?: number;
}

type Result = SolveResult<NodeId>;

/** Checks every claim of a result against the graph, without searching. `options` add to those that it records. */
export function verify(input: GraphInput, result: Result, options: GraphOptions = {}): Verdict {
  const { graph } = openGraph(input, recordedGraphOptions(result, checkOptions(GRAPH_OPTIONS, options)));
  const verdict: Verdict = { valid: false, problems: [], notes: [], cost: Number.NaN };
  try {
    checkCounts(graph, result);
    const feedback = feedbackOfResult(graph, result);
    const { problem, pins } = recordedProblem(graph, result);
    const unpinned = pins?.arcs.findIndex((isPinned, arc) => isPinned > feedback[arc]) ?? -1;
    if (unpinned >= 0)
      throw new InputError(`The kept arc ${nameOf(graph, unpinned)} enters a node of first, or leaves one of last.`);
    if (checkSet(graph, problem, feedback, result, verdict)) checkNodes(graph, feedback, result, verdict);
    checkBound(problem, result, verdict);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    verdict.problems.push(error.message);
  }
  verdict.valid = verdict.problems.length === 0;
  return verdict;
}

const toleranceOf = (graph: Graph): number => (hasWholeWeights(graph) ? 0 : BOUND_TOLERANCE);
const nameOf = ({ ids, sources, targets }: Graph, arc: number): string =>
  `${ids[sources[arc]]} -> ${ids[targets[arc]]}`;

function checkCounts({ nodeCount, arcCount, weights }: Graph, { graph: claimed }: Result): void {
  const describe = (nodes: number, arcs: number, weighted: boolean): string =>
    `${nodes} nodes and ${arcs} ${weighted ? "weighted" : "unweighted"} arcs`;
  const theirs = describe(claimed.nodes, claimed.arcs, claimed.weighted);
  const ours = describe(nodeCount, arcCount, weights !== undefined);
  if (theirs !== ours) throw new InputError(`The result is for ${theirs}, but the graph has ${ours}.`);
}

/** Returns whether the set breaks every cycle. */
function checkSet(graph: Graph, problem: Graph, feedback: ArcMask, result: Result, verdict: Verdict): boolean {
  const { problems } = verdict;
  const { cost, cycle, spareArc } = checkFeedback({ ...problem, weights: graph.weights }, feedback);
  const arcs = arcsOf(feedback);
  // A weight can be a sum too, of arcs that were merged.
  const tolerance = toleranceOf(graph);
  const agrees = (claim: number, sum: number): boolean => Math.abs(claim - sum) <= sum * tolerance;
  verdict.cost = cost;
  if (cycle) problems.push(`The kept arcs hold a cycle: ${describeCycle(graph, cycle)}.`);
  if (spareArc !== undefined) problems.push(`The set is not minimal: ${nameOf(graph, spareArc)} can be put back.`);
  if (arcs.length < result.feedbackArcs.length) problems.push("The result lists a feedback arc twice.");
  if (!agrees(result.cost, cost)) {
    problems.push(`The result claims a cost of ${result.cost}, but its arcs cost ${cost}.`);
  }
  const arcOf = ({ index }: { index: number }): number => arcAtInputIndex(graph, index);
  const misweighed = result.feedbackArcs.find((arc) => !agrees(arc.weight ?? 1, weightOf(graph, arcOf(arc))));
  if (misweighed) problems.push(`The result gives ${nameOf(graph, arcOf(misweighed))} the wrong weight.`);
  const guarded = arcs.find((arc) => !Number.isFinite(weightOf(problem, arc)));
  if (guarded !== undefined) problems.push(`The result cuts the protected arc ${nameOf(graph, guarded)}.`);
  return !cycle;
}

function checkNodes(graph: Graph, feedback: ArcMask, result: Result, { problems }: Verdict): void {
  const order = orderOfResult(graph, result, "The result");
  const backward = feedbackOfOrder(graph, order).findIndex((points, arc) => points > feedback[arc]);
  if (backward >= 0) problems.push(`The kept arc ${nameOf(graph, backward)} points backward in the list of nodes.`);
  const levels = levelsOf(graph, feedback);
  const wrong = result.nodes.findIndex(({ level }, place) => level !== levels[order[place]]);
  if (wrong < 0) return;
  const { id, level } = result.nodes[wrong];
  problems.push(`The node ${id} has level ${levels[order[wrong]]}, not ${level}.`);
}

function checkBound(problem: Graph, { lowerBound, optimal, certificate }: Result, verdict: Verdict): void {
  const { problems, notes, cost } = verdict;
  const exceeds = (a: number, b: number): boolean => a * (1 - toleranceOf(problem)) > b;
  if (exceeds(lowerBound, cost)) problems.push(`The lower bound ${lowerBound} is above the cost ${cost}.`);
  if (optimal && exceeds(cost, lowerBound))
    problems.push(`The result claims to be optimal, but its bound is only ${lowerBound}.`);
  if (certificate === undefined) {
    if (lowerBound > 0) notes.push("The lower bound was not checked, because the result has no certificate.");
    return;
  }
  const check = checkCertificate(problem, certificate);
  if (!check.valid) return void problems.push(`The certificate is wrong. ${check.problem}`);
  verdict.certifiedBound = check.bound;
  if (exceeds(lowerBound, check.bound)) {
    notes.push(`The certificate proves ${check.bound}. The rest of the bound ${lowerBound} was not checked.`);
  }
}
