import { type ImportanceResult, importance, type NodeLevel } from "@feedarc/analysis/node";
import {
  counted,
  formatFacts,
  formatNumber,
  formatSeconds,
  formatTable,
  shortName,
  type Table,
} from "@feedarc/cli-kit";
import type { ProbabilityFlags } from "../analysis/flags.js";
import { deliver, importanceOptions, prepare, writeChart } from "../analysis/run.js";
import {
  andMore,
  describeSearch,
  formatMean,
  formatProbabilities,
  graphFact,
  probabilityTable,
} from "../analysis/text.js";

export async function runImportance(path: string, flags: ProbabilityFlags & { table?: string }): Promise<void> {
  const { top = 20 } = flags;
  const { graph, run } = await prepare(path, flags);
  const result = await run((live) => importance(graph, { ...importanceOptions(flags), ...live }));
  const possible = result.arcs.filter(({ probability }) => probability > 0);
  const [table, list] =
    flags.table === "nodes"
      ? [levelTable(result.nodes), formatLevels(result.nodes, top)]
      : [probabilityTable(result.arcs), formatProbabilities(graph, possible, top)];
  await deliver({ json: result, table, text: formatFacts([graphFact(graph), ...factsOf(result)]) + list }, flags);
  await writeChart(flags.chart, (charts) => charts.rankPlot(possible.map(({ probability }) => probability)));
}

function factsOf(result: ImportanceResult): [string, string][] {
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

const levelTable = (nodes: readonly NodeLevel[]): Table => ({
  header: ["id", "label", "meanLevel", "levelStd"],
  rows: nodes.map(({ id, label = id, meanLevel, levelStd }) => [id, label, meanLevel, levelStd]),
});

function formatLevels(nodes: readonly NodeLevel[], limit: number): string {
  const rows = nodes
    .slice(0, limit)
    .map(({ id, label = id, meanLevel, levelStd }) => [
      `${meanLevel.toFixed(2)} ± ${levelStd.toFixed(2)}`,
      shortName(label),
    ]);
  return `\n${formatTable({ header: ["level", "node"], rows })}${andMore(nodes.length - limit)}`;
}
