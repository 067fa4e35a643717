// From a user's graph and options to the weight of each node.
import { attributeAt, findCycle, type Graph, InputError, isProtected, type NodeId } from "@feedarc/graph-core";
import { describeCycle, findNamed } from "@feedarc/graph-core/internal";
import { shown, shownList } from "@feedarc/graph-core/internal-text";
import { arcsAt, type NodeGraph } from "./node-graph.js";
import type { NodeCostOptions } from "./options.js";

/** The ids of `keepNodes` as text. An iterator can be read only once, so call this first. */
export function listedNodes(keepNodes: unknown): string[] {
  if (keepNodes === undefined || keepNodes === null) return [];
  const isList = typeof keepNodes === "object" && Symbol.iterator in keepNodes;
  const ids = isList ? [...(keepNodes as Iterable<NodeId>)] : [undefined];
  if (ids.some((id) => typeof id !== "string" && typeof id !== "number")) {
    throw new InputError('keepNodes must be a list of node ids, such as ["a", "b"].');
  }
  return ids.map(String);
}

/** The graph with a weight on each node, which is `Infinity` if it is protected. Throws if those form a cycle. */
export function nodeProblem(graph: Graph, { nodeWeight, keepNodes }: NodeCostOptions): NodeGraph {
  const { nodeCount, arcCount, sources, targets } = graph;
  const nodeWeights = nodeWeight === undefined ? new Float64Array(nodeCount).fill(1) : weightsOf(graph, nodeWeight);
  const listed = listedNodes(keepNodes);
  const numbers = new Map(listed.length > 0 ? graph.ids.map((id, node) => [id, node]) : []);
  for (const id of listed) {
    const node = numbers.get(id);
    if (node === undefined) throw new InputError(`The protected node ${shown(id)} is not in the graph. Check its id.`);
    nodeWeights[node] = Infinity;
  }
  for (let arc = 0; graph.protectedArcs && arc < arcCount; arc++) {
    if (isProtected(graph, arc)) nodeWeights[sources[arc]] = nodeWeights[targets[arc]] = Infinity;
  }
  const removable = Uint8Array.from(nodeWeights, (weight) => +(weight < Infinity));
  const cycle = removable.includes(0) && findCycle(graph, arcsAt(graph, removable));
  if (cycle) {
    const remedy = cycle.length === 1 ? "Release the node, or pass --ignore-self-loops" : "Release one of them";
    throw new InputError(`The protected nodes form a cycle: ${describeCycle(graph, cycle)}. ${remedy}.`);
  }
  return { nodeCount, arcCount, sources, targets, nodeWeights };
}

function weightsOf({ ids, nodeAttributes = [], ungrouped }: Graph, name: string): Float64Array {
  if (ids.length === 0) return new Float64Array(0);
  const attribute = findNamed(nodeAttributes, name);
  if (!attribute) {
    const names = nodeAttributes.map((each) => each.name);
    const remedy = names.length > 0 ? `They have ${shownList(names)}` : "Give them a table of attributes with --nodes";
    const groups = `The groups have no attribute ${shown(name)}. Leave out --group-by or --node-weight.`;
    throw new InputError(ungrouped ? groups : `The nodes have no attribute ${shown(name)}. ${remedy}.`);
  }
  const weights = Float64Array.from(ids, (id, node) => {
    const value = attributeAt(attribute, node);
    const weight = typeof value === "boolean" || String(value).trim() === "" ? Number.NaN : Number(value);
    if (weight >= 0 && weight < Infinity) return weight;
    const found = value === undefined ? "no value" : shown(String(value));
    throw new InputError(
      `The node ${shown(id)} has ${found} in ${shown(attribute.name)}; weights are finite numbers, 0 or more.`,
    );
  });
  if (weights.reduce((sum, weight) => sum + weight, 0) === Infinity) {
    throw new InputError(`The weights in ${shown(attribute.name)} are too large to add up. Scale them down.`);
  }
  return weights;
}
