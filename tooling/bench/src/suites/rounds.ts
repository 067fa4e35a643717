import { readFileSync, writeFileSync } from "node:fs";
import type { SolveResult } from "@feedarc/graph-core";
import { checkResult } from "../checker.js";
import { below, type Row, type Suite } from "../suite.js";

const ROUNDS = 4;
const WORKERS = 2;

/** `seconds` are those of one round. */
const row = (seconds: number, seed: number): Row => ({
  name: `larva, rounds of ${seconds} s, seed ${seed}`,
  run(bench) {
    const graphs = bench.data("connectome/larva.tsv");
    const weighted = !bench.smoke;
    const timeLimit = Number(bench.timeLimit(seconds)[1]);
    const flags = ["--time-limit", String(ROUNDS * timeLimit), "--threads", "1", "--seed", String(seed)];
    const alone = bench.solve(graphs, weighted ? ["--weighted", ...flags] : flags);

    const out = bench.scratch(`rounds-${seconds}-${seed}`);
    const job = { command: "solve", graphs, rounds: ROUNDS, workers: WORKERS, options: { weighted, timeLimit, seed } };
    writeFileSync(`${out}.json`, JSON.stringify({ jobs: [job] }));
    const batch = bench.feedarc(["batch", `${out}.json`, "--out", out, "--threads", String(WORKERS), "--json"]);
    const result: SolveResult = JSON.parse(readFileSync(JSON.parse(batch.stdout).best[0].file, "utf8"));
    checkResult(alone.problem, result);
    return {
      "cost, one run": alone.result.cost,
      "cost, rounds": below(result.cost, alone.result.cost),
      "bound, one run": alone.result.lowerBound,
      "bound, rounds": result.lowerBound,
      "seconds, one run": alone.seconds,
      "seconds, rounds": batch.seconds,
    };
  },
});

export const rounds: Suite = {
  description: `${ROUNDS} rounds of ${WORKERS} workers against one run of a worker's total time on one thread.`,
  rows: () => [row(2, 1), row(2, 2), row(2, 3), row(4, 1), row(4, 2)],
};
