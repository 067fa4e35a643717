// The methods that combine annealing, bounds and proofs.
import { solveTiny, TINY_NODES } from "@feedarc/exact";
import { Pacer } from "@feedarc/graph-core";
import type { Part } from "../part.js";
import type { Run } from "../run.js";
import { annealBriefly, annealByEffort, annealUntilTime } from "./annealing.js";
import { boundParts, packBriefly, prove } from "./bounding.js";
import { greedyOrder } from "./greedy.js";

const openParts = ({ parts }: Run): Part[] => parts.filter(({ proved }) => !proved);

async function firstAnswers(run: Run, enumerate: boolean): Promise<void> {
  const pacer = new Pacer(run.clock);
  for (const part of run.parts) {
    if (enumerate && part.graph.nodeCount <= TINY_NODES && !part.proved && !pacer.stopped) {
      part.offer(solveTiny(part.graph));
      part.raiseBound(part.best.cost, "enumeration");
    } else part.offerOrder(greedyOrder(part.graph));
    if (pacer.due) await pacer.rest();
  }
  run.phase = "anneal";
  await annealBriefly(run, openParts(run));
}

const annealFully = (run: Run, parts: readonly Part[]): Promise<void> =>
  run.timed ? annealUntilTime(run, parts) : annealByEffort(run, parts);

export async function annealOnly(run: Run): Promise<void> {
  await firstAnswers(run, false);
  if (run.timed || run.effort !== "fast") await annealFully(run, openParts(run));
}

export async function auto(run: Run): Promise<void> {
  await firstAnswers(run, true);
  run.phase = "bound";
  await packBriefly(run, openParts(run));
  if (!run.timed && run.effort === "fast") return;
  run.phase = "anneal";
  const parts = openParts(run);
  await Promise.all([boundParts(run, parts), annealFully(run, parts)]);
}

export async function exactOnly(run: Run): Promise<void> {
  await firstAnswers(run, true);
  run.phase = "prove";
  await Promise.all(openParts(run).map((part) => prove(run, part, () => ({}))));
}
