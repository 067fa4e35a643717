// Drawings of a graph that lists its nodes from the first place to the last. Its levels could put a lower place higher.
import { formatNumber } from "@feedarc/graph-core/internal-text";
import type { Figure } from "./figure.js";

/** With more places than this, neighbours with no kept arc between them share a row. */
const MAX_ROWS = 40;

export const placeRange = (first: number, last: number): string =>
  first === last ? formatNumber(first) : `${formatNumber(first)}–${formatNumber(last)}`;

/** The figure with rows of consecutive places in place of its levels. Its nodes must be in the order of their places. */
export function inRowsByPlace(figure: Figure): Figure {
  const { nodes, links } = figure;
  const perRow = Math.ceil(nodes.length / MAX_ROWS);
  const nearestAbove = new Int32Array(nodes.length).fill(-1);
  for (const { source, target } of links) {
    if (source < target) nearestAbove[target] = Math.max(nearestAbove[target], source);
  }
  const starts: number[] = [];
  const rowOf = nodes.map((_, node) => {
    const start = starts.at(-1);
    if (start === undefined || node - start >= perRow || nearestAbove[node] >= start) starts.push(node);
    return starts.length - 1;
  });
  const placeOf = (node: number): number => nodes[node].place as number;
  return {
    ...figure,
    nodes: nodes.map((node, number) => ({ ...node, level: starts.length - 1 - rowOf[number] })),
    levelCount: starts.length,
    levelNames: starts
      .map((start, row) => placeRange(placeOf(start), placeOf((starts[row + 1] ?? nodes.length) - 1)))
      .reverse(),
  };
}
