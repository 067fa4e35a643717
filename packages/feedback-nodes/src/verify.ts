import { BOUND_TOLERANCE } from "@feedarc/exact";
import {
  findCycle,
  type Graph,
  type GraphInput,
  type GraphOptions,
  InputError,
  levelsOf,
  type NodeId,
  openGraph,
} from "@feedarc/graph-core";
import { describeCycle, recordedGraphOptions } from "@feedarc/graph-core/internal";
import { checkOptions, GRAPH_OPTIONS } from "@feedarc/graph-core/internal-options";
import type { Verdict } from "@feedarc/solver";
import { arcsAt, costOfNodes, hasWholeNodeWeights, minimalNodes, type NodeGraph } from "./node-graph.js";
import type { NodeCostOptions } from "./options.js";
import { checkShape } from "./parse-result.js";
import { nodeProblem } from "./problem.js";
import type { FeedbackNodesResult } from "./schema.js";

type Result = FeedbackNodesResult<NodeId>;

/** Checks every claim of a result against the graph, without searching. `options` add to those that it records. */
export function verifyFeedbackNodes(input: GraphInput, result: Result, options: GraphOptions = {}): Verdict {
  checkShape(result);
  const { graph } = openGraph(input, recordedGraphOptions(result, checkOptions(GRAPH_OPTIONS, options)));
  const verdict: Verdict = { valid: false, problems: [], notes: [], cost: Number.NaN };
  try {
    if (result.graph.nodes !== graph.nodeCount || result.graph.arcs !== graph.arcCount) {
      const theirs = `${result.graph.nodes} nodes and ${result.graph.arcs} arcs`;
      throw new InputError(`The result is for ${theirs}, but the graph has ${graph.nodeCount} and ${graph.arcCount}.`);
    }
    checkClaims(graph, nodeProblem(graph, (result.options ?? {}) as NodeCostOptions), result, verdict);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    verdict.problems.push(error.message);
  }
  verdict.valid = verdict.problems.length === 0;
  return verdict;
}

/** The numbers of the removed nodes and of the kept ones. Throws unless they are the graph's nodes, each once. */
function numbersOf({ ids }: Graph, result: Result): { gone: number[]; kept: number[] } {
  const unlisted = new Map(ids.map((id, node) => [id, node]));
  const numberOf = ({ id }: { id: NodeId }): number => {
    const node = unlisted.get(String(id));
    if (node !== undefined && unlisted.delete(String(id))) return node;
    throw new InputError(
      `The result lists the node ${id}${ids.includes(String(id)) ? " twice" : ", which the graph lacks"}.`,
    );
  };
  const numbers = { gone: result.feedbackNodes.map(numberOf), kept: result.nodes.map(numberOf) };
  for (const id of unlisted.keys()) throw new InputError(`The result neither removes nor keeps the node ${id}.`);
  return numbers;
}

function checkClaims(graph: Graph, problem: NodeGraph, result: Result, verdict: Verdict): void {
  const { problems, notes } = verdict;
  const { ids } = graph;
  const { gone, kept } = numbersOf(graph, result);
  const removed = new Uint8Array(graph.nodeCount);
  for (const node of gone) removed[node] = 1;
  const guarded = gone.find((node) => problem.nodeWeights[node] === Infinity);
  if (guarded !== undefined) throw new InputError(`The result removes the protected node ${ids[guarded]}.`);

  const cost = costOfNodes(problem, removed);
  const tolerance = hasWholeNodeWeights(problem) ? 0 : BOUND_TOLERANCE;
  const exceeds = (a: number, b: number): boolean => a * (1 - tolerance) > b;
  const agrees = (claim: number, sum: number): boolean => Math.abs(claim - sum) <= sum * tolerance;
  verdict.cost = cost;
  if (!agrees(result.cost, cost)) {
    problems.push(`The result claims a cost of ${result.cost}, but its nodes cost ${cost}.`);
  }
  const misweighed = gone.find(
    (node, place) => !agrees(result.feedbackNodes[place].weight ?? 1, problem.nodeWeights[node]),
  );
  if (misweighed !== undefined) problems.push(`The result gives ${ids[misweighed]} the wrong weight.`);
  const { lowerBound, optimal } = result;
  if (exceeds(lowerBound, cost)) problems.push(`The lower bound ${lowerBound} is above the cost ${cost}.`);
  if (optimal && exceeds(cost, lowerBound)) {
    problems.push(`The result claims to be optimal, but its bound is only ${lowerBound}.`);
  }
  if (lowerBound > 0) notes.push("The lower bound was not checked: that would take another search.");

  const cut = arcsAt(graph, removed);
  const cycle = findCycle(graph, cut);
  if (cycle) throw new InputError(`The kept nodes hold a cycle: ${describeCycle(graph, cycle)}.`);
  const minimal = minimalNodes(problem, removed);
  const spare = gone.find((node) => !minimal[node]);
  if (spare !== undefined) problems.push(`The set is not minimal: ${ids[spare]} can be put back.`);
  const levels = levelsOf(graph, cut);
  const wrong = kept.findIndex((node, place) => levels[node] !== result.nodes[place].level);
  const early = kept.find((node, place) => place > 0 && levels[node] > levels[kept[place - 1]]);
  if (wrong >= 0) {
    problems.push(`The node ${ids[kept[wrong]]} has level ${levels[kept[wrong]]}, not ${result.nodes[wrong].level}.`);
  } else if (early !== undefined) problems.push(`The node ${ids[early]} is listed after a node of a lower level.`);
}
