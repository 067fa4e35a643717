// What the moves of assembly/order.ts must do, said as plainly as possible.
import type { NodeGraph } from "../src/node-graph.js";
import { REMOVED } from "../src/search/kernel.js";
import { breaksAllCycles } from "./graphs.js";

type Positions = ArrayLike<number>;

const keptEnds = ({ sources, targets }: NodeGraph, positions: Positions, node: number) => ({
  before: [...sources].filter((other, arc) => targets[arc] === node && positions[other] !== REMOVED),
  after: [...targets].filter((other, arc) => sources[arc] === node && positions[other] !== REMOVED),
});

const weightOf = (graph: NodeGraph, nodes: Iterable<number>): number =>
  [...new Set(nodes)].reduce((sum, node) => sum + graph.nodeWeights[node], 0);

/** The invariant: every arc between kept nodes points to a higher position. */
export const isOrdered = ({ sources, targets }: NodeGraph, positions: Positions): boolean =>
  sources.every((source, arc) => {
    const [from, to] = [positions[source], positions[targets[arc]]];
    return from === REMOVED || to === REMOVED || from < to;
  });

/** The least weight that a removed node evicts, over every place in the order. */
export function cheapestEviction(graph: NodeGraph, positions: Positions, node: number): number {
  const { before, after } = keptEnds(graph, positions, node);
  const evictedAt = (place: number): number =>
    weightOf(graph, [
      ...before.filter((other) => positions[other] > place),
      ...after.filter((other) => positions[other] < place),
    ]);
  return Math.min(...[0, ...Array.from(positions)].map((position) => evictedAt(position + 0.5)));
}

/** Whether a removed node can come back alone, or in exchange for one node that is no heavier. */
export function hasSwap(graph: NodeGraph, positions: Positions, node: number): boolean {
  const removed = Array.from(positions, (position, other) => +(position === REMOVED && other !== node));
  const swaps = (other: number): boolean =>
    other !== node &&
    graph.nodeWeights[other] <= graph.nodeWeights[node] &&
    breaksAllCycles(graph, removed.with(other, 1));
  return breaksAllCycles(graph, removed) || removed.some((_, other) => swaps(other));
}
