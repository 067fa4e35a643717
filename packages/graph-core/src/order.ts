// An order lists every node once. The arcs that do not point forward in it are a feedback arc set.
import { outgoing } from "./adjacency.js";
import { type ArcMask, costOf, type Digraph } from "./graph.js";

export function identityOrder(length: number): Int32Array {
  const order = new Int32Array(length);
  for (let i = 0; i < length; i++) order[i] = i;
  return order;
}

/** Each node's place in the order. */
export function positionsOf(order: Int32Array): Int32Array {
  const positions = new Int32Array(order.length);
  for (let position = 0; position < order.length; position++) positions[order[position]] = position;
  return positions;
}

/** The arcs that point backward in the order, self-loops included. */
export function feedbackOfOrder({ arcCount, sources, targets }: Digraph, order: Int32Array): ArcMask {
  const positions = positionsOf(order);
  const feedback = new Uint8Array(arcCount);
  for (let arc = 0; arc < arcCount; arc++) feedback[arc] = +(positions[sources[arc]] >= positions[targets[arc]]);
  return feedback;
}

export function costOfOrder(graph: Digraph, order: Int32Array): number {
  if (graph.weights) return costOf(graph, feedbackOfOrder(graph, order));
  const { arcCount, sources, targets } = graph;
  const positions = positionsOf(order);
  let cost = 0;
  for (let arc = 0; arc < arcCount; arc++) cost += +(positions[sources[arc]] >= positions[targets[arc]]);
  return cost;
}

/** An order in which every arc outside `without` points forward, or undefined if those arcs hold a cycle. */
export function topologicalOrder(graph: Digraph, without?: ArcMask): Int32Array | undefined {
  const { nodeCount } = graph;
  const { starts, neighbours } = outgoing(graph, without);
  const waiting = new Int32Array(nodeCount);
  for (let slot = 0; slot < neighbours.length; slot++) waiting[neighbours[slot]]++;
  const order = new Int32Array(nodeCount);
  let length = 0;
  for (let node = 0; node < nodeCount; node++) if (waiting[node] === 0) order[length++] = node;
  for (let head = 0; head < length; head++) {
    const node = order[head];
    for (let slot = starts[node]; slot < starts[node + 1]; slot++) {
      if (--waiting[neighbours[slot]] === 0) order[length++] = neighbours[slot];
    }
  }
  return length === nodeCount ? order : undefined;
}

/** The items sorted by `keys[item]`, a whole number below `keyCount`. Ties keep their order. */
export function sortByKey(items: Int32Array, keys: Int32Array, keyCount: number): Int32Array {
  const next = new Int32Array(keyCount + 1);
  // Each pass follows one pointer, so that its cache misses overlap.
  const places = new Int32Array(items.length);
  for (let i = 0; i < items.length; i++) places[i] = keys[items[i]];
  for (let i = 0; i < items.length; i++) next[places[i] + 1]++;
  for (let key = 0; key < keyCount; key++) next[key + 1] += next[key];
  for (let i = 0; i < items.length; i++) places[i] = next[places[i]]++;
  const sorted = new Int32Array(items.length);
  for (let i = 0; i < items.length; i++) sorted[places[i]] = items[i];
  return sorted;
}
