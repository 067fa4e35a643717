import type { Context } from "./context.js";

/** A task has one thread. */
export interface TaskContext<Report = never, Latest = never> extends Context {
  /** What is reported is not lost if the thread is ended later. */
  report(report: Report): void;
  /** For a kind that `follows`: what the caller last had to tell it. */
  latest(): Latest | undefined;
  /** Whether the task has a thread that can be ended, so that it may block. */
  readonly isolated: boolean;
  /** Which of the items of `ThreadPool.map` to do. */
  readonly index: number;
}

/** Work that can run on any thread. Its input, reports and output are plain data. */
export interface TaskKind<Input, Output = void, Report = never, Latest = never> {
  /** For the progress display and for notices: "annealing". */
  readonly activity: string;
  /** It may not yield for long. So it stays off the calling thread, and its thread is ended if it is slow to stop. */
  readonly blocks?: boolean;
  /** Its failure costs only what it would have found, and is a notice rather than an error. */
  readonly optional?: boolean;
  /** It only speeds another task up, gets a thread when nothing else wants one, and leaves by itself. */
  readonly spare?: boolean;
  /** It asks for the `latest`. */
  readonly follows?: boolean;
  run(input: Input, context: TaskContext<Report, Latest>): Output | Promise<Output>;
}

export type TaskKinds = Readonly<Record<string, TaskKind<never, unknown, unknown, unknown>>>;

/** A package's tasks. `script` names the worker script that serves them, among `Threads.scripts`. */
export interface TaskTable<Kinds extends TaskKinds = TaskKinds> {
  readonly script: string;
  readonly kinds: Kinds;
}

export type InputOf<Kind extends TaskKinds[string]> = Parameters<Kind["run"]>[0];
export type OutputOf<Kind extends TaskKinds[string]> = Awaited<ReturnType<Kind["run"]>>;

/** Plain data, so that it can be posted to a thread. */
export interface Task {
  readonly kind: string;
  readonly input: unknown;
  /** To be done for each index below `end`, which threads claim from the shared `next`. Each output is reported. */
  readonly items?: { readonly next: Int32Array; readonly end: number };
}

export type Surroundings = Omit<TaskContext<unknown, unknown>, "index">;

export async function runTask({ kinds }: TaskTable, { kind, input, items }: Task, context: Surroundings) {
  if (!items) return kinds[kind].run(input as never, { ...context, index: 0 });
  while (await context.budget.proceed()) {
    const index = Atomics.add(items.next, 0, 1);
    if (index >= items.end) return;
    context.report([index, await kinds[kind].run(input as never, { ...context, index, report() {} })]);
  }
}
