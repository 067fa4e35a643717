// Labelled boxes in rows. A level that is too wide for the page takes several rows.
import type { Figure } from "../figure/figure.js";
import { cleanText, shorten, textWidth } from "../text.js";
import { LOOP_WIDTH } from "./direct-routes.js";
import type { LevelStripe, NodeMark } from "./types.js";

export const BOX_GAP = 12;
const MAX_LABEL_LENGTH = 44;

export interface LabelBox {
  text: string;
  fontSize: number;
  width: number;
  height: number;
  /** The width to keep free for it, which includes its self-loop. */
  room: number;
}

export interface Row {
  level: number;
  /** From left to right. */
  nodes: number[];
}

export function labelBoxes({ nodes, links }: Figure, fontSize: number, padding: number): LabelBox[] {
  const looped = new Set(links.filter(({ source, target }) => source === target).map(({ source }) => source));
  return nodes.map(({ label }, node) => {
    const text = shorten(cleanText(label), MAX_LABEL_LENGTH);
    const height = fontSize + 2 * padding;
    const width = Math.max(height, Math.ceil(textWidth(text, fontSize)) + 2 * padding + 2);
    return { text, fontSize, width, height, room: width + (looped.has(node) ? 2 * LOOP_WIDTH : 0) };
  });
}

export const roomOf = (boxes: readonly LabelBox[]): number => boxes.reduce((sum, box) => sum + box.room + BOX_GAP, 0);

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

export function boxMark({ text, fontSize, width, height }: LabelBox, x: number, y: number): NodeMark {
  return { shape: "box", x, y, width, height, label: { x, y, text, fontSize } };
}

/** A stripe for each level, from level 0 up, given the middle of each row. */
export function stripesOf(rows: readonly Row[], rowYs: readonly number[], height: number): LevelStripe[] {
  const stripes: LevelStripe[] = [];
  rows.forEach(({ level }, row) => {
    const top = stripes[level]?.top ?? (row === 0 ? 0 : (rowYs[row - 1] + rowYs[row]) / 2);
    const bottom = row === rows.length - 1 ? height : (rowYs[row] + rowYs[row + 1]) / 2;
    stripes[level] = { label: `${level}`, top, bottom };
  });
  return stripes;
}
