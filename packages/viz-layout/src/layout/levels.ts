// The summary of a large graph: a bar for each band of levels, kept arcs on its left and feedback arcs on its right.

import { counted } from "@feedarc/graph-core/internal-text";
import type { Band, BandFigure } from "../figure/bands.js";
import { cleanText, formatWeight, shorten, textWidth } from "../text.js";
import type { Words } from "../words.js";
import { cubicRoute } from "./direct-routes.js";
import type { Layout, NodeMark } from "./types.js";

const WIDTH = 900;
const STEP = 56;
const BAR_WIDTH = 250;
const BAR_HEIGHT = 40;
const FONT_SIZE = 11;
const MAX_THICKNESS = { left: 10, right: 2.8 };
/** A line for fewer arcs than this never has the full width. */
const MIN_FULL_COUNT = 4;

function hubsOf({ hubs, size }: Band): string {
  const names = hubs.map((label) => shorten(cleanText(label), 18));
  const line = () => `${names.join(", ")}${names.length < size ? ", …" : ""}`;
  while (names.length > 1 && textWidth(line(), FONT_SIZE) > BAR_WIDTH - 12) names.pop();
  return line();
}

export function levelsLayout({ nodes: bands, links, weighted }: BandFigure, words: Words): Layout {
  const height = STEP * bands.length;
  const fullest = Math.max(...bands.map(({ size }) => size));
  const marks = bands.map((band): NodeMark => {
    const { level, size } = band;
    const centre = { x: WIDTH / 2, y: height - STEP * (level + 0.5) };
    const label = { ...centre, lines: [counted(size, ...words.node), hubsOf(band)], fontSize: FONT_SIZE };
    return { ...centre, shape: "bar", width: BAR_WIDTH, height: BAR_HEIGHT, label, share: size / fullest };
  });
  const busiest = (kept: boolean) =>
    Math.max(0, ...links.filter(({ kind }) => (kind === "kept") === kept).map(({ weight }) => weight));
  const [left, right] = [busiest(true), busiest(false)];
  const routes = links.map(({ source, target, kind, weight }) => {
    const side = kind === "kept" ? -1 : 1;
    const span = Math.abs(source - target) / Math.max(1, bands.length - 1);
    const x = WIDTH / 2 + (side * BAR_WIDTH) / 2;
    const far = x + side * (40 + 370 * span + (kind === "both" ? 14 : 0));
    // Long links leave and enter near the middle of a bar's side, short ones near its corners.
    const down = source === target ? side : Math.sign(source - target);
    const offset = down * (source === target ? -9 : 15 - 13 * span);
    const [from, to] = [marks[source].y + offset, marks[target].y - offset];
    const route = cubicRoute({ x, y: from }, { x: far, y: from }, { x: far, y: to }, { x, y: to });
    const [full, widest] = kind === "kept" ? [left, MAX_THICKNESS.left] : [right, MAX_THICKNESS.right];
    return {
      ...route,
      thickness: Math.max(0.25, (widest * weight) / Math.max(full, weighted ? Number.MIN_VALUE : MIN_FULL_COUNT)),
    };
  });
  const stripes = bands.map(({ range }, band) => ({
    label: range,
    top: marks[band].y - STEP / 2,
    bottom: marks[band].y + STEP / 2,
  }));
  const [measure, widest] =
    weighted && !words.countsByWeight
      ? ["weight", formatWeight(left)]
      : [`the number of ${words.arc[1]}`, counted(left, ...words.arc)];
  const band = words.ranked ? "places and names the first" : "levels and names the best connected";
  const notes = [
    `Each bar counts the ${words.node[1]} of a band of ${band}.`,
    `Width follows ${measure}: the widest line stands for ${widest} on the left and ${formatWeight(right)} on the right.`,
  ];
  return { width: WIDTH, height, marks, routes, stripes, notes, crowding: 0.4 };
}
