import type { ImportanceResult, ScarcityResult } from "@feedarc/analysis";
import { formatNumber, formatShare } from "@feedarc/commands";
import type { Graph } from "@feedarc/graph-core";
import { inputIndexOf } from "@feedarc/graph-core";
import { number } from "../text/numbers.js";
import type { AnalysisSummary } from "./protocol.js";

const PROBABILITY_BINS = 20;

export interface Ranking {
  /** The arcs that some run cut, the most often cut first. */
  arcs: Int32Array;
  probabilities: Float64Array;
}

export function summariseScarcity(result: ScarcityResult): AnalysisSummary {
  const { cost, randomMean, randomStd, scarcity: score, replicas, replicasAtOrBelow, note } = result;
  const spread = randomStd === null ? "" : ` ± ${formatNumber(randomStd, 3)}`;
  const facts: AnalysisSummary["facts"] = [["this graph", number(cost)]];
  if (randomMean !== null) facts.push(["replicas", formatNumber(randomMean, 4) + spread]);
  if (score !== null) facts.push(["scarcity R", formatNumber(score, 3)]);
  return { facts, note: note ?? `${replicasAtOrBelow} of ${replicas} replicas cost no more than this graph.` };
}

export function summariseImportance(graph: Graph, result: ImportanceResult): [AnalysisSummary, Ranking] {
  const arcAtIndex = new Int32Array(inputIndexOf(graph, graph.arcCount - 1) + 1);
  for (let arc = 0; arc < graph.arcCount; arc++) arcAtIndex[inputIndexOf(graph, arc)] = arc;
  const cut = result.arcs.filter(({ probability }) => probability > 0);
  const probabilities = new Float64Array(graph.arcCount);
  const counts = new Array<number>(PROBABILITY_BINS).fill(0);
  for (const { index, probability } of cut) {
    probabilities[arcAtIndex[index]] = probability;
    counts[Math.ceil(probability * PROBABILITY_BINS) - 1]++;
  }
  const never = graph.arcCount - cut.length;
  const facts: AnalysisSummary["facts"] = [
    ["always cut", number(cut.filter(({ probability }) => probability === 1).length)],
    ["ever cut", number(cut.length)],
    ["never cut", `${number(never)} (${formatShare(never / (graph.arcCount || 1))})`],
  ];
  const note =
    result.by === "runs"
      ? `${result.runsAtMin} of ${result.runs} runs reached the least cost found, ${number(result.costs.min)}.`
      : "";
  const arcs = Int32Array.from(cut, ({ index }) => arcAtIndex[index]);
  return [
    { facts, note, probabilities: { low: 0, high: 1, counts } },
    { arcs, probabilities },
  ];
}
