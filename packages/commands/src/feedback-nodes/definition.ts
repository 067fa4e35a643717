import type { FeedbackNodesResult } from "@feedarc/feedback-nodes";
import { NODE_SEARCH_OPTIONS } from "@feedarc/feedback-nodes/options";
import { JSON_AND_CSV } from "../declare.js";
import type { Command } from "../definition.js";
import { GRAPH_INPUT } from "../source/graph.js";

export const PACE_EXTENSIONS = [".sol", ".pace"];

export const feedbackNodes: Command<FeedbackNodesResult> = {
  name: "feedback-nodes",
  summary: "find the fewest or lightest nodes that break every cycle",
  description: "Find the fewest or lightest nodes whose removal breaks every cycle: a minimum feedback vertex set.",
  input: GRAPH_INPUT,
  options: NODE_SEARCH_OPTIONS,
  outputs: {
    ...JSON_AND_CSV,
    pace: {
      extensions: PACE_EXTENSIONS,
      printHelp: "print the PACE answer format instead of the summary: one node's number on each line",
    },
  },
  ids: ["feedbackNodes[].id", "nodes[].id", "options.keepNodes[]"],
  figures: { feedbackNodes: ({ feedbackNodes }) => feedbackNodes.length },
  common: ["nodeWeight", "keepNodes", "effort", "timeLimit", "seed", "where", "nodes", "csv", "pace"],
  examples: [
    "feedarc feedback-nodes regulation.sif",
    "feedarc feedback-nodes network.csv --nodes genes.csv --node-weight cost --keep-nodes essential.txt",
    "feedarc feedback-nodes h_001 --time-limit 10 --pace",
  ],
  load: () => import("./work.js"),
};
