import { answerOf, type NodeAnswer, type NodeGraph } from "../node-graph.js";

/** Each further node doubles the time, which is about 0.1 ms here. */
export const TINY_NODES = 13;

/** The optimal answer, from a look at every set of nodes. A set is acyclic if it is so without one of its sinks. */
export function solveTinyNodes(graph: NodeGraph): NodeAnswer {
  const { nodeCount, arcCount, sources, targets, nodeWeights } = graph;
  const successors = new Int32Array(nodeCount);
  for (let arc = 0; arc < arcCount; arc++) successors[sources[arc]] |= 1 << targets[arc];
  const acyclic = new Uint8Array(1 << nodeCount);
  acyclic[0] = 1;
  let best = { kept: 0, cost: Infinity };
  for (let kept = 1; kept < acyclic.length; kept++) {
    let sink = 0;
    while (sink < nodeCount && (!(kept & (1 << sink)) || successors[sink] & kept)) sink++;
    if (sink === nodeCount || !acyclic[kept ^ (1 << sink)]) continue;
    acyclic[kept] = 1;
    let cost = 0;
    for (let node = 0; node < nodeCount; node++) if (!(kept & (1 << node))) cost += nodeWeights[node];
    if (cost < best.cost) best = { kept, cost };
  }
  return answerOf(
    graph,
    new Uint8Array(nodeCount).map((_, node) => 1 - ((best.kept >> node) & 1)),
  );
}
