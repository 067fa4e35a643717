import { type Graph, type SolveResult, weightOf } from "@feedarc/graph-core";
import { arcAtInputIndex } from "@feedarc/graph-core/internal";
import { counted, formatNumber } from "../text/numbers.js";

/** On more arcs than this, proving a set minimal would take longer than drawing it. */
const MAX_VERIFIED_ARCS = 500_000;
const COST_TOLERANCE = 1e-8;

/** What linear passes can tell. `draw` itself refuses a result whose arcs have other ends, or that leaves a cycle. */
export function plainMisfitOf(graph: Graph, result: SolveResult): string | undefined {
  const describe = (nodes: number, arcs: number) => `${counted(nodes, "node")} and ${counted(arcs, "arc")}`;
  const [theirs, ours] = [describe(result.graph.nodes, result.graph.arcs), describe(graph.nodeCount, graph.arcCount)];
  if (theirs !== ours) return `The result is for ${theirs}, but the graph has ${ours}.`;
  let cost = 0;
  for (const { index } of result.feedbackArcs) cost += weightOf(graph, arcAtInputIndex(graph, index));
  if (Math.abs(cost - result.cost) <= COST_TOLERANCE * cost) return undefined;
  if (Number.isNaN(cost)) return "The result cuts an arc that the graph does not have.";
  return `The result claims a cost of ${formatNumber(result.cost)}, but its arcs cost ${formatNumber(cost)}.`;
}

/** Why a stored result is not an answer for this graph, if it is not. */
export async function misfitOf(graph: Graph, result: SolveResult): Promise<string | undefined> {
  const nodesWereSkipped = result.nodes.length === 0;
  if (graph.arcCount > MAX_VERIFIED_ARCS || nodesWereSkipped) return plainMisfitOf(graph, result);
  const { verify } = await import("@feedarc/solver");
  return verify(graph, result).problems[0];
}
