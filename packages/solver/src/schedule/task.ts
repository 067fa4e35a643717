import type { PaceOptions, SearchEvent } from "@feedarc/graph-core";
import type { Limit } from "./budget.js";
import type { Finding } from "./standing.js";

export interface TaskContext<Answer> extends Pick<PaceOptions, "signal" | "pause"> {
  /** Everything that a task finds goes here, so a task that is killed loses nothing it had reported. */
  report(finding: Finding<Answer>): void;
  /** For a kind that `follows`: the best answer that other tasks have found since this one began, if any. */
  latest(): Answer | undefined;
  /** Whether the task has a thread that can be ended, so that it may block. */
  readonly isolated?: boolean;
}

/** Work that can run on any thread. A package lists its kinds in one table, which its worker serves. */
export interface TaskKind<Input, Answer> {
  /** For the progress display: "annealing". */
  readonly activity: string;
  readonly phase: SearchEvent["phase"];
  /** It may not yield for long. So it stays off the calling thread, and its thread is ended if it is slow to stop. */
  readonly blocks?: boolean;
  /** Its failure costs only what it would have found, and is a notice rather than an error. */
  readonly optional?: boolean;
  /** It only speeds another task up, and gets a thread when nothing else wants one. */
  readonly spare?: boolean;
  /** It asks for the `latest` answer. */
  readonly follows?: boolean;
  run(input: Input, limit: Limit, context: TaskContext<Answer>): Promise<void>;
}

export type TaskTable<Answer> = Readonly<Record<string, TaskKind<never, Answer>>>;

export type InputOf<Kind> = Kind extends TaskKind<infer Input, infer _> ? Input : never;

/** Plain data, so that it can be posted to a thread. */
export interface Task {
  readonly kind: string;
  readonly input: unknown;
  readonly limit: Limit;
}

export const runTask = <Answer>(table: TaskTable<Answer>, task: Task, context: TaskContext<Answer>): Promise<void> =>
  table[task.kind].run(task.input as never, task.limit, context);
