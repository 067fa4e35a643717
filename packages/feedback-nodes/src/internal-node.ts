// Plumbing that feedarc's own packages share. It is not for users, and may change in any release.
import type { Threads } from "@feedarc/solver/internal";
import { workerThreads } from "@feedarc/solver/internal-node";

export const nodeThreads = (count?: number): Threads =>
  workerThreads(new URL("./feedback-nodes-worker.js", import.meta.url), count);
