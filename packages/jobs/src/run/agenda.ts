// The tasks of a run. More may be added while it runs, by work that needs one task's outcome to know the next.
import type { Outcome, Task } from "../task.js";

/** Where a task's checkpoints and its outcome go. */
export interface TaskStore {
  checkpointOf(task: Task): string | undefined;
  saveCheckpoint(task: Task, text: string): Promise<void>;
  /** Stores an outcome. There is none if another run has put the task's result in the folder. */
  finish(task: Task, outcome?: Outcome): Promise<void>;
}

interface Request {
  store: TaskStore;
  resolve(): void;
  reject(reason: unknown): void;
}

export class Agenda implements TaskStore {
  /** In the order in which they are to start. It only grows. */
  readonly tasks: Task[];
  /** Whether tasks may still be added. */
  isOpen = true;
  private readonly unfinished = new Map<string, Task>();
  private readonly requests = new Map<Task, Request[]>();
  private readonly sleepers: (() => void)[] = [];
  private taken = 0;
  private stopped?: { reason: unknown };

  /** `store` serves the first tasks. */
  constructor(
    tasks: readonly Task[] = [],
    private readonly store?: TaskStore,
  ) {
    this.tasks = [...tasks];
  }

  /** Resolves once the store has the outcome. A task that is asked for twice at a time runs once. */
  run(task: Task, store: TaskStore): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.stopped) return reject(this.stopped.reason);
      const request = { store, resolve, reject };
      if (this.requests.get(this.unfinished.get(task.id) ?? task)?.push(request)) return;
      this.unfinished.set(task.id, task);
      this.requests.set(task, [request]);
      this.tasks.push(task);
      this.sleepers.shift()?.();
    });
  }

  /** The next task, as soon as there is one. Nothing, once there will be no more. */
  async take(): Promise<Task | undefined> {
    while (this.taken === this.tasks.length && this.isOpen) await new Promise<void>((wake) => this.sleepers.push(wake));
    return this.stopped || this.taken === this.tasks.length ? undefined : this.tasks[this.taken++];
  }

  close(): void {
    this.isOpen = false;
    for (const wake of this.sleepers.splice(0)) wake();
  }

  /** Starts no more tasks, and rejects every `run`. Tasks that are under way still reach their stores. */
  stop(reason: unknown): void {
    this.stopped ??= { reason };
    for (const { reject } of [...this.requests.values()].flat()) reject(this.stopped.reason);
    this.close();
  }

  checkpointOf(task: Task): string | undefined {
    return this.storesOf(task)[0]?.checkpointOf(task);
  }

  async saveCheckpoint(task: Task, text: string): Promise<void> {
    for (const store of this.storesOf(task)) await store.saveCheckpoint(task, text);
  }

  async finish(task: Task, outcome?: Outcome): Promise<void> {
    const requests = this.requests.get(task);
    if (!requests) return this.store?.finish(task, outcome);
    for (const { store, resolve } of requests) await store.finish(task, outcome).then(resolve);
    this.requests.delete(task);
    this.unfinished.delete(task.id);
  }

  private storesOf(task: Task): TaskStore[] {
    return this.requests.get(task)?.map(({ store }) => store) ?? (this.store ? [this.store] : []);
  }
}

/**
 * Lets `execute` do the agenda's tasks while `planners` add to it. The first error of either stops both, and is thrown.
 * The signal stops both too, without an error.
 */
export async function workThrough(
  agenda: Agenda,
  planners: readonly (() => Promise<void>)[],
  execute: (signal: AbortSignal) => Promise<void>,
  given: AbortSignal,
): Promise<void> {
  const failed = new AbortController();
  const signal = AbortSignal.any([given, failed.signal]);
  const stop = () => agenda.stop(signal.reason);
  const fail = (error: unknown) => void (error === signal.reason || failed.abort(error));
  if (signal.aborted) stop();
  else signal.addEventListener("abort", stop);
  const planning = Promise.all(planners.map((planner) => planner().catch(fail))).then(() => agenda.close());
  await Promise.all([planning, execute(signal).catch(fail)]);
  signal.removeEventListener("abort", stop);
  failed.signal.throwIfAborted();
}
