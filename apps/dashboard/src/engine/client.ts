import { Worker } from "node:worker_threads";
import type { Call, Engine, Flags, ProgressListener, Reply } from "./protocol.js";

/** The interface's end of the worker that reads, solves and answers questions. */
export class EngineClient {
  onProgress: ProgressListener = () => {};
  onCrash: (error: Error) => void = () => {};
  readonly engine = new Proxy({} as Engine, {
    get:
      (_, name: keyof Engine) =>
      (...parameters: unknown[]) =>
        this.call(name, parameters),
  });

  private readonly worker: Worker;
  private readonly waiting = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  private calls = 0;

  constructor(flags: Flags, pipedGraph?: NodeJS.ReadableStream) {
    this.worker = new Worker(new URL("./dashboard-worker.js", import.meta.url), {
      workerData: flags,
      stdin: pipedGraph !== undefined,
      stdout: true,
      stderr: true,
    });
    // A library's stray warning must not land on the screen.
    this.worker.stdout.resume();
    this.worker.stderr.resume();
    if (this.worker.stdin) pipedGraph?.pipe(this.worker.stdin);
    this.worker
      .on("message", (reply: Reply) => this.receive(reply))
      .on("error", (error) => this.onCrash(error as Error));
  }

  /** Ends the worker, and with it every thread that it started. */
  async close(): Promise<void> {
    await this.worker.terminate();
  }

  private call(name: keyof Engine, parameters: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const id = this.calls++;
      this.waiting.set(id, { resolve, reject });
      this.worker.postMessage({ id, name, parameters } satisfies Call);
    });
  }

  private receive(reply: Reply): void {
    if ("event" in reply) {
      this.onProgress(reply.lane, reply.event);
      return;
    }
    const caller = this.waiting.get(reply.id);
    this.waiting.delete(reply.id);
    if ("error" in reply) caller?.reject(new Error(reply.error));
    else caller?.resolve(reply.value);
  }
}
