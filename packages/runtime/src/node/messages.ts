import type { Limits } from "../budget.js";
import type { Notice } from "../notice.js";
import type { Task } from "../task.js";

export type ToThread =
  | { type: "run"; task: Task; limits: Omit<Limits, "signal"> }
  | { type: "latest"; latest: unknown }
  | { type: "abort" }
  | { type: "pause"; paused: boolean };

export type News = { type: "report" | "done"; value: unknown } | { type: "notice"; value: Notice };

/** `work` is all that the task has spent. */
export type FromThread = News & { work: number };
