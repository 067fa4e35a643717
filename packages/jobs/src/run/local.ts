import { setMaxListeners } from "node:events";
import { availableParallelism } from "node:os";
import type { BatchFolder } from "../folder/folder.js";
import { pathsOf } from "../task.js";
import type { Agenda } from "./agenda.js";
import { Runner, type RunnerOptions } from "./runner.js";

/** The missing tasks of a batch, and what it takes to run them. */
export interface Work extends RunnerOptions {
  agenda: Agenda;
  /** The path of each input, by `inputKey`. */
  paths: ReadonlyMap<string, string>;
  folder: BatchFolder;
  checkpointSeconds?: number;
  signal: AbortSignal;
}

export async function runLocally(work: Work, threads = availableParallelism()): Promise<void> {
  const { agenda, folder, checkpointSeconds } = work;
  const failed = new AbortController();
  const signal = AbortSignal.any([work.signal, failed.signal]);
  setMaxListeners(0, signal);

  async function runInTurn(): Promise<void> {
    const runner = new Runner(work);
    try {
      for (let next = await agenda.take(); next; next = await agenda.take()) {
        const task = next;
        if (folder.result(task.id)) {
          await agenda.finish(task);
          continue;
        }
        const paths = pathsOf(task, work.paths);
        const assignment = { task, paths, checkpoint: agenda.checkpointOf(task), checkpointSeconds };
        const outcome = await runner.run(assignment, (text) => agenda.saveCheckpoint(task, text), signal);
        if (!outcome) return;
        await agenda.finish(task, outcome);
      }
    } catch (error) {
      failed.abort(error);
      agenda.stop(error);
    } finally {
      runner.close();
    }
  }

  await Promise.all(Array.from({ length: threads }, runInTurn));
  failed.signal.throwIfAborted();
}
