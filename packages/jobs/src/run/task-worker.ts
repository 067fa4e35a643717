// The thread that computes.
import { parentPort } from "node:worker_threads";
import { execute } from "./execute.js";
import type { Assignment, Reply } from "./messages.js";

const reply = (message: Reply) => parentPort?.postMessage(message);
const LACK_OF_MEMORY = /allocation failed|out of memory|could not allocate/i;

parentPort?.on("message", async (assignment: Assignment) => {
  try {
    reply({ outcome: await execute(assignment, (checkpoint) => reply({ checkpoint })) });
  } catch (error) {
    const { name, message, syscall } = (
      error instanceof Error ? error : new Error(String(error))
    ) as NodeJS.ErrnoException;
    const cause = name === "InputError" || syscall ? "input" : LACK_OF_MEMORY.test(message) ? "memory" : "error";
    reply({ outcome: { cause, message }, spent: cause !== "input" });
  }
});
