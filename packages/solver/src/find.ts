// One solve on numbered nodes: reduce, run the method on the parts, lift back.
import { BOUND_TOLERANCE, type PackedCycle } from "@feedarc/exact";
import {
  type ArcMask,
  type BoundKind,
  costOf,
  costOfOrder,
  DEFAULT_SEED,
  type Digraph,
  deriveSeed,
  feedbackOfOrder,
  hasWholeWeights,
  identityOrder,
  makeMinimal,
  type Ordering,
  positionsOf,
  protectingOrder,
  Random,
  type ReducedComponent,
  reduce,
  type SolveResult,
} from "@feedarc/graph-core";
import { workOfEffort } from "./methods/effort.js";
import type { Component } from "./methods/method.js";
import { METHOD_TABLE } from "./methods/table.js";
import type { SolveOptions } from "./options.js";
import { Clock } from "./schedule/clock.js";
import { runMethod } from "./schedule/run.js";
import { boundKindOf, meets, type Standing } from "./schedule/standing.js";
import type { Threads } from "./schedule/thread-pool.js";
import type { Packing } from "./tasks/bounds.js";
import { TASKS } from "./tasks/table.js";
import { preferInputOrder } from "./ties.js";

export interface Feedback {
  /** A minimal feedback arc set. */
  feedback: ArcMask;
  cost: number;
  lowerBound: number;
  boundKind: BoundKind;
  optimal: boolean;
  stoppedBy: SolveResult["stoppedBy"];
  seconds: number;
}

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
  const clock = new Clock(options);
  const method = METHOD_TABLE[options.method ?? "auto"];
  await method.check?.(input, options);

  // Under random names, no method can favour a place in the input.
  const tieSeed = options.ties === "random" ? deriveSeed(options.seed ?? DEFAULT_SEED, -1) : undefined;
  const names = identityOrder(input.nodeCount);
  if (tieSeed !== undefined) new Random(tieSeed).shuffle(names);
  const graph = tieSeed === undefined ? input : renamed(input, names);
  const start = hooks.start && positionsOf(hooks.start.map((node) => names[node]));

  // A certificate's cycles must be cycles of the input.
  const contract = method.contracts === true && !options.certificate;
  const { components, fixedCost, lift } = reduce(graph, { contract, seed: tieSeed && deriveSeed(tieSeed) });
  const parts = components.map((component) => partOf(component, start));
  options.onProgress?.({
    type: "reduced",
    seconds: clock.seconds,
    components: parts.length,
    nodes: components.reduce((sum, { nodeCount }) => sum + nodeCount, 0),
    arcs: components.reduce((sum, { arcCount }) => sum + arcCount, 0),
    fixedCost,
  });

  const conclude = (standings: Standing<Ordering>[], stoppedBy: Feedback["stoppedBy"]): Feedback => {
    const lifted = lift(standings.map(({ best }) => best.order));
    const order = tieSeed === undefined ? preferInputOrder(graph, lifted) : lifted;
    const feedback = makeMinimal(graph, feedbackOfOrder(graph, order), { order });
    const cost = costOf(graph, feedback);
    const proved = standings.map(({ best, bound }, part) => meets(parts[part], best, bound));
    const lowerBound = standings.reduce(
      (sum, { best, bound }, part) => sum + (proved[part] ? best.cost : bound),
      fixedCost,
    );
    const optimal = !proved.includes(false) || lowerBound >= cost;
    return {
      feedback,
      cost,
      lowerBound: optimal ? cost : lowerBound,
      boundKind: boundKindOf(standings),
      optimal,
      stoppedBy: optimal && stoppedBy !== "signal" ? "proof" : stoppedBy,
      seconds: clock.seconds,
    };
  };

  const { onCheckpoint } = hooks;
  const { seed, onProgress, checkpointSeconds } = options;
  const { standings, finish } = await runMethod<Ordering, typeof TASKS>({
    ...{ parts, fixedCost, clock, threads, seed, onProgress, checkpointSeconds },
    tasks: TASKS,
    work: workOfEffort(parts, options.effort),
    method: async (lane) => (await method.load())(lane, parts, options),
    onCheckpoint: onCheckpoint && ((soFar) => onCheckpoint(conclude(soFar, "signal"))),
  });
  const found = conclude(standings, clock.stoppedBy ?? "effort");
  finish(found.cost, found.lowerBound);
  if (hooks.onCycles) {
    const inputNodeOf = positionsOf(names);
    const inInput = ({ graph: { inputNodes } }: Component, part: number): PackedCycle[] =>
      ((standings[part].evidence as Packing | undefined)?.cycles ?? []).map(({ nodes, amount }) => ({
        nodes: nodes.map((node) => inputNodeOf[inputNodes[node]]),
        amount,
      }));
    hooks.onCycles(parts.flatMap(inInput));
  }
  return found;
}

/** `startPositions` are those of the input's nodes. Without them the nodes start in input order. */
function partOf(graph: ReducedComponent, startPositions?: Int32Array): Component {
  const preferred = identityOrder(graph.nodeCount);
  const { inputNodes, weights } = graph;
  if (startPositions) preferred.sort((a, b) => startPositions[inputNodes[a]] - startPositions[inputNodes[b]]);
  const order = protectingOrder(graph, preferred) as Int32Array;
  // There is a cycle, so some arc is cut.
  const bound = weights?.reduce((least, weight) => Math.min(least, weight)) ?? 1;
  return {
    graph,
    first: { best: { order, cost: costOfOrder(graph, order) }, bound, boundKind: "reduction" },
    tolerance: hasWholeWeights(graph) ? 0 : BOUND_TOLERANCE,
  };
}

function renamed(graph: Digraph, names: Int32Array): Digraph {
  return {
    ...graph,
    sources: graph.sources.map((node) => names[node]),
    targets: graph.targets.map((node) => names[node]),
  };
}
