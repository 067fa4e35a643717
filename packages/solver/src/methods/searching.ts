// The runs of the annealer and of the dense search that follow the first answer.
import { createTeam } from "@feedarc/annealer/internal";
import type { Limit } from "../schedule/budget.js";
import { arcsIn, eachInTurn, openParts } from "../schedule/sharing.js";
import { workOfRounds } from "../tasks/searches.js";
import { WARM_HEAT } from "./first-answer.js";
import { firstRounds } from "./first-lengths.js";
import type { Component, Search, SolverLane } from "./method.js";
import { withHelp } from "./teams.js";

const DENSE_SHARE = 0.15;
const MAX_DENSE_NODES = 1000;

export const isDense = ({ graph: { nodeCount, arcCount } }: Component): boolean =>
  nodeCount <= MAX_DENSE_NODES && arcCount >= (DENSE_SHARE * nodeCount ** 2) / 2;

export function attempt(
  lane: SolverLane,
  part: Component,
  kind: "anneal" | "dense",
  heat: number,
  limit: () => Limit,
): Promise<void> {
  const { graph } = part;
  const team = kind === "anneal" ? createTeam(graph, lane.threadCount) : undefined;
  const seed = lane.nextSeed();
  return withHelp(lane, part, team, (invite) =>
    lane.run(part, kind, () => {
      const { best, bound } = lane.standingOf(part);
      invite();
      return { input: { graph, start: best, goal: bound, seed, heat, team }, limit: limit() };
    }),
  );
}

export const annealAgain: Search = async (lane, parts, { start }) => {
  const open = openParts(lane, parts);
  const totalArcs = arcsIn(open);
  for (const part of open) {
    const { graph } = part;
    const rounds = Math.min(8e6 / totalArcs, 20 * graph.nodeCount);
    if (rounds < 2 * firstRounds(graph, totalArcs)) continue;
    await attempt(lane, part, isDense(part) ? "dense" : "anneal", start ? WARM_HEAT : 1, () =>
      lane.budget.take(Number.POSITIVE_INFINITY, workOfRounds(graph.arcCount, rounds)),
    );
  }
};

export const search: Search = (lane, parts, { start, method }) =>
  eachInTurn(lane, openParts(lane, parts), async (own, part) => {
    const { graph } = part;
    const dense = method !== "anneal" && isDense(part);
    if (graph.arcCount >= 10_000 && !dense) {
      for (let heat = start ? WARM_HEAT : 1; own.mayImprove(part); heat = WARM_HEAT) {
        await attempt(own, part, "anneal", heat, () =>
          own.budget.take(own.budget.left, workOfRounds(graph.arcCount, 3 * graph.nodeCount)),
        );
      }
      return;
    }
    const work = async (branch: SolverLane): Promise<void> => {
      for (let rounds = 20 * graph.nodeCount; branch.mayImprove(part); rounds *= 2) {
        const limit = () =>
          branch.budget.take(branch.budget.left, dense ? undefined : workOfRounds(graph.arcCount, rounds));
        await attempt(branch, part, dense ? "dense" : "anneal", 1, limit);
        if (branch.budget.repeatable) return;
      }
    };
    await own.fork(Array.from({ length: own.width }, () => ({ turn: 1, work })));
  });
