// A process around one computing thread. A thread alone would take its process down when it exhausts the machine's
// memory. This main thread stays idle, so it can watch the time and the memory, and notice that its parent has gone.
import { totalmem } from "node:os";
import { Worker } from "node:worker_threads";
import { awakeSeconds } from "../awake.js";
import type { Failure } from "../task.js";
import type { Assignment, Reply, Request } from "./messages.js";

const WATCH_MILLISECONDS = 50;
const MACHINE_MEGABYTES = Math.round((0.9 * Math.min(totalmem(), process.constrainedMemory() || Infinity)) / 1e6);
const [threadScript, secondsBetweenBeats] = process.argv.slice(2);

const die = () => process.kill(process.pid, "SIGKILL");
const reply = (message: Reply) => process.send?.(message, undefined, undefined, (error) => error && die());

process.on("disconnect", die);
if (!process.connected) die();
// Ctrl-C reaches the whole process group. The parent decides what follows.
process.on("SIGINT", () => {}).on("SIGTERM", () => {});
setInterval(reply, 1000 * Number(secondsBetweenBeats), "alive");

const thread = new Worker(new URL(threadScript), { resourceLimits: { maxOldGenerationSizeMb: MACHINE_MEGABYTES } });
let watch: NodeJS.Timeout | undefined;

function fail(outcome: Failure): void {
  clearInterval(watch);
  reply({ outcome, spent: true });
}

function breachOf({ task, timeout, machineMemory }: Assignment, seconds: number): Failure | undefined {
  const { memory } = task.limits;
  const megabytes = process.memoryUsage.rss() / 1e6;
  const cap = machineMemory ?? Math.max(MACHINE_MEGABYTES, memory ?? 0);
  if (memory !== undefined && memory <= cap && megabytes > memory) {
    return { cause: "memory", message: `The task used more than ${memory} MB. Allow more with the job's memory key.` };
  }
  if (megabytes > cap) {
    const message = `The task used more than the ${cap} MB that this machine allows. Use a larger machine.`;
    return { cause: "memory", message, machineFault: true };
  }
  if (timeout === undefined || seconds <= timeout) return undefined;
  return { cause: "timeout", message: `No answer after ${timeout} s. Allow more with the job's timeout key.` };
}

thread.on("message", (message: Exclude<Reply, "alive">) => {
  if (!("checkpoint" in message)) clearInterval(watch);
  reply(message);
});
thread.on("error", ({ code, message }: NodeJS.ErrnoException) =>
  fail(
    code === "ERR_WORKER_OUT_OF_MEMORY"
      ? { cause: "memory", message, machineFault: true }
      : { cause: "error", message },
  ),
);
thread.on("exit", () => fail({ cause: "crash", message: "The task's thread ended without an answer." }));

process.on("message", (request: Request) => {
  thread.postMessage(request);
  if (request === "stop") return;
  const started = awakeSeconds();
  watch = setInterval(() => {
    const breach = breachOf(request, awakeSeconds() - started);
    if (breach) fail(breach);
  }, WATCH_MILLISECONDS);
});
