import { InputError } from "@feedarc/graph-core";
import type { WriteFormat, WriteOptions } from "@feedarc/io-formats";
import { WRITE_FORMATS, writeFormatOf } from "@feedarc/io-formats/internal";
import type { Command } from "../definition.js";
import { GRAPH_INPUT } from "../source/graph.js";

export interface ConvertDisplay extends Pick<WriteOptions, "acyclic" | "table"> {
  output?: string | string[];
  to?: WriteFormat;
}

export const convert: Command = {
  name: "convert",
  summary: "write a graph in another format",
  description:
    "Write a graph in another format, with its labels, weights and attributes, and with a result if you give one.",
  input: {
    ...GRAPH_INPUT,
    read: (input, options, context) => GRAPH_INPUT.read(input, { ...options, keepWeights: true }, context),
  },
  options: {
    result: { type: "file", group: "Output:", help: "add the levels and feedback arcs of a result from solve" },
  },
  display: {
    output: {
      type: "text",
      help: "write .csv, .tsv, .txt, .json, .dot, .graphml, .gexf, .gml or .net, gzipped with .gz; may be repeated",
    },
    to: {
      type: "choice",
      choices: WRITE_FORMATS,
      value: "format",
      help: "the format, whatever the extension; without -o, print it",
    },
    acyclic: {
      type: "choice",
      choices: ["remove", "reverse"],
      value: "how",
      help: "remove or reverse the result's feedback arcs",
    },
    table: {
      type: "choice",
      choices: ["arcs", "nodes"],
      value: "rows",
      help: "what a CSV or TSV file lists (default: arcs)",
    },
  },
  outputs: { graph: { extensions: [] } },
  check({ to, acyclic, result, output = "-" }: ConvertDisplay & { result?: unknown }) {
    for (const file of to ? [] : [output].flat()) {
      if (file === "-") throw new InputError("Name a file with -o, or a format to print with --to.");
      writeFormatOf(file);
    }
    if (acyclic && !result) throw new InputError("--acyclic needs --result, a file from `feedarc solve -o`.");
  },
  common: ["result", "to", "acyclic", "table", "weighted", "weight", "where", "simple", "reverse", "format"],
  examples: [
    "feedarc convert network.xlsx -o network.graphml",
    "feedarc convert network.csv --result result.json --acyclic reverse -o dag.dot",
    "feedarc convert network.gml --to csv",
  ],
  load: () => import("./work.js"),
};
