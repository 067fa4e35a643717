import { followTeam, type Team } from "@feedarc/graph-core/engine";
import type { TaskKind } from "../schedule/task.js";

/** Takes jobs from another task's kernel. Without it, that task is slower but no different. */
export const assisting: TaskKind<Team, never> = {
  activity: "helping with",
  phase: "anneal",
  blocks: true,
  optional: true,
  spare: true,
  run: async (team, { timeLimit }) => followTeam(team, timeLimit),
};
