import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startRedis } from "@feedarc/config/redis";
import { feedarcCli } from "@feedarc/config/testing";
import type { Bench } from "../bench.js";
import { atLeast, atMost, type Figures, type Suite } from "../suite.js";

type Run = ReturnType<typeof runBatch>;
/** Runs a job on some number of workers. */
type Engine = (bench: Bench, job: object, workers: number) => Promise<Run>;

const seeds = (to: number) => ({ from: 1, to });
let batches = 0;

function runBatch(bench: Bench, job: object, flags: string[]) {
  const out = bench.scratch(`batch-${++batches}`);
  writeFileSync(`${out}.json`, JSON.stringify({ jobs: [job] }));
  const run = bench.feedarc(["batch", `${out}.json`, "--out", out, ...flags], { memory: true });
  const files = readdirSync(join(out, "results"));
  const costs = files.map((file) => JSON.parse(readFileSync(join(out, "results", file), "utf8")).cost);
  return { ...run, costs };
}

const local: Engine = async (bench, job, workers) => runBatch(bench, job, ["--threads", String(workers)]);

const queued: Engine = async (bench, job, workers) => {
  const server = await startRedis();
  const redis = ["--redis", server.url];
  const children = Array.from({ length: workers }, () =>
    spawn(process.execPath, [feedarcCli, "worker", ...redis, "--threads", "1"], { stdio: "ignore" }),
  );
  try {
    return runBatch(bench, job, redis);
  } finally {
    for (const child of children) if (child.kill()) await once(child, "exit");
    await server.stop();
  }
};

async function overhead(bench: Bench, engine: Engine): Promise<Figures> {
  const figures: Figures = {};
  const peaks = [];
  for (const count of [1000, 10_000]) {
    const tasks = bench.smoke ? count / 500 : count;
    const generate = { model: "er", nodes: 10, density: 2, seed: seeds(tasks) };
    const { seconds, gigabytes, costs } = await engine(
      bench,
      { command: "solve", generate, options: { method: "greedy" } },
      2,
    );
    if (costs.length !== tasks) throw new Error(`${costs.length} of ${tasks} tasks have a result`);
    figures[`ms a task, of ${count}`] = (1000 * seconds) / tasks;
    figures[`coordinator's MB, ${count}`] = 1000 * gigabytes;
    peaks.push(gigabytes);
  }
  return { ...figures, "memory ratio": atMost(peaks[1] / peaks[0], 1.5) };
}

async function scaling(bench: Bench, engine: Engine): Promise<Figures> {
  const graphs = bench.generated("er", 500, 5);
  const job = { command: "solve", graphs, options: { method: "anneal", seed: seeds(bench.repeats(40)) } };
  const [one, two] = [await engine(bench, job, 1), await engine(bench, job, 2)];
  if (String(one.costs) !== String(two.costs)) throw new Error("one worker and two found different costs");
  return {
    "seconds, one worker": one.seconds,
    "seconds, two": two.seconds,
    "times sooner": atLeast(one.seconds / two.seconds, 1.7),
  };
}

export const batch: Suite = {
  description:
    "`feedarc batch`: the whole time for each tiny task on two workers, and two workers against one on 40 searches.",
  rows: () =>
    Object.entries({ local, redis: queued }).flatMap(([name, engine]) => [
      { name: `overhead, ${name}`, run: (bench: Bench) => overhead(bench, engine) },
      { name: `two workers, ${name}`, run: (bench: Bench) => scaling(bench, engine) },
    ]),
};
