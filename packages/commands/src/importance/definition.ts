import type { ImportanceResult } from "@feedarc/analysis/node";
import { IMPORTANCE_OPTIONS } from "@feedarc/analysis/options";
import { arcIds, beyondInput, chartOf, JSON_AND_CSV, topOf } from "../declare.js";
import type { Command } from "../definition.js";
import { GRAPH_INPUT } from "../source/graph.js";

export const importance: Command<ImportanceResult> = {
  name: "importance",
  summary: "find each arc's probability of being feedback, and each node's position in the hierarchy",
  input: GRAPH_INPUT,
  options: beyondInput(IMPORTANCE_OPTIONS),
  display: {
    table: {
      type: "choice",
      choices: ["arcs", "nodes"],
      value: "rows",
      help: "what the summary and CSV list, arcs by default",
    },
    top: topOf("rows", 20),
  },
  outputs: {
    ...JSON_AND_CSV,
    graph: { extensions: [".graphml", ".gexf", ".gml", ".dot", ".gv"] },
    nodeTable: {
      extensions: [".csv"],
      writeHelp: "write the nodes with their positions and attributes, from the top (.csv)",
    },
    chart: chartOf("the arcs' probabilities"),
    positionChart: chartOf("the nodes' positions"),
  },
  ids: [...arcIds("arcs"), "nodes[].id"],
  figures: {
    meanCost: (result) => (result.by === "bp" ? result.expectedCost : result.costs?.mean),
    converged: (result) => (result.by === "bp" ? result.converged : undefined),
  },
  limitsEachSolve: true,
  common: [
    "by",
    "runs",
    "effort",
    "timeLimit",
    "seed",
    "weighted",
    "weight",
    "where",
    "simple",
    "csv",
    "nodeTable",
    "chart",
    "positionChart",
    "table",
    "top",
  ],
  examples: [
    "feedarc importance network.csv --chart ranks.svg",
    "feedarc importance network.csv --table nodes --position-chart positions.svg",
    "feedarc importance network.csv --node-table nodes.csv -o network.graphml",
    "feedarc importance network.csv --by bp --csv",
  ],
  load: () => import("./work.js"),
};
