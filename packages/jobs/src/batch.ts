import type { StepEvent } from "@feedarc/graph-core";
import { BatchFolder } from "./folder/folder.js";
import { summarise, type Tally } from "./folder/summarise.js";
import { type Plan, type Shard, tasksOfShard } from "./plan/plan.js";
import type { QueueAddress } from "./queue/connection.js";
import { runLocally, type Work } from "./run/local.js";
import { describeTask } from "./task.js";

export interface BatchOptions extends Partial<QueueAddress> {
  out: string;
  shard?: Shard;
  /** How many tasks run at once on this machine. */
  threads?: number;
  checkpointSeconds?: number;
  signal: AbortSignal;
  onProgress(event: StepEvent & { task?: string; status?: "done" | "failed"; remainingSeconds?: number }): void;
  onNotice(message: string): void;
}

/** Runs the tasks that have no result yet, and writes the summaries. `reused` counts the others. */
export async function runBatch(plan: Plan, options: BatchOptions): Promise<Tally & { reused: number }> {
  const { redis, queue, signal, checkpointSeconds, onProgress, onNotice } = options;
  const folder = new BatchFolder(options.out);
  await folder.begin(plan.tasks);
  const own = tasksOfShard(plan.tasks, options.shard);
  const tasks = own.filter(({ id }) => !folder.result(id));
  const started = performance.now();
  const step = { type: "step", unit: "tasks", total: tasks.length } as const;
  let done = 0;

  const finish: Work["finish"] = async (task, outcome) => {
    if (outcome) await folder.save(task.id, outcome);
    const failure = outcome && "cause" in outcome ? outcome : undefined;
    if (failure) onNotice(`Task ${task.id} (${describeTask(task)}) failed: ${failure.message}`);
    const seconds = Math.round(performance.now() - started) / 1000;
    const remainingSeconds = Math.round((seconds * (tasks.length - ++done)) / done);
    onProgress({ ...step, done, seconds, remainingSeconds, task: task.id, status: failure ? "failed" : "done" });
  };

  if (tasks.length > 0) {
    onProgress({ ...step, done, seconds: 0 });
    const work = { tasks, paths: plan.paths, folder, finish, checkpointSeconds, signal };
    if (redis === undefined) await runLocally(work, options.threads);
    else await (await import("./queue/coordinator.js")).runQueued(work, { redis, queue }, onNotice);
  }
  return { ...(await summarise(folder, plan.tasks, own)), reused: own.length - tasks.length };
}
