import type { Outcome, Task } from "../task.js";

/** A task with what one machine adds to run it. */
export interface Assignment {
  task: Task;
  /** By role, as `task.files`. */
  paths: Record<string, string>;
  /** The text of the last checkpoint. */
  checkpoint?: string;
  checkpointSeconds?: number;
  /** Seconds of running after which the task has hung. */
  timeout?: number;
  /** Megabytes that this machine allows a task. */
  machineMemory?: number;
}

/** `stop` asks for the best answer so far. */
export type Request = Assignment | "stop";

/** An ending without an outcome follows `stop`. `spent` means that the process must not do another task. */
export type Ending = { outcome?: Outcome; spent?: boolean };
export type Reply = "alive" | { checkpoint: string } | Ending;
