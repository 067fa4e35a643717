import type { ProgressEvent } from "@feedarc/graph-core";
import type { Bench, Solved } from "../bench.js";
import { graphRows } from "../graphs.js";
import { atMost, type Suite } from "../suite.js";

const FLAGS = ["--simple", "--threads", "1"];

/** When the search first held its final cost. What it spent afterwards does not count against it. */
function secondsToBest({ stderr, result }: Solved): number {
  const events: ProgressEvent[] = (stderr.match(/^\{.*/gm) ?? []).map((line) => JSON.parse(line));
  return events.find((event) => event.type === "search" && event.bestCost <= result.cost)?.seconds ?? result.seconds;
}

/** The first of ever longer runs that is as good as `cost`. */
function tunedRunTo(bench: Bench, path: string, cost: number, longest: number): Solved {
  for (let limit = 0.125; ; limit *= Math.SQRT2) {
    const run = bench.solve(path, [...FLAGS, "--method", "anneal", ...bench.timeLimit(limit)]);
    if (run.result.cost <= cost || limit > longest) return run;
  }
}

export const classic: Suite = {
  description: "The paper's annealer, and how much sooner the tuned one gets to its cost. Search times, on one thread.",
  rows: () =>
    graphRows({ "er-10000-5": 7100 }, (bench, path, target) => {
      const run = bench.solve(path, [...FLAGS, "--method", "anneal-classic", "--progress", "json"]);
      const seconds = secondsToBest(run);
      const tuned = tunedRunTo(bench, path, run.result.cost, seconds).result;
      return {
        cost: atMost(run.result.cost, target),
        "search s": seconds,
        "tuned cost": tuned.cost,
        "tuned search s": tuned.seconds,
        "times sooner": tuned.cost <= run.result.cost ? seconds / tuned.seconds : "not reached",
      };
    }),
};
