import type { Digraph } from "../../../src/graph.js";

/** The graph between two reductions. */
export interface Stage extends Digraph {
  readonly weights: Float64Array;
  /** Of two arcs of equal weight in a chain, the one with the higher value is cut. */
  readonly cutPriority: Int32Array;
  /** The input node that stands for each node. */
  readonly inputNodes: Int32Array;
}

/** A reduction that renumbers the nodes. `lift` turns an order of the new nodes into an order of the old. */
export interface Renumbering {
  readonly stage: Stage;
  readonly lift: (order: Int32Array) => Int32Array;
}

/** The listed arcs, with the listed nodes numbered from 0. `newNumber` covers both ends of each listed arc. */
export function restrict(stage: Stage, arcs: Int32Array, nodes: Int32Array, newNumber: Int32Array): Stage {
  const arcCount = arcs.length;
  const sources = new Int32Array(arcCount);
  const targets = new Int32Array(arcCount);
  const weights = new Float64Array(arcCount);
  const cutPriority = new Int32Array(arcCount);
  for (let i = 0; i < arcCount; i++) {
    const arc = arcs[i];
    sources[i] = newNumber[stage.sources[arc]];
    targets[i] = newNumber[stage.targets[arc]];
    weights[i] = stage.weights[arc];
    cutPriority[i] = stage.cutPriority[arc];
  }
  const inputNodes = nodes.map((node) => stage.inputNodes[node]);
  return { nodeCount: nodes.length, arcCount, sources, targets, weights, cutPriority, inputNodes };
}
