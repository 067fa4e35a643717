import { parentPort } from "node:worker_threads";
import { runTask } from "../tasks.js";
import type { FromHelper, ToHelper } from "./messages.js";

const send = (message: FromHelper): void => parentPort?.postMessage(message);
let running: AbortController | undefined;
let paused: Promise<void> | undefined;
let resume = (): void => {};

parentPort?.on("message", async (message: ToHelper) => {
  if (message.type === "abort") running?.abort();
  else if (message.type === "pause") {
    resume();
    paused = message.paused ? new Promise((resolve) => (resume = resolve)) : undefined;
  } else {
    running = new AbortController();
    const { signal } = running;
    await runTask(message.task, {
      signal,
      pause: () => paused,
      onUpdate: (update) => send({ type: "update", update }),
    });
    send({ type: "done" });
  }
});
