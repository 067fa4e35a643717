// Names beside the dots of the paper's layout.
import type { Figure } from "../figure/figure.js";
import { cleanText, shorten, textWidth } from "../text.js";
import type { NodeMark } from "./types.js";

const FONT_SIZE = 10;
const LINE = 12;
/** A larger figure names only its best connected nodes. */
export const MAX_LABELLED_NODES = 60;
const LABELLED_HUBS = 30;
/** In lines above the dot. A name that was asked for may stand further off, and is never left out. */
const OFFSETS = { near: [1, -1], far: [1, -1, 2, -2, 3, -3, 4, -4] };

function nodesToName({ nodes, links }: Figure): number[] {
  const all = Array.from(nodes.keys());
  if (nodes.some(({ isNamed }) => isNamed !== undefined)) return all.filter((node) => nodes[node].isNamed);
  const degrees = new Float64Array(nodes.length);
  for (const { source, target, count } of links) for (const end of [source, target]) degrees[end] += count;
  all.sort((a, b) => degrees[b] - degrees[a]);
  // Bare numbers would tell a reader nothing.
  return all.length <= MAX_LABELLED_NODES
    ? all
    : all.filter((node) => /\p{L}/u.test(nodes[node].label)).slice(0, LABELLED_HUBS);
}

/** Puts each label above its dot, or below if that place is taken, or nowhere. */
export function addLabels(figure: Figure, marks: NodeMark[], width: number, height: number): void {
  const named = nodesToName(figure);
  const isCrowd = marks.length > MAX_LABELLED_NODES;
  // A name must not cover another named dot. Where none was asked for, the better connected goes first.
  const dotOf = (node: number) => ({ x: marks[node].x, y: marks[node].y, half: 0 });
  const taken = isCrowd ? named.filter((node) => figure.nodes[node].isNamed).map(dotOf) : [];
  for (const node of named) {
    const [mark, { label, isNamed }] = [marks[node], figure.nodes[node]];
    const isCovered = taken.some(
      (other) => Math.abs(other.y - mark.y) < LINE && Math.abs(other.x - mark.x) < other.half + 6,
    );
    if (isCrowd && !isNamed && isCovered) continue;
    const text = shorten(cleanText(label), 24);
    const half = textWidth(text, FONT_SIZE) / 2;
    const x = Math.min(width - half, Math.max(half, mark.x));
    const isFree = (y: number): boolean =>
      y > 0 &&
      y < height &&
      taken.every((other) => Math.abs(other.y - y) >= LINE || Math.abs(other.x - x) >= other.half + half + 6);
    const lines = OFFSETS[isNamed ? "far" : "near"].map((offset) => mark.y - offset * LINE - Math.sign(offset));
    const y = lines.find(isFree) ?? (isNamed ? lines[0] : undefined);
    if (y === undefined) continue;
    taken.push({ x, y, half }, ...(isCrowd ? [dotOf(node)] : []));
    mark.label = { x, y, lines: [text], fontSize: FONT_SIZE };
    // In a crowd, the named dot must stand out from those around it.
    if (isNamed || isCrowd) mark.isRinged = true;
  }
}
