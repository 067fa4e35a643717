import type { Bench } from "../bench.js";
import { atLeast, atMost, type Figures, type Row, type Suite } from "../suite.js";

interface Measured {
  runs: number;
  costs: { mean: number };
  arcs: { index: number; probability: number }[];
}

const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** The variance that chance gives a share of so many runs. */
const noiseOf = (share: number, runs: number): number => (share * (1 - share)) / Math.max(1, runs - 1);

function compare(bench: Bench, file: string, solveCount: number, limit?: number): Figures {
  const path = bench.data(file);
  const weighted = bench.smoke ? [] : ["--weighted"];
  const { stdout, seconds } = bench.feedarc(["importance", path, ...weighted, "--json", "--quiet"]);
  const result: Measured = JSON.parse(stdout);

  const solves = Array.from({ length: bench.repeats(solveCount) }, (_, run) => {
    return bench.solve(path, [...weighted, "--method", "anneal", "--ties", "random", "--seed", `${run + 1}`]).result;
  });
  const timesCut = new Map<number, number>();
  for (const { feedbackArcs } of solves) {
    for (const { index } of feedbackArcs) timesCut.set(index, (timesCut.get(index) ?? 0) + 1);
  }
  const pairs = result.arcs
    .map(({ index, probability }) => ({ probability, share: (timesCut.get(index) ?? 0) / solves.length }))
    .filter(({ probability, share }) => probability > 0 || share > 0);
  const squaredBias = mean(
    pairs.map(({ probability, share }) => {
      return (probability - share) ** 2 - noiseOf(probability, result.runs) - noiseOf(share, solves.length);
    }),
  );
  const certain = pairs.filter(({ probability }) => probability === 1).map(({ share }) => share);
  return {
    seconds: limit === undefined ? seconds : atMost(seconds, limit),
    "mean cost": result.costs.mean,
    "of the solves": mean(solves.map(({ cost }) => cost)),
    bias: atMost(Math.sqrt(Math.max(0, squaredBias)), 0.05),
    "arcs at 1": certain.length,
    "cut by the solves": atLeast(certain.length > 0 ? mean(certain) : 1, 0.99),
  };
}

const row = (file: string, solveCount: number, limit?: number): Row => ({
  name: file,
  run: (bench) => compare(bench, file, solveCount, limit),
});

export const importance: Suite = {
  description:
    "`feedarc importance` at its defaults, beside independent full solves. The bias is the root mean square difference " +
    "of the probabilities beyond chance, over the arcs that either cuts.",
  rows: () => [row("connectome/worm.tsv", 60), row("connectome/larva.tsv", 40, 60)],
};
