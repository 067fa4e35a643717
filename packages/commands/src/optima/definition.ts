import type { OptimaResult } from "@feedarc/optima/node";
import { OPTIMA_SEARCH_OPTIONS } from "@feedarc/optima/options";
import { arcIds, JSON_AND_CSV, topOf } from "../declare.js";
import type { Command } from "../definition.js";
import { GRAPH_INPUT } from "../source/graph.js";

export const optima: Command<OptimaResult> = {
  name: "optima",
  summary: "list every minimum set, and the arcs in all, some or none of them",
  description: "List the minimum feedback arc sets, and prove which arcs are in all, some or none of them.",
  input: GRAPH_INPUT,
  options: OPTIMA_SEARCH_OPTIONS,
  display: {
    table: {
      type: "choice",
      choices: ["arcs", "sets"],
      value: "rows",
      help: "what the CSV lists: each arc's verdict (the default), or each set's arcs",
    },
    top: topOf("choices, and arcs of each,", 20),
  },
  outputs: JSON_AND_CSV,
  ids: arcIds("arcs"),
  arcIndices: [
    "sets[][]",
    "always[]",
    "sometimes[]",
    "never[]",
    "undecided[]",
    "choices[].arcs[]",
    "choices[].options[][]",
  ],
  figures: {
    sets: ({ count, countIsExact }) => (countIsExact ? Number(count) : undefined),
    complete: ({ complete }) => complete,
    always: ({ optimal, always }) => (optimal ? always.length : undefined),
    sometimes: ({ optimal, sometimes }) => (optimal ? sometimes.length : undefined),
    undecided: ({ undecided }) => undecided.length,
  },
  common: ["limit", "effort", "timeLimit", "seed", "keep", "weighted", "weight", "where", "csv", "table", "top"],
  examples: [
    "feedarc optima network.csv",
    "feedarc optima src --time-limit 60 -o verdicts.csv",
    "feedarc optima network.csv --limit 1000 --table sets --csv",
  ],
  load: () => import("./work.js"),
};
