import type { Bench } from "../bench.js";
import { atLeast, atMost, type Suite } from "../suite.js";

function compare(bench: Bench, path: string, effort: string) {
  const [one, two] = ["1", "2"].map((count) => bench.solve(path, ["--effort", effort, "--threads", count]));
  return {
    "cost, one thread": one.result.cost,
    "cost, two": atMost(two.result.cost, one.result.cost),
    "seconds, one thread": one.seconds,
    "seconds, two": two.seconds,
    "times sooner": atLeast(one.seconds / two.seconds, 1.7),
  };
}

export const threads: Suite = {
  description: "Two threads against one on one large component, at the same effort and cost.",
  rows: () => [
    { name: "er-100000-5, default", run: (bench) => compare(bench, bench.generated("er", 100_000, 5), "default") },
    { name: "er-1000000-5, default", run: (bench) => compare(bench, bench.generated("er", 1_000_000, 5), "default") },
    { name: "er-1000000-5, fast", run: (bench) => compare(bench, bench.generated("er", 1_000_000, 5), "fast") },
  ],
};
