import { arcsOf } from "../../../src/graph.js";
import { identityOrder, sortByKey } from "../../../src/order.js";
import { strongComponents } from "../components.js";
import { type Renumbering, restrict, type Stage } from "./stage.js";

export interface Split extends Renumbering {
  /** The component of each new node. The nodes of a component are consecutive. */
  readonly componentOf: Int32Array;
}

/** Drops the arcs between strongly connected components, and the nodes that are then left with no arc. */
export function splitComponents(stage: Stage): Split {
  const { nodeCount, arcCount, sources, targets } = stage;
  const { count, componentOf } = strongComponents(stage);
  const inside = new Uint8Array(arcCount);
  const onCycle = new Uint8Array(nodeCount);
  for (let arc = 0; arc < arcCount; arc++) {
    if (componentOf[sources[arc]] === componentOf[targets[arc]]) inside[arc] = onCycle[sources[arc]] = 1;
  }
  const sorted = sortByKey(identityOrder(nodeCount), componentOf, count);
  const nodes = sorted.filter((node) => onCycle[node]);
  const dropped = sorted.filter((node) => !onCycle[node]);
  const newNumber = new Int32Array(nodeCount);
  for (let i = 0; i < nodes.length; i++) newNumber[nodes[i]] = i;
  return {
    stage: restrict(stage, arcsOf(inside), nodes, newNumber),
    componentOf: nodes.map((node) => componentOf[node]),
    lift: liftThrough(nodes, dropped, componentOf, count),
  };
}

// Made apart from the reduction, so that it does not hold on to the old graph.
function liftThrough(nodes: Int32Array, dropped: Int32Array, componentOf: Int32Array, count: number): Split["lift"] {
  return (order) => {
    const all = new Int32Array(componentOf.length);
    for (let i = 0; i < order.length; i++) all[i] = nodes[order[i]];
    all.set(dropped, order.length);
    return sortByKey(all, componentOf, count);
  };
}
