import type { Digraph } from "@feedarc/graph-core";
import { Pacer, yieldToEventLoop } from "@feedarc/graph-core/internal";
import { runTask, type Task, type TaskContext, type TaskKind, type TaskTable } from "./task.js";

/** A thread other than the caller's. It starts when it is first needed, and again after it is closed or dies. */
export interface Thread {
  run<Answer>(task: Task, kind: TaskKind<never, Answer>, context: TaskContext<Answer>): Promise<void>;
  setPaused(paused: boolean): void;
  close(): void;
}

/** The threads that a run may use. */
export interface Threads {
  /** How many compute at once, the calling thread included. */
  readonly count: number;
  readonly create?: () => Thread;
  /** Throws if the machine has too little memory for the graph. */
  readonly checkRoom?: (graph: Digraph) => void;
}

export const CALLING_THREAD: Threads = { count: 1 };

/** Room for one task. */
interface Slot {
  thread?: Thread;
  activity?: string;
}

export interface Request<Answer> {
  readonly kind: string;
  /** For the progress display: "9838 nodes". */
  readonly subject: string;
  /** Asked when a thread is free, so that the task fits what is then left. Undefined drops the request. */
  plan(): Omit<Task, "kind"> | undefined;
  readonly context: TaskContext<Answer>;
  /** Leave the calling thread to other tasks, if another thread is free. */
  readonly background?: boolean;
}

/** Runs tasks as threads come free. The first slot is the calling thread's. */
export class ThreadPool<Answer> {
  private readonly slots: Slot[];
  private readonly waiting: { background?: boolean; spare?: boolean; take: (slot: Slot) => void }[] = [];
  private readonly pacer = new Pacer({});
  /** Holds the number of waiting tasks, where other threads can read it. */
  readonly queueLength: Int32Array;

  constructor(
    readonly table: TaskTable<Answer>,
    private readonly threads: Threads,
    private readonly onNotice: (message: string) => void,
  ) {
    this.slots = Array.from({ length: threads.count }, () => ({}));
    this.queueLength = new Int32Array(threads.count > 1 ? new SharedArrayBuffer(4) : new ArrayBuffer(4));
  }

  get size(): number {
    return this.slots.length;
  }

  get activities(): string[] {
    return this.slots.map(({ activity }) => activity ?? "idle");
  }

  /** Returns whether the task ran, and did not fail. */
  async run({ kind, subject, plan, context, background }: Request<Answer>): Promise<boolean> {
    const slot = await new Promise<Slot>((take) => {
      this.waiting.push({ background, spare: this.table[kind].spare, take });
      this.assignSlots();
    });
    try {
      // A row of short tasks would otherwise never let a signal through.
      if (this.pacer.due) await this.pacer.rest();
      await context.pause?.();
      const planned = context.signal?.aborted ? undefined : plan();
      if (!planned) return false;
      slot.activity = `${this.table[kind].activity} ${subject}`;
      return await this.perform(slot, { kind, ...planned }, context);
    } finally {
      slot.activity = undefined;
      this.assignSlots();
    }
  }

  setPaused(paused: boolean): void {
    for (const { thread } of this.slots) thread?.setPaused(paused);
  }

  close(): void {
    for (const { thread } of this.slots) thread?.close();
  }

  private threadOf(slot: Slot): Thread | undefined {
    slot.thread ??= this.threads.create?.();
    return slot.thread;
  }

  /** A task whose thread fails is given up if it is optional, and otherwise repeated on the calling thread. */
  private async perform(slot: Slot, task: Task, context: TaskContext<Answer>): Promise<boolean> {
    const kind = this.table[task.kind];
    const thread = slot !== this.slots[0] || kind.blocks ? this.threadOf(slot) : undefined;
    const started = performance.now();
    try {
      await (thread ? thread.run(task, kind, context) : runTask(this.table, task, context));
    } catch (error) {
      if (!thread && !kind.optional) throw error;
      thread?.close();
      const remedy = kind.optional ? "The run went on without it" : "Its work was done again";
      this.onNotice(`A thread failed while ${kind.activity} a component (${(error as Error)?.message}). ${remedy}.`);
      if (kind.optional) return false;
      const timeLimit = Math.max(0, task.limit.timeLimit - (performance.now() - started) / 1000);
      await runTask(this.table, { ...task, limit: { ...task.limit, timeLimit } }, context);
    }
    return true;
  }

  private assignSlots(toSpare = false): void {
    for (;;) {
      Atomics.store(this.queueLength, 0, this.waiting.length);
      const free = this.slots.filter(({ activity }) => activity === undefined);
      if (free.length === 0 || this.waiting.length === 0) return;
      const next = this.waiting.findIndex(({ spare }) => toSpare || !spare);
      // A lane whose task has just ended gets the time to ask for the next one.
      if (next < 0) {
        void yieldToEventLoop().then(() => this.assignSlots(true));
        return;
      }
      const [{ background, take }] = this.waiting.splice(next, 1);
      const slot = (background && free.find((each) => each !== this.slots[0])) || free[0];
      slot.activity = "starting";
      take(slot);
    }
  }
}
