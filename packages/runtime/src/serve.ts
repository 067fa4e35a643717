import { parentPort } from "node:worker_threads";
import { Budget } from "./budget.js";
import { sizeWorkspaces } from "./kernels/workspace.js";
import type { News, ToThread } from "./node/messages.js";
import { runTask, type TaskTable } from "./task.js";
import { CALLING_THREAD } from "./thread.js";

/** Under a limit on addresses, a task that needs more is done again on the calling thread. */
const LIMITED_WORKSPACE_BYTES = 2 ** 29;

/** All that a package's `*-worker.ts` has to call. A task that throws ends the thread. */
export function serveTasks(table: TaskTable): void {
  sizeWorkspaces(LIMITED_WORKSPACE_BYTES);
  let running: AbortController | undefined;
  let latest: unknown;
  let paused: Promise<void> | undefined;
  let resume = (): void => {};

  parentPort?.on("message", async (message: ToThread) => {
    if (message.type === "abort") running?.abort();
    else if (message.type === "latest") latest = message.latest;
    else if (message.type === "pause") {
      resume();
      paused = message.paused ? new Promise((resolve) => (resume = resolve)) : undefined;
    } else {
      running = new AbortController();
      latest = paused = undefined;
      const budget = new Budget({ ...message.limits, signal: running.signal, pause: () => paused });
      const send = (news: News): void => parentPort?.postMessage({ ...news, work: budget.work });
      const output = await runTask(table, message.task, {
        budget,
        threads: CALLING_THREAD,
        notify: (value) => send({ type: "notice", value }),
        report: (value) => send({ type: "report", value }),
        latest: () => latest,
        isolated: true,
      });
      send({ type: "done", value: output });
    }
  });
}
