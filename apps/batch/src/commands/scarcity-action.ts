import { type HistogramBin, type ScarcityResult, scarcity } from "@feedarc/analysis/node";
import { SCARCITY_OPTIONS } from "@feedarc/analysis/options";
import { counted, formatFacts, formatNumber, formatSeconds, inputRecord } from "@feedarc/cli-kit";
import type { Graph, RunOptions } from "@feedarc/graph-core";
import type { AnalysisFlags } from "../analysis/flags.js";
import { deliver, ownOptions, prepare, writeChart } from "../analysis/run.js";
import { describeSearch, formatMean, graphFact } from "../analysis/text.js";

const BAR_WIDTH = 40;
/** Within this many standard deviations of the mean, a cost is called ordinary. */
const ORDINARY = 2;
const COLUMNS = ["cost", "randomMean", "randomStd", "scarcity", "replicas", "replicasAtOrBelow"] as const;

type ScarcityFlags = AnalysisFlags & { replicas?: number };

/** The result that `--json` prints. It prints and writes nothing. */
export async function answerScarcity(graph: Graph, flags: ScarcityFlags, { signal, onProgress }: RunOptions) {
  const result = await scarcity(graph, { ...ownOptions<object>(SCARCITY_OPTIONS, flags), signal, onProgress });
  return { ...result, input: inputRecord(flags) };
}

export async function runScarcity(path: string, flags: ScarcityFlags): Promise<void> {
  const { graph, run } = await prepare(path, flags);
  const result = await run((live) => answerScarcity(graph, flags, live));
  const table = { header: COLUMNS, rows: [COLUMNS.map((column) => result[column])] };
  await deliver({ json: result, table, text: summary(graph, result) }, flags);
  await writeChart(flags.chart, (charts) => charts.scarcityHistogram(result));
}

function summary(graph: Graph, result: ScarcityResult): string {
  const { cost, randomMean, randomStd, replicas, options } = result;
  const facts = [graphFact(graph)];
  facts.push(["Cost", formatNumber(cost)]);
  if (randomMean !== null && randomStd !== null) {
    const rank = `${formatNumber(result.replicasAtOrBelow)} cost no more than this graph`;
    facts.push(["Replicas", `${formatMean(randomMean, randomStd)} over ${counted(replicas, "replica")}; ${rank}`]);
  }
  const stop = result.stoppedBy === "signal" ? `, interrupted after ${replicas} of ${options.replicas} replicas` : "";
  facts.push(
    ["Scarcity", result.scarcity === null ? `R has no value. ${result.note}` : interpret(result.scarcity)],
    ["Search", `${describeSearch(options)}, ${formatSeconds(result.seconds)}${stop}`],
  );
  return formatFacts(facts) + (replicas > 0 ? `\nCosts of the replicas\n${formatHistogram(result)}` : "");
}

function interpret(score: number): string {
  const meaning =
    Math.abs(score) < ORDINARY
      ? `within ${ORDINARY} standard deviations of random directions`
      : `feedback is ${score > 0 ? "scarcer" : "more abundant"} than with random directions`;
  return `R = ${formatNumber(score, 3)}: ${meaning}`;
}

function formatHistogram({ cost, histogram, replicaCosts }: ScarcityResult): string {
  const whole = replicaCosts.every(Number.isInteger);
  const range = ({ from, to }: HistogramBin) =>
    whole && to - from === 1 ? formatNumber(from) : `${formatNumber(from)} to ${formatNumber(whole ? to - 1 : to)}`;
  const tallest = Math.max(...histogram.map(({ count }) => count));
  const marker = "<- this graph";
  const rows = histogram.map((bin) => {
    const bar = "█".repeat(Math.ceil((BAR_WIDTH * bin.count) / tallest));
    return [
      range(bin),
      [bar, String(bin.count), bin.from <= cost && cost < bin.to && marker].filter(Boolean).join(" "),
    ];
  });
  if (cost < histogram[0].from) rows.unshift([formatNumber(cost), marker], ["…", ""]);
  if (cost >= histogram[histogram.length - 1].to) rows.push(["…", ""], [formatNumber(cost), marker]);
  const width = Math.max(...rows.map(([label]) => label.length));
  return rows.map(([label, bar]) => `${`  ${label.padStart(width)}  ${bar}`.trimEnd()}\n`).join("");
}
