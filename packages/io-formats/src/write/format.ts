import { type Graph, InputError } from "@feedarc/graph-core";
import { extensionOf } from "../options.js";
import { printable } from "../printable.js";
import { writeDot } from "./dot.js";
import { writeJson } from "./json.js";
import { writeGml, writePajek } from "./numbered.js";
import { writeEdgeList, writeTable } from "./tables.js";
import { type GraphView, viewOf, type WriteOptions } from "./view.js";
import { writeGexf, writeGraphml } from "./xml.js";

export const WRITE_FORMATS = ["csv", "tsv", "edgelist", "json", "dot", "graphml", "gexf", "gml", "pajek"] as const;

export type WriteFormat = (typeof WRITE_FORMATS)[number];

interface Writer {
  extensions: string[];
  write(view: GraphView, options: WriteOptions): Iterable<string>;
}

const WRITERS: Record<WriteFormat, Writer> = {
  csv: { extensions: ["csv"], write: (view, options) => writeTable(view, ",", options) },
  tsv: { extensions: ["tsv"], write: (view, options) => writeTable(view, "\t", options) },
  edgelist: { extensions: ["txt", "edges", "edgelist"], write: writeEdgeList },
  json: { extensions: ["json"], write: writeJson },
  dot: { extensions: ["dot", "gv"], write: writeDot },
  graphml: { extensions: ["graphml"], write: writeGraphml },
  gexf: { extensions: ["gexf"], write: writeGexf },
  gml: { extensions: ["gml"], write: writeGml },
  pajek: { extensions: ["net"], write: writePajek },
};

/** The format that a file's extension stands for. Throws an `InputError` that lists the extensions if there is none. */
export function writeFormatOf(fileName: string): WriteFormat {
  const format = WRITE_FORMATS.find((each) => WRITERS[each].extensions.includes(extensionOf(fileName)));
  if (format) return format;
  const known = WRITE_FORMATS.flatMap((each) => WRITERS[each].extensions).join(", .");
  throw new InputError(`${printable(fileName)}: the extension names no format that can be written. Use .${known}.`);
}

/** The file's text in pieces, so that a large graph need not fit in one string. */
export function graphPieces(graph: Graph, format: WriteFormat, options: WriteOptions): Iterable<string> {
  if (!WRITE_FORMATS.includes(format)) {
    throw new InputError(`The format ${printable(format)} cannot be written. Choose from ${WRITE_FORMATS.join(", ")}.`);
  }
  if (options.table === "nodes" && format !== "csv" && format !== "tsv") {
    throw new InputError(`A table of nodes is written as .csv or .tsv, not as ${format}.`);
  }
  return WRITERS[format].write(viewOf(graph, options), options);
}

/** The graph as the text of a file. */
export function formatGraph(graph: Graph, format: WriteFormat, options: WriteOptions = {}): string {
  return [...graphPieces(graph, format, options)].join("");
}
