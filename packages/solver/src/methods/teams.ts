import { retireTeam, type Team } from "@feedarc/graph-core/engine";
import type { Component, SolverLane } from "./method.js";

const UNLIMITED = { timeLimit: Number.POSITIVE_INFINITY, work: 0 };

/**
 * Runs a task that other threads may help with. `lead` calls `invite` as the task begins, so that no helper takes the
 * thread that the task itself is waiting for.
 */
export async function withHelp(
  lane: SolverLane,
  part: Component,
  team: Team | undefined,
  lead: (invite: () => void) => Promise<void>,
): Promise<void> {
  if (!team) return lead(() => {});
  let over = false;
  const plan = () => (over ? undefined : { input: team, limit: UNLIMITED });
  try {
    await lead(() => {
      for (let member = 1; member < team.size; member++) {
        lane.run(part, "assist", plan, { background: true, toTheEnd: true }).catch(() => {});
      }
    });
  } finally {
    over = true;
    retireTeam(team);
  }
}
