import type { Figure } from "../figure/figure.js";
import { cleanText, LINE_HEIGHT, shorten, textWidth } from "../text.js";
import { LOOP_WIDTH } from "./direct-routes.js";
import type { NodeMark } from "./types.js";

export const BOX_GAP = 12;
const MAX_LABEL_LENGTH = 44;

export interface LabelBox {
  lines: string[];
  fontSize: number;
  width: number;
  height: number;
  /** The width to keep free for it, which includes its self-loop. */
  room: number;
}

const widest = (lines: readonly string[], fontSize = 1) => Math.max(...lines.map((line) => textWidth(line, fontSize)));

/** Breaks after a slash if there is one, or else after a space or punctuation, if that saves a fifth of the width. */
function fold(text: string): string[] {
  let best = { lines: [text], width: 0.8 * widest([text]) };
  for (const { index } of text.matchAll(text.includes("/") ? /\//g : /[ ._:-]/g)) {
    const lines = [text.slice(0, index + 1), text.slice(index + 1)];
    if (widest(lines) < best.width) best = { lines, width: widest(lines) };
  }
  return best.lines;
}

/** Labels on the `foldedLevels` may take two lines. All boxes of a level have one height. */
export function labelBoxes(figure: Figure, fontSize: number, padding: number, foldedLevels?: Set<number>): LabelBox[] {
  const { nodes, links } = figure;
  const looped = new Set(links.filter(({ source, target }) => source === target).map(({ source }) => source));
  const labels = nodes.map(({ label, level, isNamed = true }) => {
    const text = isNamed ? shorten(cleanText(label), MAX_LABEL_LENGTH) : "";
    return foldedLevels?.has(level) ? fold(text) : [text];
  });
  const tallLevels = new Set(nodes.filter((_, node) => labels[node].length > 1).map(({ level }) => level));
  return labels.map((lines, node) => {
    const height = fontSize * (tallLevels.has(nodes[node].level) ? 1 + LINE_HEIGHT : 1) + 2 * padding;
    const width =
      Math.max(nodes[node].isNamed === false ? 0 : 4 * padding, Math.ceil(widest(lines, fontSize)) + 2) + 2 * padding;
    return { lines, fontSize, width, height, room: width + (looped.has(node) ? 2 * LOOP_WIDTH : 0) };
  });
}

export const roomOf = (boxes: readonly LabelBox[]): number => boxes.reduce((sum, box) => sum + box.room + BOX_GAP, 0);

export function boxMark({ lines, fontSize, width, height }: LabelBox, x: number, y: number): NodeMark {
  return { shape: "box", x, y, width, height, label: { x, y, lines, fontSize } };
}
