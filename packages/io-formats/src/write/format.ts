import { type Graph, InputError } from "@feedarc/graph-core";
import { WRITE_FORMATS, type WriteFormat } from "../formats.js";
import type { Layout } from "../layout.js";
import { printable } from "../printable.js";
import { writeDot } from "./dot.js";
import { writeGexf } from "./gexf.js";
import { writeGml } from "./gml.js";
import { writeGraphml } from "./graphml.js";
import { writeJson } from "./json.js";
import { writePajek } from "./pajek.js";
import { writeEdgeList, writeTable } from "./tables.js";
import { type GraphView, viewOf, type WriteOptions } from "./view.js";

export { type WriteFormat, writeFormatOf } from "../formats.js";

/** `formatGraph` is synchronous, so the writers load together, and only with this file. */
const WRITERS: Record<WriteFormat, (view: GraphView, options: WriteOptions) => Iterable<string>> = {
  csv: (view, options) => writeTable(view, ",", options),
  tsv: (view, options) => writeTable(view, "\t", options),
  edgelist: writeEdgeList,
  json: writeJson,
  dot: writeDot,
  graphml: writeGraphml,
  gexf: writeGexf,
  gml: writeGml,
  pajek: writePajek,
};

/** The file's text in pieces, so that a large graph need not fit in one string. */
export function graphPieces(graph: Graph, format: WriteFormat, options: WriteOptions): Iterable<string> {
  if (!WRITE_FORMATS.includes(format)) {
    throw new InputError(`The format ${printable(format)} cannot be written. Choose from ${WRITE_FORMATS.join(", ")}.`);
  }
  if (options.table === "nodes" && format !== "csv" && format !== "tsv") {
    throw new InputError(`A table of nodes is written as .csv or .tsv, not as ${format}.`);
  }
  const view = viewOf(graph, options);
  const { format: own = format, layout } = graph.origin ?? {};
  const { extras = [] } = (layout ?? {}) as Partial<Layout>;
  if (own !== format && extras.length > 0) {
    view.notice(`${format} cannot hold the file's ${extras.join(", or its ")}. Write ${own} to keep them.`);
  }
  return WRITERS[format](view, options);
}

/** The graph as the text of a file. */
export function formatGraph(graph: Graph, format: WriteFormat, options: WriteOptions = {}): string {
  return [...graphPieces(graph, format, options)].join("");
}
