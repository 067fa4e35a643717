// One solve on numbered nodes: reduce, run the method on the parts, lift back.
import type { PackedCycle } from "@feedarc/exact";
import {
  type ArcMask,
  type BoundKind,
  costOf,
  DEFAULT_SEED,
  type Digraph,
  deriveSeed,
  feedbackOfOrder,
  identityOrder,
  makeMinimal,
  positionsOf,
  Random,
  reduce,
  type SolveResult,
} from "@feedarc/graph-core";
import { Clock } from "./clock.js";
import type { Crew } from "./crew.js";
import { METHOD_TABLE } from "./methods/table.js";
import { monitor } from "./monitor.js";
import type { SolveOptions } from "./options.js";
import { Part } from "./part.js";
import { Run } from "./run.js";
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

const BOUND_KINDS: BoundKind[] = ["reduction", "enumeration", "cycle-packing", "linear-program", "integer-program"];

export async function find(
  input: Digraph,
  options: SolveOptions,
  crew: Crew,
  hooks: FindHooks = {},
): Promise<Feedback> {
  const clock = new Clock(options, (paused) => crew.setPaused(paused));
  const method = METHOD_TABLE[options.method ?? "auto"];
  method.check?.(input, options);

  // Under random names, no method can favour a place in the input.
  const tieSeed = options.ties === "random" ? deriveSeed(options.seed ?? DEFAULT_SEED, -1) : undefined;
  const names = identityOrder(input.nodeCount);
  if (tieSeed !== undefined) new Random(tieSeed).shuffle(names);
  const graph = tieSeed === undefined ? input : renamed(input, names);
  const start = hooks.start && positionsOf(hooks.start.map((node) => names[node]));

  // A certificate's cycles must be cycles of the input.
  const contract = method.contracts === true && !options.certificate;
  const { components, fixedCost, lift } = reduce(graph, { contract, seed: tieSeed && deriveSeed(tieSeed) });
  const parts = components.map((component) => new Part(component, start));
  const run = new Run(parts, fixedCost, options, clock, crew);
  options.onProgress?.({
    type: "reduced",
    seconds: clock.seconds,
    components: parts.length,
    nodes: components.reduce((sum, { nodeCount }) => sum + nodeCount, 0),
    arcs: components.reduce((sum, { arcCount }) => sum + arcCount, 0),
    fixedCost,
  });

  const conclude = (stoppedBy: Feedback["stoppedBy"]): Feedback => {
    const lifted = lift(parts.map(({ best }) => best.order));
    const order = tieSeed === undefined ? preferInputOrder(graph, lifted) : lifted;
    const feedback = makeMinimal(graph, feedbackOfOrder(graph, order), { order });
    const cost = costOf(graph, feedback);
    const optimal = parts.every(({ proved }) => proved) || run.lowerBound >= cost;
    const kinds = new Set(parts.map(({ boundKind }) => boundKind));
    return {
      feedback,
      cost,
      lowerBound: optimal ? cost : run.lowerBound,
      boundKind: BOUND_KINDS.findLast((kind) => kinds.has(kind)) ?? "reduction",
      optimal,
      stoppedBy: optimal && stoppedBy !== "signal" ? "proof" : stoppedBy,
      seconds: clock.seconds,
    };
  };

  const { onCheckpoint } = hooks;
  if (parts.length > 0) await monitor(run, method.search, onCheckpoint && (() => onCheckpoint(conclude("signal"))));
  run.phase = "finish";
  const found = conclude(clock.stoppedBy ?? "effort");
  options.onProgress?.({ ...run.searchEvent(), cost: found.cost, bestCost: found.cost, lowerBound: found.lowerBound });
  if (hooks.onCycles) {
    const inputNodeOf = positionsOf(names);
    const inInput = ({ graph: { inputNodes }, cycles }: Part): PackedCycle[] =>
      cycles.map(({ nodes, amount }) => ({ nodes: nodes.map((node) => inputNodeOf[inputNodes[node]]), amount }));
    hooks.onCycles(parts.flatMap(inInput));
  }
  return found;
}

function renamed(graph: Digraph, names: Int32Array): Digraph {
  return {
    ...graph,
    sources: graph.sources.map((node) => names[node]),
    targets: graph.targets.map((node) => names[node]),
  };
}
