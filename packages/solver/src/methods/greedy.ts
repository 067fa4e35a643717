// Eades, Lin and Smyth (1993), in linear time: sinks go to the back, sources to the front, and otherwise the node
// whose outgoing weight most exceeds its incoming weight goes to the front.
import { type Digraph, incoming, outgoing, weightOf } from "@feedarc/graph-core";

/** Nodes by a whole-number key, in doubly linked lists. */
class Buckets {
  private readonly heads: Int32Array;
  /** For each node: the next node, the previous node and its key. */
  private readonly links: Int32Array;
  private top = 0;

  constructor(nodeCount: number, keyCount: number) {
    this.heads = new Int32Array(keyCount).fill(-1);
    this.links = new Int32Array(3 * nodeCount).fill(-1);
  }

  /** A key of -1 takes the node out. */
  place(node: number, key: number): void {
    const { heads, links } = this;
    const next = links[3 * node];
    const previous = links[3 * node + 1];
    const oldKey = links[3 * node + 2];
    if (oldKey === key) return;
    if (oldKey >= 0) {
      if (previous >= 0) links[3 * previous] = next;
      else heads[oldKey] = next;
      if (next >= 0) links[3 * next + 1] = previous;
    }
    links[3 * node + 2] = key;
    if (key < 0) return;
    links[3 * node] = heads[key];
    links[3 * node + 1] = -1;
    if (heads[key] >= 0) links[3 * heads[key] + 1] = node;
    heads[key] = node;
    if (key > this.top) this.top = key;
  }

  first(key: number): number {
    return this.heads[key];
  }

  highest(): number {
    while (this.heads[this.top] < 0) this.top--;
    return this.heads[this.top];
  }
}

const SINKS = 0;
const SOURCES = 1;
/** Nodes with a protected incoming arc must wait for its source. */
const BLOCKED = 2;
const FIRST_BALANCE = 3;
/** With weights, balances are told apart down to this share of the mean weight. */
const RESOLUTION = 1 / 8;

/** The graph has no self-loops, and its protected arcs hold no cycle. */
export function greedyOrder(graph: Digraph): Int32Array {
  const { nodeCount, arcCount, sources, targets, weights } = graph;
  const sides = [outgoing(graph), incoming(graph)];
  const finite = weights?.filter(Number.isFinite) ?? Float64Array.of(1);
  const mean = finite.reduce((sum, weight) => sum + weight / finite.length, 0) || 1;
  const unit = weights ? mean * RESOLUTION : 1;
  // For each node: outgoing arcs, incoming arcs, protected incoming arcs and the balance in units.
  const state = new Int32Array(4 * nodeCount);
  const count = (arc: number, node: number, isIncoming: number, sign: number): void => {
    const weight = weightOf(graph, arc);
    const isProtected = weight === Number.POSITIVE_INFINITY;
    state[4 * node + isIncoming] += sign;
    if (isProtected) state[4 * node + 2] += sign * isIncoming;
    state[4 * node + 3] += sign * (1 - 2 * isIncoming) * Math.round((isProtected ? 4 * mean : weight) / unit);
  };
  for (let arc = 0; arc < arcCount; arc++) {
    count(arc, sources[arc], 0, 1);
    count(arc, targets[arc], 1, 1);
  }
  let reach = 16;
  for (let node = 0; node < nodeCount; node++) reach = Math.max(reach, 2 * Math.abs(state[4 * node + 3]));
  const keyOf = (node: number): number => {
    if (state[4 * node] === 0) return SINKS;
    if (state[4 * node + 1] === 0) return SOURCES;
    if (state[4 * node + 2] > 0) return BLOCKED;
    return FIRST_BALANCE + reach + Math.max(-reach, Math.min(reach, state[4 * node + 3]));
  };
  const buckets = new Buckets(nodeCount, FIRST_BALANCE + 2 * reach + 1);
  for (let node = nodeCount - 1; node >= 0; node--) buckets.place(node, keyOf(node));

  const order = new Int32Array(nodeCount);
  const placed = new Uint8Array(nodeCount);
  for (let front = 0, back = nodeCount - 1; front <= back; ) {
    const sink = buckets.first(SINKS);
    const node = sink >= 0 ? sink : buckets.first(SOURCES) >= 0 ? buckets.first(SOURCES) : buckets.highest();
    order[sink >= 0 ? back-- : front++] = node;
    placed[node] = 1;
    buckets.place(node, -1);
    for (let side = 0; side < 2; side++) {
      const { starts, neighbours, arcs } = sides[side];
      for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
        const neighbour = neighbours[slot];
        if (placed[neighbour]) continue;
        count(arcs[slot], neighbour, 1 - side, -1);
        buckets.place(neighbour, keyOf(neighbour));
      }
    }
  }
  return order;
}
