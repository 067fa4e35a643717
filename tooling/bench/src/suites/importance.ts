import type { Bench } from "../bench.js";
import { atLeast, atMost, type Figures, type Row, type Suite } from "../suite.js";

interface Estimate {
  runs: number;
  meanCost: number;
  /** By arc, where it is above 0. */
  shares: Map<number, number>;
}

const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

function measure(bench: Bench, path: string, flags: readonly string[]): Estimate & { seconds: number } {
  const { stdout, seconds } = bench.feedarc(["importance", path, ...flags, "--json", "--quiet"]);
  const result: { runs: number; costs: { mean: number }; arcs: { index: number; probability: number }[] } =
    JSON.parse(stdout);
  const cut = result.arcs.filter(({ probability }) => probability > 0);
  const shares = new Map(cut.map(({ index, probability }) => [index, probability]));
  return { runs: result.runs, meanCost: result.costs.mean, shares, seconds };
}

function solveMany(bench: Bench, path: string, flags: readonly string[], runs: number): Estimate {
  const shares = new Map<number, number>();
  const costs = Array.from({ length: runs }, (_, run) => {
    const { result } = bench.solve(path, [...flags, "--method", "anneal", "--ties", "random", "--seed", `${run + 1}`]);
    for (const { index } of result.feedbackArcs) shares.set(index, (shares.get(index) ?? 0) + 1 / runs);
    return result.cost;
  });
  return { runs, meanCost: mean(costs), shares };
}

/** The root mean square difference beyond what chance gives, over the arcs that either cuts. */
function difference(one: Estimate, other: Estimate): number {
  const noiseOf = (share: number, { runs }: Estimate): number => (share * (1 - share)) / Math.max(1, runs - 1);
  const excesses = Array.from(new Set([...one.shares.keys(), ...other.shares.keys()]), (arc) => {
    const [p, q] = [one.shares.get(arc) ?? 0, other.shares.get(arc) ?? 0];
    return (p - q) ** 2 - noiseOf(p, one) - noiseOf(q, other);
  });
  return Math.sqrt(Math.max(0, mean(excesses)));
}

function compare(bench: Bench, file: string, limit?: number): Figures {
  const path = bench.data(file);
  const flags = bench.smoke ? [] : ["--weighted"];
  const usual = measure(bench, path, flags);
  const long = measure(bench, path, [...flags, "--effort", "thorough", "--runs", "60", "--seed", "2"]);
  const solves = solveMany(bench, path, flags, bench.repeats(20));
  const certain = [...usual.shares].filter(([, share]) => share === 1).map(([arc]) => solves.shares.get(arc) ?? 0);
  return {
    seconds: limit === undefined ? usual.seconds : atMost(usual.seconds, limit),
    "mean cost": usual.meanCost,
    "of long runs": long.meanCost,
    "of solves": solves.meanCost,
    "difference from long runs": atMost(difference(usual, long), 0.05),
    "from solves": difference(usual, solves),
    "arcs at 1": certain.length,
    "cut by solves": atLeast(certain.length > 0 ? mean(certain) : 1, 0.99),
  };
}

const row = (file: string, limit?: number): Row => ({ name: file, run: (bench) => compare(bench, file, limit) });

export const importance: Suite = {
  description:
    "`feedarc importance` at its defaults, beside 60 independent runs at `--effort thorough` and 20 plain solves. " +
    "A difference is the root mean square, beyond chance, over the arcs that either cuts. " +
    "A plain solve takes no walk among answers of equal cost, so it shares out ties differently.",
  rows: () => [row("connectome/worm.tsv"), row("connectome/larva.tsv", 60)],
};
