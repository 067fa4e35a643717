import { setMaxListeners } from "node:events";
import { availableParallelism } from "node:os";
import type { BatchFolder } from "../folder/folder.js";
import { type Outcome, pathsOf, type Task } from "../task.js";
import { Runner, type RunnerOptions } from "./runner.js";

/** The missing tasks of a batch, and where their outcomes go. */
export interface Work extends RunnerOptions {
  tasks: readonly Task[];
  /** The path of each input, by `inputKey`. */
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
    const runner = new Runner(work);
    try {
      for (const task of waiting) {
        if (folder.result(task.id)) {
          await work.finish(task);
          continue;
        }
        const paths = pathsOf(task, work.paths);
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
