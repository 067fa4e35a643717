// The one-to-one map between hierarchies and neat feedback arc sets: Zhao & Zhou (2016), Appendix A.
import { incoming } from "../../src/adjacency.js";
import { InputError } from "../../src/errors.js";
import type { ArcMask, Digraph } from "../../src/graph.js";

/** A node with no kept outgoing arc has level 0; any other is one above the highest target of its kept arcs. */
export function levelsOf(graph: Digraph, feedback: ArcMask): Int32Array {
  const { nodeCount } = graph;
  const { starts, neighbours } = incoming(graph, feedback);
  const waiting = new Int32Array(nodeCount);
  for (let slot = 0; slot < neighbours.length; slot++) waiting[neighbours[slot]]++;
  const levels = new Int32Array(nodeCount);
  const queue = new Int32Array(nodeCount);
  let length = 0;
  for (let node = 0; node < nodeCount; node++) if (waiting[node] === 0) queue[length++] = node;
  for (let head = 0; head < length; head++) {
    const node = queue[head];
    for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
      const parent = neighbours[slot];
      if (--waiting[parent] > 0) continue;
      levels[parent] = levels[node] + 1;
      queue[length++] = parent;
    }
  }
  if (length < nodeCount) throw new InputError("The kept arcs still hold a cycle, so the nodes have no levels.");
  return levels;
}
