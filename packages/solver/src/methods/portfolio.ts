// The methods that combine search, bounds and proofs.
import { solveTiny, TINY_NODES } from "@feedarc/exact";
import { Pacer } from "@feedarc/graph-core";
import type { Part } from "../part.js";
import type { Run } from "../run.js";
import { boundAndProve, packBriefly, proveAll, proveEasyParts } from "./bounding.js";
import { greedyOrder } from "./greedy.js";
import { searchBriefly, searchByEffort } from "./searching.js";
import { searchUntilTime } from "./timed-search.js";

const openParts = ({ parts }: Run): Part[] => parts.filter(({ proved }) => !proved);

/** All that the effort `fast` does. */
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
  await searchBriefly(run, openParts(run), "first");
  await packBriefly(run);
}

async function improve(run: Run, prove: boolean): Promise<void> {
  if (!run.timed && run.effort === "fast") return;
  if (prove) await proveEasyParts(run, openParts(run));
  run.phase = "anneal";
  if (prove || run.timed) await searchBriefly(run, openParts(run), "second");
  const parts = openParts(run);
  const bounded = prove ? boundAndProve(run, parts) : undefined;
  // A lone thread bounds first, so that the search knows how much time is its own.
  if (run.timed && run.crew.size === 1) await bounded;
  const searched = (run.timed ? searchUntilTime : searchByEffort)(run, parts, bounded);
  await Promise.all([bounded, searched.then(() => (run.phase = "prove"))]);
}

export async function annealOnly(run: Run): Promise<void> {
  await firstAnswers(run, false);
  await improve(run, false);
}

export async function auto(run: Run): Promise<void> {
  await firstAnswers(run, true);
  await improve(run, true);
}

export async function exactOnly(run: Run): Promise<void> {
  await firstAnswers(run, true);
  await searchBriefly(run, openParts(run), "second");
  await proveAll(run, openParts(run));
}
