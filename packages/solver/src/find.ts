// One solve on numbered nodes: reduce, run the method on the parts, lift back.
import type { PackedCycle } from "@feedarc/exact";
import { listCycles } from "@feedarc/exact/quick";
import type { Digraph, Ordering } from "@feedarc/graph-core";
import { workOfEffort } from "./methods/effort.js";
import type { Component } from "./methods/method.js";
import { METHOD_TABLE } from "./methods/table.js";
import type { SolveOptions } from "./options.js";
import { type Feedback, partsOf } from "./parts.js";
import { Clock } from "./schedule/clock.js";
import { runMethod } from "./schedule/run.js";
import { arcsIn } from "./schedule/sharing.js";
import type { Standing } from "./schedule/standing.js";
import type { Threads } from "./schedule/thread-pool.js";
import type { Packing } from "./tasks/bound-input.js";
import { TASKS } from "./tasks/table.js";

export type { Feedback };

/** On a huge graph the last passes take about twice as long as the reductions, and a time limit leaves room for them. */
const LAST_PASSES = { arcs: 1e6, timesReducing: 2, mostShare: 0.2 };

export interface FindHooks {
  start?: Int32Array;
  onCheckpoint?: (found: Feedback) => void;
  onCycles?: (cycles: PackedCycle[]) => void;
}

export async function find(
  input: Digraph,
  options: SolveOptions,
  threads: Threads,
  hooks: FindHooks = {},
): Promise<Feedback> {
  const { seed, onProgress, checkpointSeconds, certificate } = options;
  const { onCheckpoint, onCycles } = hooks;
  const clock = new Clock(options);
  const method = METHOD_TABLE[options.method ?? "auto"];
  threads.checkRoom?.(input);
  await method.check?.(input, options);

  // A certificate's cycles must be cycles of the input.
  const contract = method.contracts === true && !certificate;
  const { parts, fixedCost, conclude, inputNodesOf } = partsOf(input, options, contract, hooks.start);
  if (input.arcCount >= LAST_PASSES.arcs) {
    clock.reserve(
      Math.min(LAST_PASSES.timesReducing * clock.seconds, LAST_PASSES.mostShare * (options.timeLimit ?? 0)),
    );
  }
  const nodes = parts.reduce((sum, { graph }) => sum + graph.nodeCount, 0);
  onProgress?.({
    type: "reduced",
    seconds: clock.seconds,
    components: parts.length,
    nodes,
    arcs: arcsIn(parts),
    fixedCost,
  });

  const answerOf = (standings: Standing<Ordering>[], stoppedBy: Feedback["stoppedBy"]): Feedback => ({
    ...conclude(standings, stoppedBy),
    seconds: clock.seconds,
  });
  const { standings, finish } = await runMethod<Ordering, typeof TASKS>({
    ...{ parts, fixedCost, clock, threads, seed, onProgress, checkpointSeconds },
    tasks: TASKS,
    work: workOfEffort(arcsIn(parts), options.effort),
    method: async (lane) => (await method.load())(lane, parts, options),
    onCheckpoint: onCheckpoint && ((soFar) => onCheckpoint(answerOf(soFar, "signal"))),
  });
  const found = answerOf(standings, clock.stoppedBy ?? "effort");
  finish(found.cost, found.lowerBound);
  onCycles?.(parts.flatMap((part, index) => cyclesOf(part, standings[index].evidence as Packing, inputNodesOf(part))));
  return found;
}

function cyclesOf({ graph }: Component, packing: Packing | undefined, inputNodes: Int32Array): PackedCycle[] {
  if (!packing) return [];
  const cycles = Array.isArray(packing.cycles) ? packing.cycles : listCycles(graph, packing.cycles);
  for (const { nodes } of cycles) for (let step = 0; step < nodes.length; step++) nodes[step] = inputNodes[nodes[step]];
  return cycles;
}
