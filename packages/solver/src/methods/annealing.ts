// Which annealing runs each part gets.
import { deriveSeed } from "@feedarc/graph-core";
import type { Part } from "../part.js";
import type { Run } from "../run.js";
import type { Task } from "../tasks.js";
import { arcsIn, BUDGETS, roundsFor } from "./budgets.js";

/** Ranks 0 and 1 belong to the first answers and to the prover. */
const FIRST_RANK = 2;

function annealTask(run: Run, part: Part, rank: number, start: Int32Array, rounds: number, timeLimit?: number): Task {
  const seed = deriveSeed(run.seed, part.graph.inputNodes[0], rank);
  return { kind: "anneal", graph: part.graph, options: { seed, start, rounds, timeLimit, goal: part.bound } };
}

/** A short run for each part, which gives the bounds a good answer to start from. */
export async function annealBriefly(run: Run, parts: readonly Part[]): Promise<void> {
  const totalArcs = arcsIn(parts);
  for (const part of parts) {
    const rounds = roundsFor(part.graph, totalArcs, "fast");
    const timeLimit = run.timed ? (run.clock.secondsLeft * part.graph.arcCount) / totalArcs / 2 : undefined;
    await run.perform(part, 0, () => annealTask(run, part, 0, part.best.order, rounds, timeLimit));
  }
}

export async function annealByEffort(run: Run, parts: readonly Part[]): Promise<void> {
  const totalArcs = arcsIn(parts);
  const runs = parts.map((part) => {
    const task = annealTask(run, part, FIRST_RANK, part.best.order, roundsFor(part.graph, totalArcs, run.effort));
    let spent = 0;
    const onFraction = (fraction: number): void => {
      run.fraction += ((fraction - spent) * part.graph.arcCount) / totalArcs;
      spent = fraction;
    };
    return run.perform(part, FIRST_RANK, () => task, { onFraction }).then(() => onFraction(1));
  });
  await Promise.all(runs);
}

export async function annealUntilTime(run: Run, parts: readonly Part[]): Promise<void> {
  for (let rank = FIRST_RANK; !run.clock.stopped; rank++) {
    const open = parts.filter(({ proved }) => !proved);
    if (open.length === 0) return;
    let arcsLeft = arcsIn(open);
    for (const part of open.toSorted((a, b) => a.graph.arcCount - b.graph.arcCount)) {
      const rounds = BUDGETS.thorough.roundsPerNode * part.graph.nodeCount;
      const share = part.graph.arcCount / arcsLeft;
      await run.perform(part, rank, () =>
        annealTask(run, part, rank, part.best.order, rounds, share * run.clock.secondsLeft),
      );
      arcsLeft -= part.graph.arcCount;
    }
  }
}
