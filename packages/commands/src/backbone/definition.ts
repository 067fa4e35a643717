import { BACKBONE_OPTIONS } from "@feedarc/analysis/options";
import { arcIds, beyondInput, JSON_AND_CSV, topOf } from "../declare.js";
import type { Command } from "../definition.js";
import { GRAPH_INPUT } from "../source/graph.js";

export const backbone: Command = {
  name: "backbone",
  summary: "build the feedforward part, from the arcs least likely to be feedback",
  input: GRAPH_INPUT,
  options: beyondInput(BACKBONE_OPTIONS),
  display: { top: topOf("skipped arcs", 20) },
  outputs: {
    ...JSON_AND_CSV,
    graph: { extensions: [".tsv", ".txt", ".edges", ".dot", ".gv", ".graphml", ".gexf", ".gml", ".net"] },
  },
  ids: [...arcIds("arcs"), ...arcIds("feedbackArcs"), "nodes[].id"],
  limitsEachSolve: true,
  common: ["by", "runs", "effort", "timeLimit", "seed", "weighted", "weight", "where", "simple", "csv", "top"],
  examples: ["feedarc backbone network.csv", "feedarc backbone network.csv -o backbone.graphml"],
  load: () => import("./work.js"),
};
