// Drawings that follow the nodes' positions. Those are means over many answers, and so may disagree with the one drawn.
import {
  type ArcMask,
  closestOrder,
  type Digraph,
  type Graph,
  InputError,
  identityOrder,
  outgoing,
  topologicalOrder,
} from "@feedarc/graph-core";
import { shown } from "@feedarc/graph-core/internal-text";
import type { DrawOptions } from "../options.js";
import { digraphOf, type Figure } from "./figure.js";

/** A row spans at most this much, so that its label holds for all its nodes. */
const ROW_SPAN = 0.06;

/** The position of each of `nodes`. */
export function positionsFor(
  { ids }: Graph,
  nodes: Int32Array,
  given: NonNullable<DrawOptions["positions"]>,
): Float64Array {
  const positionOf = new Map(Array.from(given.nodes ?? [], ({ id, position }) => [String(id), position]));
  return Float64Array.from(nodes, (node) => {
    const position = positionOf.get(ids[node]) as number;
    if (position >= 0 && position <= 1) return position;
    throw new InputError(`The node ${shown(ids[node])} has no position from 0 to 1. Run importance on this graph.`);
  });
}

/** The heights nearest to the positions under which no arc outside `without` rises, and an order that follows them. */
export function orderByPosition(graph: Digraph, without: ArcMask, positions: Float64Array) {
  const { starts, neighbours } = outgoing(graph, without);
  const downward = topologicalOrder(graph, without) as Int32Array;
  const [lowestAbove, highestBelow] = [positions.slice(), positions.slice()];
  for (let place = 0; place < downward.length; place++) {
    const [upper, lower] = [downward[place], downward[downward.length - 1 - place]];
    for (let slot = starts[upper]; slot < starts[upper + 1]; slot++) {
      lowestAbove[neighbours[slot]] = Math.min(lowestAbove[neighbours[slot]], lowestAbove[upper]);
    }
    for (let slot = starts[lower]; slot < starts[lower + 1]; slot++) {
      highestBelow[lower] = Math.max(highestBelow[lower], highestBelow[neighbours[slot]]);
    }
  }
  const heights = lowestAbove.map((height, node) => (height + highestBelow[node]) / 2);
  const wanted = identityOrder(graph.nodeCount).sort((a, b) => heights[b] - heights[a] || positions[b] - positions[a]);
  return { heights, order: closestOrder(graph, without, wanted) as Int32Array };
}

/** The figure with rows of like position in place of its levels. Every kept arc still goes down. */
export function inRowsByPosition(figure: Figure): Figure {
  const graph = digraphOf(figure);
  const without = Uint8Array.from(figure.links, ({ kind }) => +(kind === "feedback" || kind === "both"));
  const positions = Float64Array.from(figure.nodes, ({ position = 0 }) => position);
  const { heights, order } = orderByPosition(graph, without, positions);
  const { starts, neighbours } = outgoing(graph, without);
  const rows: number[][] = [];
  const [rowOf, firstFreeRow] = [new Int32Array(order.length), new Int32Array(order.length)];
  for (const node of order) {
    const row = rows.at(-1);
    if (!row || firstFreeRow[node] === rows.length || heights[row[0]] - heights[node] > ROW_SPAN) rows.push([node]);
    else row.push(node);
    rowOf[node] = rows.length - 1;
    for (let slot = starts[node]; slot < starts[node + 1]; slot++) firstFreeRow[neighbours[slot]] = rows.length;
  }
  return {
    ...figure,
    nodes: figure.nodes.map((node, number) => ({ ...node, level: rows.length - 1 - rowOf[number] })),
    levelCount: rows.length,
    levelNames: rows
      .reverse()
      .map((row) => (row.reduce((sum, node) => sum + heights[node], 0) / row.length).toFixed(2)),
  };
}
