import { parentPort } from "node:worker_threads";
import { runTask, type TaskTable } from "../schedule/task.js";
import type { FromThread, ToThread } from "./messages.js";

/** All that a package's `*-worker.ts` has to call. A task that throws ends the thread. */
export function serveTasks<Answer>(table: TaskTable<Answer>): void {
  const send = (message: FromThread<Answer>): void => parentPort?.postMessage(message);
  let running: AbortController | undefined;
  let latest: Answer | undefined;
  let paused: Promise<void> | undefined;
  let resume = (): void => {};

  parentPort?.on("message", async (message: ToThread) => {
    if (message.type === "abort") running?.abort();
    else if (message.type === "latest") latest = message.answer as Answer;
    else if (message.type === "pause") {
      resume();
      paused = message.paused ? new Promise((resolve) => (resume = resolve)) : undefined;
    } else {
      running = new AbortController();
      latest = undefined;
      await runTask(table, message.task, {
        signal: running.signal,
        pause: () => paused,
        report: (finding) => send({ type: "finding", finding }),
        latest: () => latest,
        isolated: true,
      });
      send({ type: "done" });
    }
  });
}
