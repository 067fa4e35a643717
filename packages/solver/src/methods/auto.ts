// The methods that combine search, bounds and proofs.
import { solveTiny, TINY_NODES } from "@feedarc/exact";
import { Pacer } from "@feedarc/graph-core";
import type { SolveOptions } from "../options.js";
import { orderingOf } from "./baselines.js";
import { boundAndProve, packBriefly, proveAll, proveEasyParts } from "./bounding.js";
import { greedyOrder } from "./greedy.js";
import { type Component, openParts, type Search, type SolverLane } from "./method.js";
import { search, searchBriefly } from "./searching.js";

async function firstAnswers(
  lane: SolverLane,
  parts: readonly Component[],
  options: SolveOptions,
  enumerate: boolean,
): Promise<void> {
  const pacer = new Pacer(lane.clock);
  for (const part of parts) {
    if (enumerate && part.graph.nodeCount <= TINY_NODES && !lane.isProved(part) && !pacer.stopped) {
      const best = solveTiny(part.graph);
      lane.report(part, { best, bound: { value: best.cost, kind: "enumeration" } });
    } else lane.report(part, { best: orderingOf(part.graph, greedyOrder(part.graph)) });
    if (pacer.due) await pacer.rest();
  }
  await searchBriefly(lane, openParts(lane, parts), false, !!options.start, false);
  await packBriefly(lane, parts, options);
}

export const annealOnly: Search = async (lane, parts, options) => {
  await firstAnswers(lane, parts, options, false);
  await search(lane, parts, !!options.start, false);
};

export const auto: Search = async (lane, parts, options) => {
  await firstAnswers(lane, parts, options, true);
  if (lane.budget.left === 0) return;
  await proveEasyParts(lane, parts, options);
  await searchBriefly(lane, openParts(lane, parts), true, !!options.start, true);
  await lane.fork([
    { turn: 0.4, work: (bounds) => boundAndProve(bounds, parts, options) },
    { turn: 1, work: (searches) => search(searches, parts, !!options.start, true) },
  ]);
};

export const exactOnly: Search = async (lane, parts, options) => {
  await firstAnswers(lane, parts, options, true);
  await searchBriefly(lane, openParts(lane, parts), true, !!options.start, true);
  await proveAll(lane, parts, options);
};
