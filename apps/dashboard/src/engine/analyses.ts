import { formatNumber, formatShare } from "@feedarc/cli-kit";
import type { Graph, RunOptions } from "@feedarc/graph-core";
import { inputIndexOf } from "@feedarc/graph-core";
import type { Effort } from "@feedarc/solver";
import { number } from "../text/numbers.js";
import type { AnalysisSummary } from "./protocol.js";

const PROBABILITY_BINS = 20;

type Options = RunOptions & { effort?: Effort; threads?: number };

export interface Ranking {
  /** The arcs that some run cut, the most often cut first. */
  arcs: Int32Array;
  probabilities: Float64Array;
}

export async function measureScarcity(graph: Graph, options: Options): Promise<AnalysisSummary> {
  const { scarcity } = await import("@feedarc/analysis/node");
  const {
    cost,
    randomMean,
    randomStd,
    scarcity: score,
    replicas,
    replicasAtOrBelow,
    note,
  } = await scarcity(graph, options);
  const spread = randomStd === null ? "" : ` ± ${formatNumber(randomStd, 3)}`;
  const facts: AnalysisSummary["facts"] = [["this graph", number(cost)]];
  if (randomMean !== null) facts.push(["replicas", formatNumber(randomMean, 4) + spread]);
  if (score !== null) facts.push(["scarcity R", formatNumber(score, 3)]);
  return { facts, note: note ?? `${replicasAtOrBelow} of ${replicas} replicas cost no more than this graph.` };
}

export async function measureImportance(graph: Graph, options: Options): Promise<[AnalysisSummary, Ranking]> {
  const { importance } = await import("@feedarc/analysis/node");
  const result = await importance(graph, options);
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
