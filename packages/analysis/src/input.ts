import {
  type ArcInput,
  type Graph,
  graphFromArcs,
  InputError,
  inputIndexOf,
  type ResultArc,
  type ResultNode,
  type SolveResult,
  weightOf,
} from "@feedarc/graph-core";

/** A graph, or its arcs as plain data. */
export type AnalysisInput = Graph | Iterable<ArcInput>;

export function graphOf(input: AnalysisInput): Graph {
  if (typeof input === "object" && input !== null) {
    if (Symbol.iterator in input) return graphFromArcs(input);
    if ("sources" in input) return input;
  }
  throw new InputError('Expected a graph or a list of arcs, such as [["a", "b"], ["b", "a"]].');
}

export function requireWholeNumber(name: string, value: number, least: number): void {
  if (!Number.isSafeInteger(value) || value < least) {
    throw new InputError(`${name} must be a whole number, ${least} or more, but it is ${value}.`);
  }
}

export const describeGraph = (graph: Graph): SolveResult["graph"] => ({
  nodes: graph.nodeCount,
  arcs: graph.arcCount,
  weighted: graph.weights !== undefined,
});

export const describeArc = (graph: Graph, arc: number): ResultArc => ({
  index: inputIndexOf(graph, arc),
  source: graph.ids[graph.sources[arc]],
  target: graph.ids[graph.targets[arc]],
  weight: weightOf(graph, arc),
});

export function describeNode({ ids, labels }: Graph, node: number): Omit<ResultNode, "level"> {
  return labels && labels[node] !== ids[node] ? { id: ids[node], label: labels[node] } : { id: ids[node] };
}
