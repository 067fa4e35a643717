// The rules of Levy and Low (1988) and the core rule of Lin and Jou (2000), with weights.
// Each rule keeps at least one optimal answer, and returns whether it changed the graph.
import { IN, OUT, SIDES, type Side } from "./arc-table.js";
import type { ShrinkingGraph } from "./shrinking-graph.js";

/** The arcs that a bypass may add beyond those that it deletes. More gives fewer nodes, but slower moves. */
const SPARE_ARCS = 8;
/** A protected node hampers the search, so being rid of it is worth more arcs. */
const SPARE_ARCS_IF_PROTECTED = 200;
/** Longer lists of neighbours are not examined, since a hub is looked at after each change around it. */
export const MOST_NEIGHBOURS = 64;

/** Settles a node that is on a self-loop, on no cycle, or free to remove. */
export function settlePlainNode(graph: ShrinkingGraph, node: number): boolean {
  if (graph.looped[node]) graph.take(node);
  else if (graph.degree(node, OUT) === 0 || graph.degree(node, IN) === 0) graph.delete(node);
  else if (graph.weights[node] === 0) graph.take(node);
  else return false;
  return true;
}

/** Bypasses a node with one neighbour on a side that is no heavier, since that neighbour lies on all its cycles. */
export function bypassChain(graph: ShrinkingGraph, node: number): boolean {
  const { weights } = graph;
  for (const side of SIDES) {
    if (graph.degree(node, side) !== 1) continue;
    const [only] = graph.neighbours(node, side);
    if (weights[only] > weights[node]) continue;
    // Along a chain, the node with fewer arcs should go first. Otherwise the same arcs are moved again and again.
    const far = side === OUT ? IN : OUT;
    const mutual = graph.degree(only, far) === 1 && weights[only] === weights[node] && !graph.looped[only];
    if (mutual && graph.degree(only, side) < graph.degree(node, far)) {
      graph.bypass(only);
    } else graph.bypass(node);
    return true;
  }
  return false;
}

/** Bypasses a node if removing what is kept of one side of it never costs more than removing the node. */
export function bypassHeavyNode(graph: ShrinkingGraph, node: number): boolean {
  const partnerCount = graph.partnerCounts[node];
  const isProtected = graph.weights[node] === Infinity;
  const outs = graph.degree(node, OUT) - partnerCount;
  const ins = graph.degree(node, IN) - partnerCount;
  const affordable = outs * ins <= outs + ins + (isProtected ? SPARE_ARCS_IF_PROTECTED : SPARE_ARCS);
  if (partnerCount === 0 && !affordable) return false;
  if (!isProtected && !SIDES.some((side) => outweighs(graph, node, side))) return false;
  for (const partner of graph.partners(node)) graph.take(partner);
  if (affordable) graph.bypass(node);
  return true;
}

function outweighs(graph: ShrinkingGraph, node: number, side: Side): boolean {
  if (graph.degree(node, side) > MOST_NEIGHBOURS) return false;
  const { weights } = graph;
  const neighbours = graph.neighbours(node, side);
  let total = 0;
  for (const other of neighbours) {
    if (weights[other] > weights[node]) return false;
    total += weights[other];
  }
  return total <= weights[node] || graph.isClique(neighbours);
}
