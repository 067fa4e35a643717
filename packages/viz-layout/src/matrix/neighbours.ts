import { type ArcMask, type Digraph, weightOf } from "@feedarc/graph-core";

/** Where a neighbour must stand in the order: a kept arc comes from one `BEFORE` and goes to one `AFTER`. */
export const BEFORE = -1;
export const AFTER = 1;

/** Both ends of every arc but the self-loops. Those of `node` fill the slots `starts[node] .. starts[node + 1] - 1`. */
export interface Neighbours {
  starts: Int32Array;
  nodes: Int32Array;
  /** How strongly the two nodes attract each other: the arc's weight. */
  pulls: Float32Array;
  /** `BEFORE`, `AFTER`, or 0 if the arc is not kept. */
  sides: Int8Array;
}

export function neighboursOf(graph: Digraph, notKept?: ArcMask): Neighbours {
  const { nodeCount, arcCount, sources, targets } = graph;
  const starts = new Int32Array(nodeCount + 1);
  for (let arc = 0; arc < arcCount; arc++) {
    if (sources[arc] === targets[arc]) continue;
    starts[sources[arc]]++;
    starts[targets[arc]]++;
  }
  for (let node = 0; node < nodeCount; node++) starts[node + 1] += starts[node];
  const nodes = new Int32Array(starts[nodeCount]);
  const pulls = new Float32Array(nodes.length).fill(1);
  const sides = new Int8Array(nodes.length);
  for (let arc = arcCount - 1; arc >= 0; arc--) {
    if (sources[arc] === targets[arc]) continue;
    const leaving = --starts[sources[arc]];
    const entering = --starts[targets[arc]];
    nodes[leaving] = targets[arc];
    nodes[entering] = sources[arc];
    if (graph.weights) pulls[leaving] = pulls[entering] = weightOf(graph, arc);
    if (notKept?.[arc]) continue;
    sides[leaving] = AFTER;
    sides[entering] = BEFORE;
  }
  return { starts, nodes, pulls, sides };
}
