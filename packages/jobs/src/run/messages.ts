import type { FileRole, Outcome, Task } from "../task.js";

/** A task with what one machine adds to run it. */
export interface Assignment {
  task: Task;
  paths: Partial<Record<FileRole, string>>;
  /** The text of the last checkpoint. */
  checkpoint?: string;
  checkpointSeconds?: number;
}

export type Reply = { checkpoint: string } | { outcome: Outcome; spent?: boolean };
