import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import type { Worker } from "node:worker_threads";
import type { Task, TaskContext, TaskKind } from "../schedule/task.js";
import type { Thread, Threads } from "../schedule/thread-pool.js";
import type { FromThread, ToThread } from "./messages.js";

/** How long a blocking task has to hand in its last findings, once it is aborted, before its thread ends. */
const GRACE_MILLISECONDS = 200;
const LATEST_EVERY_MILLISECONDS = 250;

/** Those that were ended on purpose. */
const closed = new WeakSet<Worker>();

class WorkerThread implements Thread {
  private worker: Worker | undefined;

  constructor(private readonly entry: URL) {}

  private started(): Worker {
    if (this.worker) return this.worker;
    // Loaded late, since most runs need no thread. The caller's flags, such as --input-type, may not suit a worker.
    const threads: typeof import("node:worker_threads") = createRequire(this.entry)("node:worker_threads");
    const worker = new threads.Worker(this.entry, { execArgv: [] });
    const forget = (): void => {
      if (this.worker === worker) this.worker = undefined;
    };
    this.worker = worker.on("error", forget).on("exit", forget);
    return worker;
  }

  async run<Answer>(task: Task, kind: TaskKind<never, Answer>, context: TaskContext<Answer>): Promise<void> {
    const { signal } = context;
    const worker = this.started();
    const cleanUps: (() => unknown)[] = [];
    const listen = <Value>(event: string, listener: (value: Value) => void): void => {
      worker.on(event, listener);
      cleanUps.push(() => worker.off(event, listener));
    };
    try {
      await new Promise<void>((resolve, reject) => {
        listen("message", (message: FromThread<Answer>) =>
          message.type === "done" ? resolve() : context.report(message.finding),
        );
        listen("error", reject);
        listen("exit", (code: number) =>
          closed.has(worker) ? resolve() : reject(new Error(`it ended with code ${code}`)),
        );
        const abort = (): void => {
          this.send({ type: "abort" });
          // A helper leaves by itself, and must not be ended in the middle of a job.
          if (!kind.blocks || kind.spare) return;
          const grace = setTimeout(() => resolve(this.close()), GRACE_MILLISECONDS);
          cleanUps.push(() => clearTimeout(grace));
        };
        signal?.addEventListener("abort", abort);
        cleanUps.push(() => signal?.removeEventListener("abort", abort));
        if (kind.follows) cleanUps.push(this.passOnAnswers(context));
        this.send({ type: "run", task });
      });
    } finally {
      for (const cleanUp of cleanUps) cleanUp();
    }
  }

  setPaused(paused: boolean): void {
    this.send({ type: "pause", paused });
  }

  close(): void {
    if (this.worker) closed.add(this.worker);
    void this.worker?.terminate();
    this.worker = undefined;
  }

  /** Until the returned function is called. */
  private passOnAnswers(context: TaskContext<unknown>): () => void {
    let sent: unknown;
    const timer = setInterval(() => {
      const answer = context.latest();
      if (answer && answer !== sent) this.send({ type: "latest", answer });
      sent = answer;
    }, LATEST_EVERY_MILLISECONDS);
    return () => clearInterval(timer);
  }

  private send(message: ToThread): void {
    this.worker?.postMessage(message);
  }
}

/** `entry` is the built worker file that calls `serveTasks`. By default there is a thread for each core. */
export const workerThreads = (entry: URL, count = availableParallelism()): Threads => ({
  count,
  create: () => new WorkerThread(entry),
});
