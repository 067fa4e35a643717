// One search on numbered nodes: reduce, search and bound the pieces, lift back.

import { BOUND_TOLERANCE } from "@feedarc/exact";
import type { BoundKind, PaceOptions, RunOptions, SolveResult } from "@feedarc/graph-core";
import { DEFAULT_SEED } from "@feedarc/graph-core";
import { contextOf } from "@feedarc/runtime";
import { boundKindOf, meets, runMethod, type Standing } from "@feedarc/runtime/lanes";
import type { Effort } from "@feedarc/solver/options";
import { type NodePart, searchAndProve } from "./method.js";
import { answerOf, hasWholeNodeWeights, minimalNodes, type NodeAnswer, type NodeGraph } from "./node-graph.js";
import { liftNodes, reduceNodes } from "./reduce/reduce.js";
import { annealBriefly, workOfSweeps } from "./search/anneal.js";
import { NODE_TASKS } from "./tasks.js";

/** A minimal feedback vertex set. */
export interface FoundNodes extends NodeAnswer {
  lowerBound: number;
  boundKind: BoundKind;
  optimal: boolean;
  stoppedBy: SolveResult["stoppedBy"];
  seconds: number;
}

export interface FindNodesOptions extends RunOptions, PaceOptions {
  effort?: Effort;
  onCheckpoint?: (found: FoundNodes) => void;
  checkpointSeconds?: number;
}

/** What each effort buys: nominal seconds, more on a huge graph for so many sweeps, and arc visits for reductions. */
const EFFORTS: Record<Effort, { seconds: number; sweeps: number; reducing: number }> = {
  fast: { seconds: 0, sweeps: 0, reducing: 1e7 },
  default: { seconds: 4, sweeps: 300, reducing: 1e8 },
  thorough: { seconds: 40, sweeps: 3000, reducing: 1e9 },
};
/** The share of a time limit that the slow reductions may take. */
const REDUCING_SHARE = 0.25;

/** The protected nodes must hold no cycle. */
export async function findNodes(graph: NodeGraph, options: FindNodesOptions): Promise<FoundNodes> {
  const context = contextOf(options);
  const { budget } = context;
  const { seed = DEFAULT_SEED, onProgress, onCheckpoint, checkpointSeconds, timeLimit } = options;
  const effort = EFFORTS[options.effort ?? "default"];
  const limit =
    timeLimit === undefined ? { maxWork: effort.reducing } : { timeLimit: REDUCING_SHARE * budget.timeLimit };
  const reduction = await reduceNodes(graph, budget.within(limit));
  const { pieces, fixedCost } = reduction;
  const tolerance = hasWholeNodeWeights(graph) ? 0 : BOUND_TOLERANCE;
  const parts = pieces.map((piece) => partOf(piece.graph, tolerance));
  const total = (of: (piece: NodeGraph) => number): number => parts.reduce((sum, part) => sum + of(part.graph), 0);
  onProgress?.({
    type: "reduced",
    seconds: budget.seconds,
    components: parts.length,
    nodes: total(({ nodeCount }) => nodeCount),
    arcs: total(({ arcCount }) => arcCount),
    fixedCost,
  });

  const conclude = (standings: Standing<NodeAnswer>[], stoppedBy: FoundNodes["stoppedBy"]): FoundNodes => {
    const proved = standings.map(({ best, bound }, part) => meets(parts[part], best, bound));
    const answers = standings.map(({ best }, part) => {
      const { graph: piece, first } = parts[part];
      return best === first.best && !proved[part] ? annealBriefly(piece, best.removed) : best.removed;
    });
    const answer = answerOf(graph, minimalNodes(graph, liftNodes(reduction, answers)));
    const lowerBound = standings.reduce(
      (sum, { best, bound }, part) => sum + (proved[part] ? best.cost : bound),
      fixedCost,
    );
    const optimal = !proved.includes(false) || lowerBound >= answer.cost * (1 - tolerance);
    return {
      ...answer,
      lowerBound: optimal ? answer.cost : lowerBound,
      boundKind: boundKindOf(standings),
      optimal,
      stoppedBy: optimal && stoppedBy !== "signal" ? "proof" : stoppedBy,
      seconds: budget.seconds,
    };
  };

  const { standings, stoppedBy, finish } = await runMethod({
    ...{ parts, fixedCost, context, seed, onProgress, checkpointSeconds },
    tasks: NODE_TASKS,
    work: Math.max(
      effort.seconds,
      total((piece) => workOfSweeps(piece, effort.sweeps)),
    ),
    method: (lane) => searchAndProve(lane, parts),
    onCheckpoint: onCheckpoint && ((soFar) => onCheckpoint(conclude(soFar, "signal"))),
  });
  const found = conclude(standings, stoppedBy);
  finish(found.cost, found.lowerBound);
  return found;
}

/** Removing every node that may go is an answer, and some node must go. */
function partOf(graph: NodeGraph, tolerance: number): NodePart {
  const best = answerOf(
    graph,
    Uint8Array.from(graph.nodeWeights, (weight) => +(weight < Infinity)),
  );
  const bound = graph.nodeWeights.reduce((least, weight) => Math.min(least, weight));
  return { graph, first: { best, bound, boundKind: "reduction" }, tolerance };
}
