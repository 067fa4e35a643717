// The thread that computes. The app starts it in a file of its own.
import { parentPort } from "node:worker_threads";
import { COMMANDS } from "@feedarc/commands/registry";
import { execute } from "./run/execute.js";
import type { Reply, Request } from "./run/messages.js";
import type { Failure } from "./task.js";

const LACK_OF_MEMORY = /allocation failed|out of memory|could not allocate/i;
const MACHINE_ERRORS = /\b(ENOSPC|EDQUOT|EIO|EMFILE|ENFILE|ENOMEM|EAGAIN|ESTALE|ERR_WORKER_INIT_FAILED)\b/;

function failureOf(error: unknown): Failure {
  const { name, message, code, syscall } = (
    error instanceof Error ? error : new Error(String(error))
  ) as NodeJS.ErrnoException;
  if (MACHINE_ERRORS.test(`${code} ${message}`)) return { cause: "error", message, machineFault: true };
  if (name === "InputError" || syscall) return { cause: "input", message };
  return LACK_OF_MEMORY.test(message) ? { cause: "memory", message, machineFault: true } : { cause: "error", message };
}

/** Does the tasks that the thread's parent posts, one at a time. */
export function doTasks(): void {
  const reply = (message: Reply) => parentPort?.postMessage(message);
  let stop = new AbortController();
  parentPort?.on("message", async (request: Request) => {
    if (request === "stop") return stop.abort();
    stop = new AbortController();
    const save = (checkpoint: string) => reply({ checkpoint });
    try {
      reply({ outcome: await execute(COMMANDS[request.task.command], request, stop.signal, save) });
    } catch (error) {
      const failure = failureOf(error);
      reply({ outcome: stop.signal.aborted ? undefined : failure, spent: failure.cause !== "input" });
    }
  });
}
