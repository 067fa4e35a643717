import type { Digraph } from "@feedarc/graph-core";
import { touchedNodes } from "@feedarc/graph-core/internal";
import type { WriteFormat, WriteOptions } from "@feedarc/io-formats";

/** Whether a file lists only arcs, and so has no place for a node without any. */
export const listsOnlyArcs = (format: WriteFormat, table?: WriteOptions["table"]): boolean =>
  format === "edgelist" || ((format === "csv" || format === "tsv") && table !== "nodes");

export const isolatedCount = (graph: Digraph): number =>
  touchedNodes(graph).reduce((left, flag) => left - flag, graph.nodeCount);
