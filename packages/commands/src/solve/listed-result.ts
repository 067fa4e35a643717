// A result for printing, whose millions of arcs and nodes need never be objects.
import type { Graph, ResultArc, ResultNode, SolveResult } from "@feedarc/graph-core";
import { describeArc, describeNodeOnLevel } from "@feedarc/graph-core/internal";
import type { NumberedResult } from "@feedarc/solver/internal-numbered";
import { type Listing, RecordList, withWholeLists } from "../output/record-list.js";

/** A `SolveResult` is one too. */
export interface ListedResult extends Omit<SolveResult, "feedbackArcs" | "nodes"> {
  feedbackArcs: Listing<ResultArc>;
  nodes: Listing<ResultNode>;
}

function gather(values: Int32Array, places: Int32Array): Int32Array {
  const gathered = new Int32Array(places.length);
  for (let i = 0; i < places.length; i++) gathered[i] = values[places[i]];
  return gathered;
}

function arcList(graph: Graph, arcs: Int32Array): Listing<ResultArc> {
  const { ids, sources, targets, weights, inputIndices } = graph;
  const columns = () => ({
    index: inputIndices ? gather(inputIndices, arcs) : arcs,
    source: { values: ids, places: gather(sources, arcs) },
    target: { values: ids, places: gather(targets, arcs) },
    weight: weights ? { values: Array.from(arcs, (arc) => weights[arc]), places: arcs.map((_, i) => i) } : 1,
  });
  const isPlain = !(graph.arcKeys || graph.ungrouped || graph.arcAttributes);
  return new RecordList(arcs.length, (i) => describeArc(graph, arcs[i]), isPlain ? columns : undefined);
}

function nodeList(graph: Graph, nodes: Int32Array, levels: Int32Array): Listing<ResultNode> {
  const columns = () => ({ id: { values: graph.ids, places: nodes }, level: gather(levels, nodes) });
  const nodeAt = (place: number): ResultNode => describeNodeOnLevel(graph, nodes[place], levels[nodes[place]]);
  return new RecordList(nodes.length, nodeAt, graph.labels ? undefined : columns);
}

export function listedResult(graph: Graph, { levels, ...result }: NumberedResult): ListedResult {
  return { ...result, feedbackArcs: arcList(graph, result.feedbackArcs), nodes: nodeList(graph, result.nodes, levels) };
}

export const wholeResult = (result: ListedResult): SolveResult => withWholeLists(result);
