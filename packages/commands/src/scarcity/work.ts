import { type ScarcityOptions, type ScarcityResult, scarcity } from "@feedarc/analysis/node";
import type { GraphAnswer, GraphSource, Work } from "../definition.js";
import type { Table } from "../text/table.js";
import { formatSummary } from "./summary.js";

const COLUMNS = [
  "cost",
  "randomMean",
  "randomStd",
  "scarcity",
  "replicas",
  "replicasAtOrBelow",
  "null",
  "pValue",
  "pValueAbundant",
  "replicasProved",
] as const;

function tableOf(result: ScarcityResult): Table {
  const rows = Object.entries(result.nulls ?? { [result.null]: result }).map(([model, comparison]) => {
    const figures = { ...comparison, cost: result.cost, null: model };
    return [...COLUMNS.map((column) => figures[column]), ...(comparison.scarcityRange ?? [null, null])];
  });
  return { header: [...COLUMNS, "scarcityLow", "scarcityHigh"], rows };
}

export const work: Work<GraphSource, ScarcityOptions, GraphAnswer<ScarcityResult>> = {
  run: async ({ graph }, options) => ({ graph, result: await scarcity(graph, options) }),
  outputs: {
    summary: ({ graph, result }) => formatSummary(graph, result),
    csv: ({ result }) => tableOf(result),
    chart: async ({ result }) => ({ svg: (await import("@feedarc/viz-layout")).scarcityHistogram(result) }),
  },
};
