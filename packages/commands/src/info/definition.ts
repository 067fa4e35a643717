import type { GraphFacts } from "@feedarc/graph-core";
import { JSON_AND_CSV } from "../declare.js";
import type { Command } from "../definition.js";
import { GRAPH_INPUT } from "../source/graph.js";

export const info: Command<GraphFacts> = {
  name: "info",
  summary: "count a graph's nodes, arcs and components",
  description: "Count a graph's nodes, arcs and components. It shows quickly whether a file is read as you meant.",
  input: GRAPH_INPUT,
  options: {},
  outputs: JSON_AND_CSV,
  figures: {
    nodes: ({ nodes }) => nodes,
    arcs: ({ arcs }) => arcs,
    cyclicComponents: ({ cyclicComponents }) => cyclicComponents,
  },
  common: ["weighted", "weight", "where", "simple", "format"],
  examples: ["feedarc info network.gml", "feedarc info network.txt --simple --json"],
  load: () => import("./work.js"),
};
