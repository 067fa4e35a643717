import { outgoing } from "./adjacency.js";
import type { ArcMask, Digraph } from "./graph.js";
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
  for (let rank = 0; rank < nodeCount; rank++) if (waiting[preferred[rank]] === 0) ready.push(rank);
  const order = new Int32Array(nodeCount);
  for (let length = 0; length < nodeCount; length++) {
    if (ready.size === 0) return undefined;
    const node = preferred[ready.pop()];
    order[length] = node;
    for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
      if (--waiting[neighbours[slot]] === 0) ready.push(rankOf[neighbours[slot]]);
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

class MinHeap {
  size = 0;
  private readonly values: Int32Array;

  constructor(capacity: number) {
    this.values = new Int32Array(capacity);
  }

  push(value: number): void {
    const { values } = this;
    let at = this.size++;
    for (; at > 0 && values[(at - 1) >> 1] > value; at = (at - 1) >> 1) values[at] = values[(at - 1) >> 1];
    values[at] = value;
  }

  pop(): number {
    const { values } = this;
    const least = values[0];
    const value = values[--this.size];
    let at = 0;
    for (let child = 1; child < this.size; child = 2 * at + 1) {
      if (child + 1 < this.size && values[child + 1] < values[child]) child++;
      if (values[child] >= value) break;
      values[at] = values[child];
      at = child;
    }
    values[at] = value;
    return least;
  }
}
