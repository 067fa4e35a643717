import type { Bench } from "../bench.js";
import { pathOf } from "../graphs.js";
import { atLeast, atMost, type Suite } from "../suite.js";

function compare(bench: Bench, path: string, effort: string) {
  const [one, two] = ["1", "2"].map((count) =>
    bench.solve(path, ["--method", "anneal", "--effort", effort, "--threads", count]),
  );
  return {
    "cost, one thread": one.result.cost,
    "cost, two": atMost(two.result.cost, one.result.cost),
    "seconds, one thread": one.seconds,
    "seconds, two": two.seconds,
    "times sooner": atLeast(one.seconds / two.seconds, 1.5),
  };
}

export const threads: Suite = {
  description: "`--method anneal` on one large component: two threads against one, at the same effort.",
  rows: () => [
    { name: "er-10000-5, thorough", run: (bench) => compare(bench, pathOf(bench, "er-10000-5"), "thorough") },
    { name: "er-100000-5, default", run: (bench) => compare(bench, bench.generated("er", 100_000, 5), "default") },
  ],
};
