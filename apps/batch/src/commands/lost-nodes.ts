import type { Digraph } from "@feedarc/graph-core";
import type { WriteFormat, WriteOptions } from "@feedarc/io-formats";

/** Whether a file lists only arcs, and so has no place for a node without any. */
export const listsOnlyArcs = (format: WriteFormat, table?: WriteOptions["table"]): boolean =>
  format === "edgelist" || ((format === "csv" || format === "tsv") && table !== "nodes");

export function isolatedCount({ nodeCount, arcCount, sources, targets }: Digraph): number {
  const touched = new Uint8Array(nodeCount);
  for (let arc = 0; arc < arcCount; arc++) touched[sources[arc]] = touched[targets[arc]] = 1;
  return touched.reduce((left, flag) => left - flag, nodeCount);
}
