// A process around one computing thread. A thread alone would take its process down when it exhausts the machine's
// memory. This main thread stays idle, so it can watch the memory and notice that its parent has gone.
import { totalmem } from "node:os";
import { Worker } from "node:worker_threads";
import type { Failure } from "../task.js";
import type { Assignment, Reply } from "./messages.js";

const WATCH_MILLISECONDS = 50;
const MACHINE_MEGABYTES = (0.9 * Math.min(totalmem(), process.constrainedMemory() || Infinity)) / 1e6;

const die = () => process.kill(process.pid, "SIGKILL");
const reply = (message: Reply) => process.send?.(message, undefined, undefined, (error) => error && die());
const fail = (outcome: Failure) => reply({ outcome, spent: true });

process.on("disconnect", die);
if (!process.connected) die();
// Ctrl-C reaches the whole process group. The parent decides what follows.
process.on("SIGINT", () => {}).on("SIGTERM", () => {});

const thread = new Worker(new URL("./task-worker.js", import.meta.url), {
  resourceLimits: { maxOldGenerationSizeMb: Math.round(MACHINE_MEGABYTES) },
});
let watch: NodeJS.Timeout | undefined;

thread.on("message", (message: Reply) => {
  if ("outcome" in message) clearInterval(watch);
  reply(message);
});
thread.on("error", ({ code, message }: NodeJS.ErrnoException) =>
  fail({ cause: code === "ERR_WORKER_OUT_OF_MEMORY" ? "memory" : "error", message }),
);
thread.on("exit", () => fail({ cause: "crash", message: "The task's thread ended without an answer." }));

process.on("message", (assignment: Assignment) => {
  const limit = assignment.task.limits.memory ?? Math.round(MACHINE_MEGABYTES);
  watch = setInterval(() => {
    if (process.memoryUsage.rss() / 1e6 <= limit) return;
    clearInterval(watch);
    fail({ cause: "memory", message: `The task used more than ${limit} MB. Allow more with the job's memory key.` });
  }, WATCH_MILLISECONDS);
  thread.postMessage(assignment);
});
