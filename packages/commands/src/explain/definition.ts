import { EXPLAIN_OPTIONS } from "@feedarc/analysis/options";
import {
  ALTERNATIVE_INDICES,
  ALTERNATIVES,
  arcIds,
  beyondInput,
  JSON_AND_CSV,
  topOf,
  withFlagsFor,
} from "../declare.js";
import type { Command } from "../definition.js";
import { GRAPH_INPUT } from "../source/graph.js";

export const SEARCH_FLAGS = ["method", "effort", "timeLimit", "seed", "keep", "threads"];
const FLAGS = [...SEARCH_FLAGS, "first", "last"];

export const explain: Command = {
  name: "explain",
  summary: "show, for each feedback arc, a shortest cycle that it closes",
  input: GRAPH_INPUT,
  options: {
    ...withFlagsFor(FLAGS, beyondInput(EXPLAIN_OPTIONS)),
    result: { ...EXPLAIN_OPTIONS.result, conflicts: FLAGS.filter((name) => name !== "threads") },
    alternatives: ALTERNATIVES,
  },
  display: { top: topOf("arcs", "all") },
  outputs: JSON_AND_CSV,
  arcIndices: ALTERNATIVE_INDICES,
  ids: [...arcIds("feedbackArcs"), "feedbackArcs[].cycle[]"],
  common: ["result", "alternatives", "effort", "timeLimit", "seed", "weighted", "weight", "where", "csv", "top"],
  examples: ["feedarc explain network.csv", "feedarc explain network.csv --result result.json --csv"],
  load: () => import("./work.js"),
};
