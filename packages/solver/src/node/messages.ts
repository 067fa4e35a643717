import type { Finding } from "../schedule/standing.js";
import type { Task } from "../schedule/task.js";

export type ToThread =
  | { type: "run"; task: Task }
  | { type: "latest"; answer: unknown }
  | { type: "abort" }
  | { type: "pause"; paused: boolean };

export type FromThread<Answer> = { type: "finding"; finding: Finding<Answer> } | { type: "done" };
