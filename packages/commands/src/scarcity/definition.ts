import type { ScarcityResult } from "@feedarc/analysis/node";
import { SCARCITY_OPTIONS } from "@feedarc/analysis/options";
import { beyondInput, chartOf, JSON_AND_CSV } from "../declare.js";
import type { Command } from "../definition.js";
import { GRAPH_INPUT } from "../source/graph.js";

export const scarcity: Command<ScarcityResult> = {
  name: "scarcity",
  summary: "compare the cost with that of random replicas, under a null model",
  input: GRAPH_INPUT,
  options: beyondInput(SCARCITY_OPTIONS),
  outputs: { ...JSON_AND_CSV, chart: chartOf("the histogram") },
  figures: {
    randomMean: (result) => result.randomMean,
    randomStd: (result) => result.randomStd,
    scarcity: (result) => result.scarcity,
    pValue: (result) => result.pValue,
  },
  parts: {
    option: "null",
    of: (result) => Object.entries(result.nulls ?? {}).map(([name, figures]) => [name, { ...result, ...figures }]),
  },
  limitsEachSolve: true,
  common: ["null", "replicas", "effort", "timeLimit", "seed", "weighted", "weight", "where", "simple", "csv", "chart"],
  examples: ["feedarc scarcity network.csv --simple", "feedarc scarcity network.csv --null all --chart nulls.svg"],
  load: () => import("./work.js"),
};
