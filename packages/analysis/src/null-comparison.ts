import type { Sample } from "./sampling/sample.js";
import { atMost, type HistogramBin, histogram, spreadOf } from "./statistics.js";

/** A graph's cost beside those of its replicas under one null model. */
export interface NullComparison {
  /** Null if no replica was solved. */
  randomMean: number | null;
  /** The sample standard deviation. Null if fewer than two replicas were solved. */
  randomStd: number | null;
  /** R = (randomMean - cost) / randomStd. Null where that is undefined; `note` then says why. */
  scarcity: number | null;
  /** R if every replica cost only its lower bound, and R if the graph did, both with the same `randomStd`. */
  scarcityRange: [low: number, high: number] | null;
  /** The empirical chance of a cost this low: (1 + replicasAtOrBelow) / (1 + replicas). */
  pValue: number | null;
  /** The same for a cost this high. */
  pValueAbundant: number | null;
  note?: string;
  /** How many replicas were solved. */
  replicas: number;
  /** How many of them were proved optimal. */
  replicasProved: number;
  /** How many of them cost no more than the graph itself. */
  replicasAtOrBelow: number;
  replicaCosts: number[];
  histogram: HistogramBin[];
}

type Score = Pick<NullComparison, "randomMean" | "randomStd" | "scarcity" | "scarcityRange" | "note">;

function scoreOf({ cost, lowerBound, interrupted }: Sample, replicas: readonly Sample[]): Score {
  const none = { scarcity: null, scarcityRange: null };
  if (replicas.length < 2) {
    const note = "The run was stopped before two replicas were solved, so their spread is unknown.";
    return { randomMean: replicas[0]?.cost ?? null, randomStd: null, ...none, note };
  }
  const { mean, std } = spreadOf(replicas.map((replica) => replica.cost));
  const spread = { randomMean: mean, randomStd: std };
  if (interrupted)
    return { ...spread, ...none, note: "The run was stopped before the graph itself had its full search." };
  if (std === 0) {
    const relation = !atMost(cost, mean) ? "more" : !atMost(mean, cost) ? "less" : "that too";
    const note = `The replicas have no spread: they all cost the same. The graph itself costs ${relation}.`;
    return { ...spread, ...none, note };
  }
  const meanBound = spreadOf(replicas.map((replica) => replica.lowerBound)).mean;
  return {
    ...spread,
    scarcity: (mean - cost) / std,
    scarcityRange: [(meanBound - cost) / std, (mean - lowerBound) / std],
  };
}

export function compareWithReplicas(own: Sample, replicas: readonly Sample[]): NullComparison {
  const replicaCosts = replicas.map(({ cost }) => cost);
  const replicasAtOrBelow = replicaCosts.filter((cost) => atMost(cost, own.cost)).length;
  const chanceOf = (count: number): number | null =>
    replicas.length === 0 || own.interrupted ? null : (1 + count) / (1 + replicas.length);
  return {
    ...scoreOf(own, replicas),
    pValue: chanceOf(replicasAtOrBelow),
    pValueAbundant: chanceOf(replicaCosts.filter((cost) => atMost(own.cost, cost)).length),
    replicas: replicas.length,
    replicasProved: replicas.filter(({ cost, lowerBound }) => atMost(cost, lowerBound)).length,
    replicasAtOrBelow,
    replicaCosts,
    histogram: histogram(replicaCosts),
  };
}
