import type { Ordering } from "@feedarc/graph-core";
import { followTeam, type Team } from "@feedarc/runtime/kernels";
import type { SearchTask } from "@feedarc/runtime/lanes";

export interface HelpInput {
  team: Team;
  /** From `ThreadPool.queueLength`. */
  queueLength: Int32Array;
}

/**
 * Takes jobs from another task's kernel. Without it, that task is slower but no different. Past its time limit it stays
 * until a task waits for a thread, because a busy calling thread would be slow to send it back.
 */
export const assisting: SearchTask<HelpInput, Ordering> = {
  activity: "helping",
  phase: "anneal",
  blocks: true,
  optional: true,
  spare: true,
  async run({ team, queueLength, limit }) {
    const until = performance.now() + 1000 * limit.timeLimit;
    followTeam(team, () => Atomics.load(queueLength, 0) > 0 && performance.now() >= until);
  },
};
