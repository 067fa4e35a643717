import { setMaxListeners } from "node:events";
import { availableParallelism } from "node:os";
import type { BatchFolder } from "../folder/folder.js";
import type { Outcome, Task } from "../task.js";
import { Runner } from "./runner.js";

/** The missing tasks of a batch, and where their outcomes go. */
export interface Work {
  tasks: readonly Task[];
  paths: ReadonlyMap<string, string>;
  folder: BatchFolder;
  /** Stores an outcome. Without one, it only counts a task that another run has finished. */
  finish(task: Task, outcome?: Outcome): Promise<void>;
  checkpointSeconds?: number;
  signal: AbortSignal;
}

export async function runLocally(work: Work, threads = availableParallelism()): Promise<void> {
  const { folder, checkpointSeconds } = work;
  const failed = new AbortController();
  const signal = AbortSignal.any([work.signal, failed.signal]);
  setMaxListeners(0, signal);
  const waiting = work.tasks.values();

  async function runInTurn(): Promise<void> {
    const runner = new Runner();
    try {
      for (const task of waiting) {
        if (folder.result(task.id)) {
          await work.finish(task);
          continue;
        }
        const paths = Object.fromEntries(
          Object.entries(task.files).map(([role, file]) => [role, work.paths.get(file.sha256)]),
        );
        const assignment = { task, paths, checkpoint: folder.checkpoint(task.id), checkpointSeconds };
        const outcome = await runner.run(assignment, (text) => folder.saveCheckpoint(task.id, text), signal);
        if (!outcome) return;
        await work.finish(task, outcome);
      }
    } catch (error) {
      failed.abort(error);
    } finally {
      runner.close();
    }
  }

  await Promise.all(Array.from({ length: threads }, runInTurn));
  failed.signal.throwIfAborted();
}
