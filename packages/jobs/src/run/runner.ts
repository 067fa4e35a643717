import { hostname } from "node:os";
import type { JobCommands } from "../plan/vocabulary.js";
import { isNoWorse, type Outcome, type Task } from "../task.js";
import type { Assignment } from "./messages.js";
import { type Surroundings, TaskProcess } from "./task-process.js";

const GRACE_SECONDS = 600;
/** More starts outlast more stray kills, and waste more time on a task that is too large for the machine. */
const STARTS = 3;

export interface RunnerOptions extends Surroundings {
  commands: JobCommands;
}

/** Runs one task at a time in a process of its own, which it replaces when a task has ruined it. */
export class Runner {
  private process: TaskProcess | undefined;

  constructor(private readonly options: RunnerOptions) {}

  /** Resolves once the last checkpoint is saved, and to nothing if the signal stopped the task. */
  async run(
    assignment: Assignment,
    saveCheckpoint: (text: string) => Promise<unknown>,
    signal: AbortSignal,
  ): Promise<Outcome | undefined> {
    const { task } = assignment;
    const { onNotice } = this.options;
    let { checkpoint } = assignment;
    let saving: Promise<unknown> = Promise.resolve();
    const onCheckpoint = (text: string) => {
      if (!isNoWorse(text, checkpoint)) return;
      checkpoint = text;
      // One that a later checkpoint has overtaken is skipped. One that cannot be saved is no reason to end the search.
      saving = saving
        .then(() => text === checkpoint && saveCheckpoint(text))
        .catch(({ message }) => onNotice(`The checkpoint of task ${task.id} was not saved. ${message}`));
    };

    for (let start = 1; !signal.aborted; start++) {
      const isFresh = !this.process?.isUsable;
      if (isFresh || !this.process) this.process = new TaskProcess(this.options);
      const current = { ...assignment, checkpoint, timeout: this.timeoutOf(task) };
      const outcome = await this.process.run(current, onCheckpoint, signal);
      await saving;
      if (!outcome || "result" in outcome) return outcome;
      if (signal.aborted) break;
      // The memory of a used process may be what an earlier task left behind.
      if (outcome.cause === "memory" && !isFresh) continue;
      if (outcome.cause !== "crash" || start >= STARTS) return { ...outcome, machine: hostname(), limits: task.limits };
      onNotice(`Starting task ${task.id} again. ${outcome.message}`);
    }
    return undefined;
  }

  close(): void {
    this.process?.close();
  }

  /** A single search that is far past its time limit has hung. Other work has no length that is known beforehand. */
  private timeoutOf({ command, options, limits }: Task): number | undefined {
    const isTimed = !this.options.commands[command].limitsEachSolve && options.timeLimit !== undefined;
    return limits.timeout ?? (isTimed ? 2 * Number(options.timeLimit) + GRACE_SECONDS : undefined);
  }
}
