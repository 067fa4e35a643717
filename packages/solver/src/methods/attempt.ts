// One run of a search on one part.
import { createTeam } from "@feedarc/annealer/internal";
import type { SolveOptions } from "../options.js";
import { workOfRounds } from "../tasks/searches.js";
import type { Component, SolverLane } from "./method.js";
import { withHelp } from "./teams.js";

/** The dense search beats the annealer where at least this share of the pairs of nodes is joined. */
const DENSE = { share: 0.15, mostNodes: 8192 };

export const isDense = ({ graph: { nodeCount, arcCount } }: Component, { method }: SolveOptions): boolean =>
  method !== "anneal" && nodeCount <= DENSE.mostNodes && arcCount >= (DENSE.share * nodeCount ** 2) / 2;

export interface Attempt {
  /** The share of the lane's budget that it may take. All of it by default. */
  share?: number;
  /** It has no use for more rounds of annealing than these. The dense search gets the same work. */
  rounds?: number;
  /** One run of the annealer by default. */
  kind?: "anneal" | "campaign" | "dense";
  heat?: number;
}

export async function attempt(
  lane: SolverLane,
  part: Component,
  { share = 1, rounds, kind = "anneal", heat }: Attempt,
): Promise<void> {
  const { graph } = part;
  const team = (kind === "dense" ? (await import("@feedarc/annealer/internal-dense")).createDenseTeam : createTeam)(
    graph,
    lane.threadCount,
  );
  const seed = lane.nextSeed();
  await withHelp(lane, part, team, async (invite) => {
    await lane.run(part, kind, () => {
      const { best, bound } = lane.standingOf(part);
      const limit = lane.take(share * lane.left, rounds && workOfRounds(graph.arcCount, rounds));
      invite();
      return { graph, start: best, goal: bound, seed, heat, team, limit };
    });
  });
}
