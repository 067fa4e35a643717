// The runs of the annealer and of the dense search.
import { createTeam, dismissTeam } from "@feedarc/annealer";
import type { Limit } from "../schedule/budget.js";
import { type SearchInput, workOfRounds } from "../tasks/searches.js";
import { arcsIn, type Component, eachInTurn, openParts, type SolverLane } from "./method.js";

/** A full heating would forget a warm start. */
export const WARM_HEAT = 0.6;
const DENSE_SHARE = 0.15;
const MAX_DENSE_NODES = 1000;

export const isDense = ({ graph: { nodeCount, arcCount } }: Component): boolean =>
  nodeCount <= MAX_DENSE_NODES && arcCount >= (DENSE_SHARE * nodeCount ** 2) / 2;

interface Attempt extends Pick<SearchInput, "start" | "heat"> {
  limit(): Limit;
  dense?: boolean;
  together?: boolean;
}

export async function attempt(
  lane: SolverLane,
  part: Component,
  { limit, dense, together, ...from }: Attempt,
): Promise<void> {
  const { graph } = part;
  const input = { graph, ...from, seed: lane.nextSeed(), goal: lane.standingOf(part).bound };
  const team = together && !dense ? createTeam(graph, lane.threadCount) : undefined;
  if (!team) return lane.run(part, dense ? "dense" : "anneal", () => ({ input, limit: limit() }));
  let over = false;
  const shared = { ...input, team };
  const assist = () => (over ? undefined : { input: shared, limit: { timeLimit: Number.POSITIVE_INFINITY, work: 0 } });
  try {
    await lane.run(part, "anneal", () => {
      for (let member = 1; member < team.size; member++) void lane.run(part, "assist", assist, { background: true });
      return { input: shared, limit: limit() };
    });
  } finally {
    over = true;
    dismissTeam(team);
  }
}

export async function searchBriefly(
  lane: SolverLane,
  parts: readonly Component[],
  second: boolean,
  warm: boolean,
  dense: boolean,
): Promise<void> {
  const totalArcs = arcsIn(parts);
  for (const part of parts) {
    const { graph } = part;
    const firstRounds = Math.max(28, Math.min(1e6 / totalArcs, 2 * graph.nodeCount));
    const rounds = second ? Math.min(8e6 / totalArcs, 20 * graph.nodeCount) : firstRounds;
    if (second && rounds < 2 * firstRounds) continue;
    await attempt(lane, part, {
      start: lane.standingOf(part).best.order,
      heat: warm ? WARM_HEAT : 1,
      dense: second && dense && isDense(part),
      together: graph.arcCount >= 400_000,
      limit: () => lane.budget.take(Number.POSITIVE_INFINITY, workOfRounds(graph, rounds)),
    });
  }
}

export const search = (lane: SolverLane, parts: readonly Component[], warm: boolean, dense: boolean): Promise<void> =>
  eachInTurn(lane, openParts(lane, parts), async (own, part) => {
    const { graph } = part;
    if (graph.arcCount >= 10_000 && !(dense && isDense(part))) {
      for (let heat = warm ? WARM_HEAT : 1; own.mayImprove(part); heat = WARM_HEAT) {
        const limit = () => own.budget.take(own.budget.left, workOfRounds(graph, 3 * graph.nodeCount));
        await attempt(own, part, { start: own.standingOf(part).best.order, heat, together: true, limit });
      }
      return;
    }
    const work = async (branch: SolverLane): Promise<void> => {
      for (let rounds = 20 * graph.nodeCount; branch.mayImprove(part); rounds *= 2) {
        const limit = () =>
          branch.budget.take(branch.budget.left, dense && isDense(part) ? undefined : workOfRounds(graph, rounds));
        await attempt(branch, part, {
          start: branch.standingOf(part).best.order,
          dense: dense && isDense(part),
          limit,
        });
        if (branch.budget.repeatable) return;
      }
    };
    await own.fork(Array.from({ length: own.width }, () => ({ turn: 1, work })));
  });
