import {
  type ArcImportance,
  type ImportanceOptions,
  type ImportanceWithPositions,
  importance,
} from "@feedarc/analysis/node";
import type { GraphAnswer, GraphSource, Work } from "../definition.js";
import { writeGraphFile } from "../output/graph-file.js";
import { describeSearch, formatMean, graphFact } from "../text/answers.js";
import { formatProbabilities, probabilityTable } from "../text/lists.js";
import { counted, formatNumber, formatSeconds } from "../text/numbers.js";
import { formatFacts } from "../text/table.js";
import { formatPositions, nodeTable, positionTable, withFindings } from "./nodes.js";

const possibleArcs = ({ arcs }: ImportanceWithPositions): ArcImportance[] =>
  arcs.filter(({ probability }) => probability > 0);

export const work: Work<
  GraphSource,
  ImportanceOptions,
  GraphAnswer<ImportanceWithPositions>,
  { table?: string; top?: number }
> = {
  run: async ({ graph }, options) => ({ graph, result: await importance(graph, options) }),
  outputs: {
    summary: ({ graph, result }, { table, top = 20 }) =>
      formatFacts([graphFact(graph), ...factsOf(result)]) +
      (table === "nodes" ? formatPositions(result, top) : formatProbabilities(graph, possibleArcs(result), top)),
    csv: ({ result }, { table }) => (table === "nodes" ? positionTable(result.nodes) : probabilityTable(result.arcs)),
    graph: async ({ graph, result }, delivery) => writeGraphFile(await withFindings(graph, result), {}, delivery),
    nodeTable: ({ graph, result }) => nodeTable(graph, result.nodes),
    positionChart: async ({ result }) => ({ svg: (await import("@feedarc/viz-layout")).positionChart(result.nodes) }),
    chart: async ({ result }) => ({
      svg: (await import("@feedarc/viz-layout")).rankPlot(possibleArcs(result).map(({ probability }) => probability)),
    }),
  },
};

function factsOf(result: ImportanceWithPositions): [string, string][] {
  const count = (holds: (probability: number) => boolean) =>
    formatNumber(result.arcs.filter(({ probability }) => holds(probability)).length);
  const time = formatSeconds(result.seconds);
  if (result.by === "bp") {
    const { model, levels, beta } = result.options;
    const ending = result.converged ? "converged" : "did not converge, so the figures are averages";
    return [
      ["Cost", `${formatNumber(result.expectedCost, 4)} expected`],
      ["Feedback", `${count((p) => p >= 0.5)} arcs at probability 0.5 or more, ${count((p) => p < 0.01)} below 0.01`],
      ["Search", `belief propagation, model ${model.toUpperCase()}, ${levels} levels, beta ${beta}, ${time}`],
      ["Messages", `${counted(result.sweeps, "sweep")}; ${ending}`],
    ];
  }
  const { costs, runs, options } = result;
  const stop = result.stoppedBy === "signal" ? `, interrupted before all ${options.runs} runs were done` : "";
  const best = `${formatNumber(result.runsAtMin)} reached ${formatNumber(costs.min)}`;
  return [
    ["Cost", `${formatMean(costs.mean, costs.std)} over ${counted(runs, "run")}; ${best}`],
    [
      "Feedback",
      `${count((p) => p === 1)} always, ${count((p) => p > 0 && p < 1)} sometimes, ${count((p) => p === 0)} never`,
    ],
    ["Search", `${describeSearch(options)}, ${time}${stop}`],
  ];
}
