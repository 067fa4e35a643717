import { incoming, outgoing } from "@feedarc/graph-core";
import type { NodeGraph } from "./node-graph.js";

export const PREDECESSORS = 0;
export const SUCCESSORS = 1;
export const PARTNERS = 2;

/**
 * Each node's one-way predecessors, one-way successors and partners, which have arcs both ways.
 * Row `3 * node + kind` fills the slots `rows[row] .. rows[row + 1] - 1`.
 */
export interface Neighbourhoods {
  readonly rows: Int32Array;
  readonly neighbours: Int32Array;
}

/** The graph has no self-loop and no repeated arc. */
export function neighbourhoodsOf(graph: NodeGraph): Neighbourhoods {
  const { nodeCount, arcCount } = graph;
  const ahead = outgoing(graph);
  const behind = incoming(graph);
  const rows = new Int32Array(3 * nodeCount + 1);
  const neighbours = new Int32Array(2 * arcCount);
  const follows = new Int32Array(nodeCount).fill(-1);
  const precedes = new Int32Array(nodeCount).fill(-1);
  let size = 0;
  for (let node = 0; node < nodeCount; node++) {
    const successors = ahead.neighbours.subarray(ahead.starts[node], ahead.starts[node + 1]);
    const predecessors = behind.neighbours.subarray(behind.starts[node], behind.starts[node + 1]);
    for (const other of successors) follows[other] = node;
    for (const other of predecessors) precedes[other] = node;
    for (const other of predecessors) if (follows[other] !== node) neighbours[size++] = other;
    rows[3 * node + SUCCESSORS] = size;
    for (const other of successors) if (precedes[other] !== node) neighbours[size++] = other;
    rows[3 * node + PARTNERS] = size;
    for (const other of successors) if (precedes[other] === node) neighbours[size++] = other;
    rows[3 * node + 3] = size;
  }
  return { rows, neighbours: neighbours.subarray(0, size) };
}

export const listOf = ({ rows, neighbours }: Neighbourhoods, node: number, kind: number): Int32Array =>
  neighbours.subarray(rows[3 * node + kind], rows[3 * node + kind + 1]);
