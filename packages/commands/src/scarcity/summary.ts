import type { HistogramBin, NullComparison, NullModel, ScarcityResult } from "@feedarc/analysis/node";
import type { Graph } from "@feedarc/graph-core";
import { describeGap, describeSearch, formatMean, graphFact } from "../text/answers.js";
import { counted, formatNumber, formatSeconds } from "../text/numbers.js";
import { formatFacts, formatTable } from "../text/table.js";

type Fact = [name: string, value: string];

const BAR_WIDTH = 40;
/** Within this many standard deviations of the mean, a cost is called ordinary. */
const ORDINARY = 2;

const REPLICAS: Record<NullModel, string> = {
  directions: "with random directions",
  degrees: "with the same degrees",
  reciprocity: "with the same degrees and opposite pairs",
  weights: "with shuffled weights",
};

const verdictOf = (score: number) => (Math.abs(score) < ORDINARY ? "ordinary" : score > 0 ? "scarce" : "abundant");
const formatScore = (score: number): string => formatNumber(score, 3);
const formatRange = (range: readonly number[]): string => range.map(formatScore).join(" to ");

function interpret(score: number, model: NullModel): string {
  const verdict = verdictOf(score);
  if (verdict === "ordinary") return `within ${ORDINARY} standard deviations of replicas ${REPLICAS[model]}`;
  return `feedback is ${verdict === "scarce" ? "scarcer" : "more abundant"} than ${REPLICAS[model]}`;
}

/** On the side of the mean where the cost lies. */
function formatChance({ scarcity, pValue, pValueAbundant }: NullComparison): string {
  return formatNumber(Number(Number(scarcity) < 0 ? pValueAbundant : pValue), 2);
}

const hasGaps = ({ scarcityRange }: NullComparison): boolean => !!scarcityRange && scarcityRange[0] < scarcityRange[1];

const mayChange = ({ scarcityRange }: NullComparison): boolean => new Set(scarcityRange?.map(verdictOf)).size > 1;

const ADVICE_ON_GAPS = "--method auto narrows the gaps";

function factsOfOne(result: ScarcityResult, model: NullModel): Fact[] {
  const { randomMean, randomStd, replicas, scarcity, scarcityRange, note } = result;
  const facts: Fact[] = [];
  if (randomMean !== null && randomStd !== null) {
    const rank = `${formatNumber(result.replicasAtOrBelow)} cost no more than this graph`;
    facts.push(["Replicas", `${formatMean(randomMean, randomStd)} over ${counted(replicas, "replica")}; ${rank}`]);
  }
  if (scarcity === null) return [...facts, ["Scarcity", `R has no value. ${note}`]];
  const least = 1 / (1 + replicas) === Math.min(Number(result.pValue), Number(result.pValueAbundant));
  facts.push(
    ["Scarcity", `R = ${formatScore(scarcity)}: ${interpret(scarcity, model)}`],
    [
      "Chance",
      `p = ${formatChance(result)} of a cost this ${scarcity < 0 ? "high" : "low"}${least ? `, the least that ${counted(replicas, "replica")} can show` : ""}`,
    ],
  );
  if (scarcityRange && hasGaps(result)) {
    const advice = result.options.method === "auto" ? "--effort thorough narrows the gaps" : ADVICE_ON_GAPS;
    const effect = mayChange(result) ? `which could change the verdict; ${advice}` : "with the same verdict";
    const proved = `${formatNumber(result.replicasProved)} of ${counted(replicas, "replica")} proved`;
    facts.push(["Gaps", `${proved}; the optima put R within ${formatRange(scarcityRange)}, ${effect}`]);
  }
  return facts;
}

function formatAll(nulls: Record<NullModel, NullComparison>): string {
  const solved = Object.entries(nulls).filter(([, { randomStd }]) => randomStd !== null);
  const rows = solved.map(([model, each]) => {
    const { randomMean, randomStd, scarcity, scarcityRange } = each;
    const spread = formatMean(Number(randomMean), Number(randomStd));
    if (scarcity === null) return [model, spread, "none"];
    const range = hasGaps(each) ? formatRange(scarcityRange ?? []) : "proved";
    return [
      model,
      spread,
      formatScore(scarcity),
      range,
      formatChance(each),
      `${verdictOf(scarcity)}${mayChange(each) ? ", unless the gaps say otherwise" : ""}`,
    ];
  });
  const header = ["null", "replicas' cost", "R", "R within the gaps", "one-sided p", "feedback is"];
  const notes = Object.entries(nulls).flatMap(([model, { note }]) => (note ? `${model}: ${note}\n` : []));
  return `\n${rows.length > 0 ? formatTable({ header, rows }) : ""}${notes.join("")}`;
}

export function formatSummary(graph: Graph, result: ScarcityResult): string {
  const { cost, lowerBound, nulls, options } = result;
  const model = result.null === "all" ? "directions" : result.null;
  const facts: Fact[] = [
    graphFact(graph),
    ["Cost", `${formatNumber(cost)} (${describeGap({ ...result, optimal: cost <= lowerBound })})`],
    ...(nulls ? [] : factsOfOne(result, model)),
  ];
  if (result.null === "directions") {
    facts.push(["Caution", "this null does not control for each node's arcs in and out; --null degrees does"]);
  }
  if (graph.weights && result.null !== "directions" && result.null !== "weights") {
    facts.push(["Caution", "keeping the degrees does not keep the total weight that enters each node"]);
  }
  const each = nulls ? `, ${counted(options.replicas, "replica")} for each null` : "";
  const stop = result.stoppedBy === "signal" ? ", interrupted" : "";
  facts.push(["Search", `${describeSearch(options)}${each}, ${formatSeconds(result.seconds)}${stop}`]);
  if (nulls) return formatFacts(facts) + formatAll(nulls);
  return formatFacts(facts) + (result.replicas > 0 ? `\nCosts of the replicas\n${formatHistogram(result)}` : "");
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
