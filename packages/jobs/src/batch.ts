import { join } from "node:path";
import type { StepEvent } from "@feedarc/graph-core";
import { BatchFolder } from "./folder/folder.js";
import { summarise, type Tally } from "./folder/summarise.js";
import { type Plan, type Shard, tasksOfShard } from "./plan/plan.js";
import type { JobCommands } from "./plan/vocabulary.js";
import type { QueueAddress } from "./queue/address.js";
import { runLocally, type Work } from "./run/local.js";
import { describeTask, sha256 } from "./task.js";
import { noticeTeller } from "./task-notices.js";
import { type Waits, waitsOf } from "./waiting.js";

export interface BatchOptions extends Partial<QueueAddress> {
  out: string;
  commands: JobCommands;
  /** The script that calls `doTasks`. */
  thread: URL;
  waits?: Waits;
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
  const {
    redis,
    queue,
    commands,
    thread,
    waits = waitsOf(),
    signal,
    checkpointSeconds,
    onProgress,
    onNotice,
  } = options;
  const folder = new BatchFolder(options.out);
  await folder.begin(plan);
  const own = tasksOfShard(plan.tasks, options.shard);
  const tasks = own.filter(({ id }) => !folder.result(id));
  const started = performance.now();
  const step = { type: "step", unit: "tasks", total: tasks.length } as const;
  const tellNotices = noticeTeller(onNotice);
  let done = 0;

  const finish: Work["finish"] = async (task, outcome) => {
    if (outcome) await folder.save(task.id, outcome);
    if (outcome && "result" in outcome) tellNotices(outcome.result);
    const failure = outcome && "cause" in outcome ? outcome : undefined;
    if (failure)
      onNotice(
        `Task ${task.id} (${describeTask(task)}) failed${failure.machine ? ` on ${failure.machine}` : ""}: ${failure.message}`,
      );
    const seconds = Math.round(performance.now() - started) / 1000;
    const remainingSeconds = Math.round((seconds * (tasks.length - ++done)) / done);
    onProgress({ ...step, done, seconds, remainingSeconds, task: task.id, status: failure ? "failed" : "done" });
  };

  const ownIds = new Set(own.map(({ id }) => id));
  const others = new Set(plan.tasks.map(({ id }) => id).filter((id) => !ownIds.has(id)));
  try {
    if (tasks.length > 0) {
      onProgress({ ...step, done, seconds: 0 });
      const paths = await placeInputs(plan, folder);
      const work = { tasks, paths, folder, finish, checkpointSeconds, signal, commands, thread, waits, onNotice };
      if (redis === undefined) await runLocally(work, options.threads);
      else await (await import("./queue/coordinator.js")).runQueued(work, { redis, queue });
    }
  } catch (error) {
    // What was finished is summarised, unless the trouble is the folder itself.
    await summarise(folder, commands, own, others).catch(() => {});
    throw error;
  }
  return { ...(await summarise(folder, commands, own, others)), reused: own.length - tasks.length };
}

/** Writes the import graphs of folders of sources, so that every input is a file. */
async function placeInputs({ paths, packedSources }: Plan, folder: BatchFolder): Promise<Map<string, string>> {
  const placed = new Map(paths);
  for (const [key, text] of packedSources) {
    const name = `${sha256(text)}.json`;
    await folder.write("inputs", name, text);
    placed.set(key, join(folder.path, "inputs", name));
  }
  return placed;
}
