import type { Graph, SolveResult } from "@feedarc/graph-core";
import { formatGraph, type WriteFormat } from "@feedarc/io-formats";
import { writeFormatOf } from "@feedarc/io-formats/internal";
import type { Delivery, GraphSource, Work } from "../definition.js";
import { isolatedCount, listsOnlyArcs, withOriginalColumns, writeGraphFile } from "../output/graph-file.js";
import { counted } from "../text/numbers.js";
import type { ConvertDisplay } from "./definition.js";

interface Converted {
  graph: Graph;
  stored?: SolveResult;
  result: object;
}

/** Says what the format has no place for. */
function noticeLosses(
  { graph, stored }: Converted,
  format: WriteFormat,
  { table, notify }: ConvertDisplay & Delivery,
): void {
  const isolated = listsOnlyArcs(format, table) ? isolatedCount(graph) : 0;
  const lost = [
    isolated > 0 && `${counted(isolated, "node")} without arcs`,
    format === "edgelist" && graph.labels && "the labels",
    (format === "edgelist" || format === "pajek") && stored && "levels and feedback marks",
  ].filter(Boolean);
  const text = `${format} has no place for ${lost.join(", or for ")}. GraphML keeps everything.`;
  if (lost.length > 0) notify({ code: "written", text });
}

export const work: Work<GraphSource, { result?: SolveResult }, Converted, ConvertDisplay> = {
  run: async ({ graph }, { result }) => ({ graph: withOriginalColumns(graph), stored: result, result: {} }),
  outputs: {
    async graph(converted, delivery) {
      const { file = "", to: format = writeFormatOf(file), acyclic, table } = delivery;
      await writeGraphFile(converted.graph, { result: converted.stored, acyclic, table, format }, delivery);
      noticeLosses(converted, format, delivery);
    },
    summary(converted, delivery) {
      const { output = "-", to, acyclic, table, notify } = delivery;
      if (!to || ![output].flat().includes("-")) return "";
      const onNotice = (text: string): void => notify({ code: "written", text });
      noticeLosses(converted, to, delivery);
      return formatGraph(converted.graph, to, { result: converted.stored, acyclic, table, onNotice });
    },
  },
};
