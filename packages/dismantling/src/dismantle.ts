import type { FeedbackNode } from "@feedarc/feedback-nodes";
import { describeRemovedNode } from "@feedarc/feedback-nodes/internal";
import {
  costOf,
  type Digraph,
  type GraphInput,
  type IdOf,
  type ResultArc,
  type SolveResult,
} from "@feedarc/graph-core";
import { describeArc, describeGraph } from "@feedarc/graph-core/internal";
import { recordOptions } from "@feedarc/graph-core/internal-options";
import { finiteCost } from "@feedarc/solver/internal-parts";
import { version } from "../package.json";
import { scoreOf } from "./curve.js";
import { findDismantling } from "./find.js";
import { maskOf } from "./network.js";
import { DISMANTLE_OPTIONS, type DismantleOptions } from "./options.js";
import { openProblem } from "./problem.js";

interface Dismantled
  extends Pick<SolveResult, "version" | "graph" | "seed" | "options" | "input" | "seconds" | "stoppedBy">,
    Partial<Pick<SolveResult, "lowerBound" | "optimal">> {
  schema: "feedarc.dismantle/1";
  /** The total weight of what is removed. At size 1 it comes with `lowerBound` and `optimal`. */
  cost: number;
  /** The mean of `curve[k] / nodes`, over as many steps as the graph has arcs or nodes. The curve keeps its last value. */
  score: number;
  /** `curve[k]` is the size of the largest strongly connected component after `k` removals. */
  curve: number[];
}

/** `removed` is in the order of removal. */
export type DismantleResult<Id = string> =
  | (Dismantled & { remove: "arcs"; removed: ResultArc<Id>[] })
  | (Dismantled & { remove: "nodes"; removed: FeedbackNode<Id>[] });

/** The arcs or nodes to remove, in order, to break up the strongly connected components. It runs on the calling thread. */
export async function dismantle<Input extends GraphInput>(
  input: Input,
  given: DismantleOptions = {},
): Promise<DismantleResult<IdOf<Input>>> {
  const { opened, problem, options } = openProblem(input, given);
  const { graph, ids } = opened;
  const { target, costs } = problem;
  const { keep, keepNodes, timeLimit, effort = DISMANTLE_OPTIONS.effort.default } = options;
  const { order, curve, seconds, stoppedBy, ...bounds } = await findDismantling(problem, options);
  const nodeWeights = options.nodeWeight === undefined ? undefined : costs;
  const describe = (element: number) =>
    target === "arcs" ? describeArc(graph, element, ids) : describeRemovedNode(opened, element, nodeWeights);
  return {
    schema: "feedarc.dismantle/1",
    version,
    graph: { ...describeGraph(graph), ...(target === "nodes" && { weighted: nodeWeights !== undefined }) },
    remove: target,
    seed: options.seed ?? DISMANTLE_OPTIONS.seed.default,
    options: {
      ...(timeLimit === undefined && { effort }),
      ...recordOptions(DISMANTLE_OPTIONS, options),
      ...(keep.length > 0 && { keep }),
      ...(keepNodes.length > 0 && { keepNodes }),
    },
    seconds: Math.round(seconds * 1000) / 1000,
    stoppedBy,
    cost: finiteCost(costOf({ arcCount: costs.length, weights: costs } as Digraph, maskOf(costs.length, order))),
    ...bounds,
    score: scoreOf(curve, graph.nodeCount, costs.length),
    removed: Array.from(order, describe),
    curve: Array.from(curve),
  } as DismantleResult<IdOf<Input>>;
}
