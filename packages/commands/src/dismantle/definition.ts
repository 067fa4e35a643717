import type { DismantleResult } from "@feedarc/dismantling";
import { DISMANTLE_SEARCH_OPTIONS } from "@feedarc/dismantling/options";
import { arcIds, chartOf, JSON_AND_CSV } from "../declare.js";
import type { Command } from "../definition.js";
import { GRAPH_INPUT } from "../source/graph.js";

export const dismantle: Command<DismantleResult> = {
  name: "dismantle",
  summary: "remove arcs or nodes until the strongly connected components are small",
  description:
    "Remove the fewest arcs or nodes that leave no strongly connected component above --max-size. " +
    "Without it, give the order of removal that shrinks the largest component soonest, and its curve.",
  input: GRAPH_INPUT,
  options: DISMANTLE_SEARCH_OPTIONS,
  outputs: { ...JSON_AND_CSV, chart: chartOf("the curve beside the degree and random baselines") },
  ids: [...arcIds("removed"), "removed[].id", "options.keepNodes[]", "options.keep[][]"],
  figures: {
    removed: ({ removed }) => removed.length,
    largestBefore: ({ curve }) => curve[0],
    largestAfter: ({ curve }) => curve.at(-1),
    score: ({ score }) => score,
  },
  common: [
    "remove",
    "maxSize",
    "keep",
    "keepNodes",
    "nodeWeight",
    "effort",
    "timeLimit",
    "seed",
    "weighted",
    "weight",
    "where",
    "csv",
    "chart",
  ],
  examples: [
    "feedarc dismantle network.csv --max-size 20",
    "feedarc dismantle network.graphml --remove nodes --chart curve.svg -o order.csv",
    "feedarc dismantle src --max-size 10 --keep-where kind=static",
  ],
  load: () => import("./work.js"),
};
