// Strongly connected components, by Tarjan's method (1972) with an explicit stack.
import { outgoing } from "../../src/adjacency.js";
import type { ArcMask, Digraph } from "../../src/graph.js";

export interface Components {
  readonly count: number;
  /** Numbered so that every arc between two components runs from the lower number to the higher. */
  readonly componentOf: Int32Array;
}

/** The strongly connected components of the graph, less the arcs in `without`. */
export function strongComponents(graph: Digraph, without?: ArcMask): Components {
  const { nodeCount } = graph;
  const { starts, neighbours } = outgoing(graph, without);
  const finished = nodeCount + 1;
  const nextSlot = starts.slice(0, nodeCount);
  const lowest = new Int32Array(nodeCount);
  const componentOf = new Int32Array(nodeCount);
  const path = new Int32Array(nodeCount);
  const visitOnPath = new Int32Array(nodeCount);
  const open = new Int32Array(nodeCount);
  let openCount = 0;
  let visits = 0;
  let count = 0;

  for (let root = nodeCount - 1; root >= 0; root--) {
    if (lowest[root] !== 0) continue;
    let depth = 0;
    path[0] = open[openCount++] = root;
    visitOnPath[0] = lowest[root] = ++visits;
    while (depth >= 0) {
      const node = path[depth];
      if (nextSlot[node] < starts[node + 1]) {
        const next = neighbours[nextSlot[node]];
        if (lowest[next] === 0) {
          path[++depth] = open[openCount++] = next;
          visitOnPath[depth] = lowest[next] = ++visits;
        } else {
          if (lowest[next] < lowest[node]) lowest[node] = lowest[next];
          nextSlot[node]++;
        }
        continue;
      }
      if (lowest[node] === visitOnPath[depth--]) {
        let member: number;
        do {
          member = open[--openCount];
          lowest[member] = finished;
          componentOf[member] = count;
        } while (member !== node);
        count++;
      }
    }
  }
  for (let node = 0; node < nodeCount; node++) componentOf[node] = count - 1 - componentOf[node];
  return { count, componentOf };
}
