import type { Threads } from "../schedule/thread-pool.js";
import { checkMemory } from "./memory.js";
import { workerThreads } from "./worker-thread.js";

export const solverThreads = (count?: number): Threads => ({
  ...workerThreads(new URL("./solver-worker.js", import.meta.url), count),
  checkRoom: checkMemory,
});
