import type { Task, TaskUpdate } from "../tasks.js";

export type ToHelper = { type: "run"; task: Task } | { type: "abort" } | { type: "pause"; paused: boolean };

export type FromHelper = { type: "update"; update: TaskUpdate } | { type: "done" };
