import { retireTeam, type Team } from "@feedarc/runtime/kernels";
import type { Component, SolverLane } from "./method.js";

/** A helper stays at least this long, even if another task is waiting. */
const SHIFT = { timeLimit: 0.1, work: 0 };

/**
 * Runs a task that idle threads may help with. `lead` calls `invite` as the task begins, so that no helper takes the
 * thread that the task itself is waiting for.
 */
export async function withHelp<Result>(
  lane: SolverLane,
  part: Component,
  team: Team | undefined,
  lead: (invite: () => void) => Promise<Result>,
): Promise<Result> {
  if (!team) return lead(() => {});
  let over = false;
  const help = async (): Promise<void> => {
    const plan = () => (over ? undefined : { team, queueLength: lane.queueLength, limit: SHIFT });
    while (!over && (await lane.run(part, "assist", plan, { background: true, toTheEnd: true })));
  };
  try {
    return await lead(() => {
      for (let member = 1; member < team.size; member++) help().catch(() => {});
    });
  } finally {
    over = true;
    retireTeam(team);
  }
}
