// Plumbing that feedarc's own packages share. It is not for users, and may change in any release.
export type { Budget, Limit } from "./schedule/budget.js";
export { Clock } from "./schedule/clock.js";
export type { Branch, Lane } from "./schedule/lane.js";
export { type RunOutcome, type RunPlan, runMethod } from "./schedule/run.js";
export { arcsIn, eachInTurn, openParts, smallestFirst } from "./schedule/sharing.js";
export { boundKindOf, type Finding, meets, type Part, type Standing, type Status } from "./schedule/standing.js";
export type { TaskContext, TaskKind, TaskTable } from "./schedule/task.js";
export { CALLING_THREAD, type Threads } from "./schedule/thread-pool.js";
