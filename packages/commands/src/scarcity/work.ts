import { type HistogramBin, type ScarcityOptions, type ScarcityResult, scarcity } from "@feedarc/analysis/node";
import type { Graph } from "@feedarc/graph-core";
import type { GraphAnswer, GraphSource, Work } from "../definition.js";
import { describeSearch, formatMean, graphFact } from "../text/answers.js";
import { counted, formatNumber, formatSeconds } from "../text/numbers.js";
import { formatFacts } from "../text/table.js";

const BAR_WIDTH = 40;
/** Within this many standard deviations of the mean, a cost is called ordinary. */
const ORDINARY = 2;
const COLUMNS = ["cost", "randomMean", "randomStd", "scarcity", "replicas", "replicasAtOrBelow"] as const;

export const work: Work<GraphSource, ScarcityOptions, GraphAnswer<ScarcityResult>> = {
  run: async ({ graph }, options) => ({ graph, result: await scarcity(graph, options) }),
  outputs: {
    summary: ({ graph, result }) => summary(graph, result),
    csv: ({ result }) => ({ header: COLUMNS, rows: [COLUMNS.map((column) => result[column])] }),
    chart: async ({ result }) => ({ svg: (await import("@feedarc/viz-layout")).scarcityHistogram(result) }),
  },
};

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
