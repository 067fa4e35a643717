// A level that is too wide for the page takes several rows.
import type { Figure } from "../figure/figure.js";
import { type LabelBox, roomOf } from "./boxes.js";
import type { LevelStripe } from "./types.js";

export interface Row {
  level: number;
  /** From left to right. */
  nodes: number[];
}

/** The rows from the top down. A level's nodes are dealt out in turn, so that each can stay near its column. */
export function rowsOf(figure: Figure, boxes: readonly LabelBox[], columns: Int32Array, maxWidth: number): Row[] {
  const levels = Array.from({ length: figure.levelCount }, (): number[] => []);
  for (const node of Array.from(columns.keys()).sort((a, b) => columns[a] - columns[b])) {
    levels[figure.nodes[node].level].push(node);
  }
  const rows = levels.flatMap((members, level) => {
    const count = Math.min(members.length, Math.ceil(roomOf(members.map((node) => boxes[node])) / maxWidth));
    return Array.from({ length: count }, (_, row) => ({ level, nodes: members.filter((_, i) => i % count === row) }));
  });
  return rows.reverse();
}

/** A stripe for each level, from level 0 up, given the middle of each row. */
export function stripesOf(
  rows: readonly Row[],
  rowYs: readonly number[],
  height: number,
  names?: string[],
): LevelStripe[] {
  const stripes: LevelStripe[] = [];
  rows.forEach(({ level }, row) => {
    const top = stripes[level]?.top ?? (row === 0 ? 0 : (rowYs[row - 1] + rowYs[row]) / 2);
    const bottom = row === rows.length - 1 ? height : (rowYs[row] + rowYs[row + 1]) / 2;
    stripes[level] = { label: names?.[level] ?? `${level}`, top, bottom };
  });
  return stripes;
}
