import { outgoing } from "./adjacency.js";
import type { ArcMask, Digraph } from "./graph.js";
import { MinHeap } from "./min-heap.js";
import { positionsOf } from "./order.js";

/**
 * The topological order of the arcs outside `without` that always takes next, of the nodes that may come next,
 * the earliest in `preferred`. Undefined if those arcs hold a cycle.
 */
export function closestOrder(graph: Digraph, without: ArcMask, preferred: Int32Array): Int32Array | undefined {
  const { nodeCount } = graph;
  const { starts, neighbours } = outgoing(graph, without);
  const rankOf = positionsOf(preferred);
  const waiting = new Int32Array(nodeCount);
  for (let slot = 0; slot < neighbours.length; slot++) waiting[neighbours[slot]]++;
  const ready = new MinHeap(nodeCount);
  for (let rank = 0; rank < nodeCount; rank++) if (waiting[preferred[rank]] === 0) ready.push(preferred[rank], rank);
  const order = new Int32Array(nodeCount);
  for (let length = 0; length < nodeCount; length++) {
    if (ready.size === 0) return undefined;
    const node = ready.pop();
    order[length] = node;
    for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
      if (--waiting[neighbours[slot]] === 0) ready.push(neighbours[slot], rankOf[neighbours[slot]]);
    }
  }
  return order;
}

/** `preferred`, changed just enough that every arc of infinite weight points forward. Undefined if they hold a cycle. */
export function protectingOrder(graph: Digraph, preferred: Int32Array): Int32Array | undefined {
  const { weights } = graph;
  if (!weights?.includes(Number.POSITIVE_INFINITY)) return preferred;
  return closestOrder(graph, new Uint8Array(weights.map((weight) => +Number.isFinite(weight))), preferred);
}
