import {
  costOfOrder,
  DEFAULT_SEED,
  type Digraph,
  InputError,
  identityOrder,
  type Ordering,
  type PaceOptions,
  Random,
} from "@feedarc/graph-core";
import { protectingOrder } from "@feedarc/graph-core/internal";

export interface SearchUpdate {
  /** From 0 to 1. */
  fraction: number;
  /** The cost of the current order, which the search may make worse for a while. */
  cost: number;
  /** The same object until a better order is found. */
  best: Ordering;
  /** Moves tried since the last update. */
  moves: number;
  acceptanceRate?: number;
  temperature?: number;
}

export interface SearchOptions extends PaceOptions {
  seed?: number;
  /** Every node once; a random order by default. The answer is no worse. */
  start?: Int32Array;
  /** Stop as soon as the cost is this low. */
  goal?: number;
  /** Called about fifty times a second. */
  onUpdate?: (update: SearchUpdate) => void;
}

export const orderingOf = (graph: Digraph, order: Int32Array): Ordering => ({ order, cost: costOfOrder(graph, order) });

/** The given or a random order, with every protected arc pointing forward. */
export function firstOrdering(graph: Digraph, { start, seed = DEFAULT_SEED }: SearchOptions): Ordering {
  const listed = new Uint8Array(graph.nodeCount);
  for (const node of start ?? []) listed[node] = 1;
  if (start && (start.length !== graph.nodeCount || listed.includes(0))) {
    throw new InputError(`start must list each of the graph's ${graph.nodeCount} nodes once.`);
  }
  const order = protectingOrder(graph, start ?? new Random(seed).shuffle(identityOrder(graph.nodeCount)));
  if (!order) throw new InputError("The arcs of infinite weight form a cycle, so no answer exists.");
  return orderingOf(graph, order);
}
