// Reductions work on orders rather than on arcs: an order of the reduced graph lifts to an order of the input that
// costs at most `fixedCost` more, and an optimal one lifts to an optimal one.
import type { Digraph } from "../../../src/graph.js";
import { identityOrder, sortByKey } from "../../../src/order.js";
import { Random } from "../../../src/random.js";
import { cancelArcs } from "./cancel.js";
import { mergeNodes } from "./merge.js";
import { type Split, splitComponents } from "./split.js";
import type { Renumbering, Stage } from "./stage.js";

/** A strongly connected graph with no self-loops, repeats, opposite pairs or arcs of weight 0. */
export interface ReducedComponent extends Digraph {
  /** The input node that stands for each node. */
  readonly inputNodes: Int32Array;
}

export interface Reduction {
  readonly components: readonly ReducedComponent[];
  /** The optimum of the input is this much above the sum of the components' optima. */
  readonly fixedCost: number;
  /** An order of the input's nodes, from an order of each component. */
  lift(orders: readonly Int32Array[]): Int32Array;
}

export interface ReduceOptions {
  /** Contract chains (the default). Without it, every arc of a component is an arc of the input. */
  contract?: boolean;
  /** Lets chance choose among the equal arcs of a chain. Without it, the choice follows the input's order. */
  seed?: number;
}

/** Rounds that shrink the graph by less than this share go on only until so many arcs have been visited. */
const WORTHWHILE_SHRINKAGE = 0.1;
const PATIENCE_IN_ARCS = 100_000;

export function reduce(graph: Digraph, { contract = true, seed }: ReduceOptions = {}): Reduction {
  const lifts: Renumbering["lift"][] = [];
  const applied = <Step extends Renumbering>(step: Step): Step => {
    lifts.push(step.lift);
    return step;
  };
  let split = applied(splitComponents(firstStage(graph, seed)));
  let { stage } = split;
  let fixedCost = 0;
  let patience = PATIENCE_IN_ARCS;
  for (let round = 0; ; round++) {
    const before = stage.arcCount;
    const merged = contract ? mergeNodes(stage, seed !== undefined) : undefined;
    if (merged) stage = applied(merged).stage;
    else if (round > 0) break;
    const cancelled = cancelArcs(stage);
    if (cancelled.stage === split.stage) break;
    fixedCost += cancelled.fixedCost;
    split = applied(splitComponents(cancelled.stage));
    stage = split.stage;
    if (stage.arcCount > (1 - WORTHWHILE_SHRINKAGE) * before) patience -= stage.arcCount;
    if (patience < 0) break;
  }

  const components = separate(split);
  const { nodeCount } = stage;
  const lift = (orders: readonly Int32Array[]): Int32Array => {
    const joined: Int32Array = new Int32Array(nodeCount);
    let offset = 0;
    for (const order of orders) {
      for (let i = 0; i < order.length; i++) joined[offset + i] = offset + order[i];
      offset += order.length;
    }
    return lifts.reduceRight((order, step) => step(order), joined);
  };
  return { components, fixedCost, lift };
}

function firstStage({ nodeCount, arcCount, sources, targets, weights }: Digraph, seed: number | undefined): Stage {
  const cutPriority = identityOrder(arcCount);
  if (seed !== undefined) new Random(seed).shuffle(cutPriority);
  else for (let arc = 0; arc < arcCount; arc++) if (sources[arc] < targets[arc]) cutPriority[arc] -= arcCount;
  return {
    nodeCount,
    arcCount,
    sources,
    targets,
    weights: weights ?? new Float64Array(arcCount).fill(1),
    cutPriority,
    inputNodes: identityOrder(nodeCount),
  };
}

function separate({ stage, componentOf }: Split): ReducedComponent[] {
  const { nodeCount, arcCount } = stage;
  const firstNodeOf = new Int32Array(nodeCount);
  for (let node = 1; node < nodeCount; node++) {
    firstNodeOf[node] = componentOf[node] === componentOf[node - 1] ? firstNodeOf[node - 1] : node;
  }
  const keys = new Int32Array(arcCount);
  for (let arc = 0; arc < arcCount; arc++) keys[arc] = firstNodeOf[stage.sources[arc]];
  const arcs = sortByKey(identityOrder(arcCount), keys, nodeCount);
  const sources = new Int32Array(arcCount);
  const targets = new Int32Array(arcCount);
  const weights = new Float64Array(arcCount);

  const components: ReducedComponent[] = [];
  for (let end = 0; end < arcCount; ) {
    const start = end;
    const firstNode = keys[arcs[start]];
    let size = 0;
    let weighted = false;
    for (; end < arcCount && keys[arcs[end]] === firstNode; end++) {
      sources[end] = stage.sources[arcs[end]] - firstNode;
      targets[end] = stage.targets[arcs[end]] - firstNode;
      weights[end] = stage.weights[arcs[end]];
      size = Math.max(size, sources[end] + 1);
      weighted ||= weights[end] !== 1;
    }
    // Copies, because posting a view to a worker would copy all of its buffer.
    components.push({
      nodeCount: size,
      arcCount: end - start,
      sources: sources.slice(start, end),
      targets: targets.slice(start, end),
      ...(weighted && { weights: weights.slice(start, end) }),
      inputNodes: stage.inputNodes.slice(firstNode, firstNode + size),
    });
  }
  return components;
}
