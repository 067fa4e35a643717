import type { Worker } from "node:worker_threads";
import type { Helper } from "../crew.js";
import type { Task, TaskContext } from "../tasks.js";
import type { FromHelper, ToHelper } from "./messages.js";

/** How long an aborted task has to hand in its last findings before its thread is ended. */
const GRACE_MILLISECONDS = 200;

export class ThreadHelper implements Helper {
  private worker: Worker | undefined;

  async run(task: Task, { signal, onUpdate }: TaskContext): Promise<void> {
    const { Worker } = await import("node:worker_threads");
    if (signal?.aborted) return;
    // The caller's flags, such as --input-type, may not be valid for a worker.
    this.worker ??= new Worker(new URL("./solver-worker.js", import.meta.url), { execArgv: [] });
    const { worker } = this;
    const finished = new AbortController();
    let grace: NodeJS.Timeout | undefined;
    try {
      await new Promise<void>((resolve, reject) => {
        worker.on("message", (message: FromHelper) => (message.type === "done" ? resolve() : onUpdate(message.update)));
        worker.on("error", reject);
        worker.on("exit", (code) => reject(new Error(`A solver thread ended with code ${code}.`)));
        const abort = (): void => {
          this.send({ type: "abort" });
          // A search stops by itself, and must not leave its team in the middle of a round.
          if (task.kind === "pack" || task.kind === "prove")
            grace = setTimeout(() => resolve(this.close()), GRACE_MILLISECONDS);
        };
        signal?.addEventListener("abort", abort, { signal: finished.signal });
        this.send({ type: "run", task });
      });
    } finally {
      clearTimeout(grace);
      finished.abort();
      for (const event of ["message", "error", "exit"]) worker.removeAllListeners(event);
    }
  }

  setPaused(paused: boolean): void {
    this.send({ type: "pause", paused });
  }

  close(): void {
    void this.worker?.terminate();
    this.worker = undefined;
  }

  private send(message: ToHelper): void {
    this.worker?.postMessage(message);
  }
}
