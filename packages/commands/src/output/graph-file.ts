import { type Attribute, type Digraph, type Graph, inputIndexOf } from "@feedarc/graph-core";
import { touchedNodes } from "@feedarc/graph-core/internal";
import type { WriteFormat, WriteOptions } from "@feedarc/io-formats";
import type { Delivery } from "../definition.js";

/** Writes a graph piece by piece, in the format of the file's extension unless the options name one. */
export async function writeGraphFile(
  graph: Graph,
  options: WriteOptions & { format?: WriteFormat },
  { file = "", notify }: Delivery,
): Promise<void> {
  const { writeGraph } = await import("@feedarc/io-formats/node");
  await writeGraph(file, graph, { ...options, onNotice: (text) => notify({ code: "written", text }) });
}

/** Whether a file lists only arcs, and so has no place for a node without any. */
export const listsOnlyArcs = (format: WriteFormat, table?: WriteOptions["table"]): boolean =>
  format === "edgelist" || ((format === "csv" || format === "tsv") && table !== "nodes");

export const isolatedCount = (graph: Digraph): number =>
  touchedNodes(graph).reduce((left, flag) => left - flag, graph.nodeCount);

/** A grouped graph with each arc's own ends as attributes, so that a file shows what lies behind a pair of groups. */
export function withOriginalColumns(graph: Graph): Graph {
  const { ungrouped, arcAttributes = [] } = graph;
  if (!ungrouped) return graph;
  const column = (name: string, ends: Int32Array): Attribute => {
    const values: string[] = [];
    for (let arc = 0; arc < ungrouped.arcCount; arc++) values[inputIndexOf(ungrouped, arc)] = ungrouped.ids[ends[arc]];
    return { name, values };
  };
  const added = [column("original_source", ungrouped.sources), column("original_target", ungrouped.targets)];
  const fresh = added.filter(({ name }) => !arcAttributes.some((attribute) => attribute.name === name));
  return { ...graph, arcAttributes: [...arcAttributes, ...fresh] };
}
