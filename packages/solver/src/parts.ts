// The steps around every search: reduce a graph to parts, and lift their answers back to a minimal set.

import { BOUND_TOLERANCE } from "@feedarc/exact/quick";
import {
  type ArcMask,
  type BoundKind,
  costOf,
  DEFAULT_SEED,
  type Digraph,
  identityOrder,
  makeMinimal,
  type Ordering,
  positionsOf,
  Random,
  type ReducedComponent,
  reduce,
  type SolveResult,
} from "@feedarc/graph-core";
import { membersOf, surveyWeights, weighOrder } from "@feedarc/graph-core/engine";
import { protectingOrder } from "@feedarc/graph-core/internal";
import { deriveSeed } from "@feedarc/runtime";
import { boundKindOf, meets, type Standing } from "@feedarc/runtime/lanes";
import type { Component } from "./methods/method.js";
import type { SolveOptions } from "./options.js";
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

export interface Parts {
  readonly parts: readonly Component[];
  /** What every answer pays on top of the parts. */
  readonly fixedCost: number;
  /** For each node of a part, the input node that names it. */
  inputNodesOf(part: Component): Int32Array;
  /** `standings` are by part. */
  conclude(standings: readonly Standing<Ordering>[], stoppedBy: Feedback["stoppedBy"]): Omit<Feedback, "seconds">;
}

/** `start` is an order of the input's nodes to begin from. */
export function partsOf(
  input: Digraph,
  { ties, seed = DEFAULT_SEED, effort }: Pick<SolveOptions, "ties" | "seed" | "effort">,
  contract: boolean,
  start?: Int32Array,
): Parts {
  // Under random names, no method can favour a place in the input.
  const tieSeed = ties === "random" ? deriveSeed(seed, -1) : undefined;
  const names = tieSeed === undefined ? undefined : new Random(tieSeed).shuffle(identityOrder(input.nodeCount));
  const graph = names ? renamed(input, names) : input;
  const startPositions = start && positionsOf(names ? start.map((node) => names[node]) : start);
  const { components, fixedCost, lift } = reduce(graph, { contract, seed: tieSeed && deriveSeed(tieSeed) });
  const parts = components.map((component) => partOf(component, startPositions));
  const inputNodeOf = names && positionsOf(names);

  return {
    parts,
    fixedCost,
    inputNodesOf: ({ graph: { inputNodes } }) =>
      inputNodeOf ? inputNodes.map((node) => inputNodeOf[node]) : inputNodes,
    conclude(standings, stoppedBy) {
      const proved = standings.map(({ best, bound }, part) => meets(parts[part], best, bound));
      const lifted = lift(standings.map(({ best }) => best.order));
      const order = names ? lifted : preferInputOrder(graph, lifted, effort === "fast");
      const backward = new Uint8Array(graph.arcCount);
      weighOrder(graph, order, backward);
      const feedback = makeMinimal(graph, backward, { order });
      const cost = graph.weights ? costOf(graph, feedback) : membersOf(feedback).length;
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
      };
    },
  };
}

/** `startPositions` are those of the input's nodes. Without them the nodes start in input order. */
function partOf(graph: ReducedComponent, startPositions?: Int32Array): Component {
  const preferred = identityOrder(graph.nodeCount);
  const { inputNodes } = graph;
  if (startPositions) preferred.sort((a, b) => startPositions[inputNodes[a]] - startPositions[inputNodes[b]]);
  const order = protectingOrder(graph, preferred) as Int32Array;
  const { least, divisor } = surveyWeights(graph);
  return {
    graph,
    // There is a cycle, so some arc is cut.
    first: { best: { order, cost: weighOrder(graph, order) }, bound: least, boundKind: "reduction" },
    tolerance: divisor === undefined ? BOUND_TOLERANCE : 0,
  };
}

const renamed = (graph: Digraph, names: Int32Array): Digraph => ({
  ...graph,
  sources: graph.sources.map((node) => names[node]),
  targets: graph.targets.map((node) => names[node]),
});
