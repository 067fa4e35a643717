import { InputError } from "@feedarc/graph-core";
import { PIN_OPTIONS, SEARCH_OPTIONS } from "@feedarc/solver/options";
import { arcIds, JSON_OUTPUT } from "../declare.js";
import type { Command } from "../definition.js";
import { hasExtension, withoutGzip } from "../output/paths.js";
import { GRAPH_INPUT } from "../source/graph.js";

const TABLES = [".csv", ".tsv"];
/** These have no place to mark an arc as feedback, so they serve only for the acyclic graph. */
const BARE = [".txt", ".edges", ".edgelist", ".net"];

export interface SolveDisplay {
  output?: string | string[];
  acyclic?: "remove" | "reverse";
}

function checkOutputs({ output = [], acyclic }: SolveDisplay): void {
  const paths = [output].flat();
  const among = (...extensions: string[]) => paths.filter((path) => hasExtension(withoutGzip(path), ...extensions));
  const [[bare], [picture]] = [among(...BARE), among(".svg", ".png", ".html")];
  if (bare && !acyclic) {
    throw new InputError(
      `Cannot write ${bare}: that format cannot mark feedback arcs. Use .csv, or add --acyclic remove.`,
    );
  }
  if (picture) throw new InputError(`Cannot write ${picture}: solve draws no pictures. Use \`feedarc draw\`.`);
  if (acyclic && among(".json").length === paths.length) {
    throw new InputError("--acyclic changes the graph that -o writes. Add a file such as -o acyclic.csv.");
  }
}

export const solve: Command = {
  name: "solve",
  summary: "find the cheapest arcs that break every cycle",
  description: "Find the cheapest arcs that break every cycle, and each node's level in the hierarchy that is left.",
  input: GRAPH_INPUT,
  options: {
    ...SEARCH_OPTIONS,
    searchOnly: { ...SEARCH_OPTIONS.searchOnly, help: "give the lower bound's share of the time to the answer" },
    ...PIN_OPTIONS,
    resume: { type: "code" },
  },
  display: {
    output: {
      type: "text",
      help: "write the result (.json), a table of arcs (.csv, .tsv), or the graph with levels and feedback marked (.dot, .graphml, .gexf, .gml); may be repeated",
    },
    acyclic: {
      type: "choice",
      choices: ["remove", "reverse"],
      value: "how",
      help: "in the tables and graphs of -o, remove or reverse the feedback arcs",
    },
  },
  outputs: {
    json: JSON_OUTPUT,
    graph: { extensions: [...TABLES, ".dot", ".gv", ".graphml", ".gexf", ".gml", ...BARE] },
    nodeTable: { extensions: TABLES, writeHelp: "write the nodes and their levels (.csv, .tsv)" },
  },
  check: checkOutputs,
  ids: [
    ...arcIds("feedbackArcs"),
    "nodes[].id",
    "certificate.cycles[].nodes[]",
    "options.keep[][]",
    "options.first[]",
    "options.last[]",
  ],
  common: [
    "method",
    "effort",
    "timeLimit",
    "seed",
    "keep",
    "start",
    "certificate",
    "weighted",
    "weight",
    "where",
    "keepWhere",
    "groupBy",
    "simple",
    "nodeTable",
    "acyclic",
  ],
  examples: [
    "feedarc solve network.csv",
    "feedarc solve network.txt --time-limit 10 --certificate -o result.json",
    "feedarc solve matches.csv --weight margin --node-table ranking.csv",
    "feedarc solve keys.csv --keep-where nullable=NO --ignore-self-loops",
    "feedarc solve tasks.csv --first setup --last deploy --start yesterday.json",
    "feedarc solve network.txt --start monday.json --start tuesday.json -o merged.json",
    "feedarc solve src --group-by folder:2",
    "feedarc solve modules.dot --keep needed.csv --acyclic remove -o layered.dot",
  ],
  load: () => import("./work.js"),
};
