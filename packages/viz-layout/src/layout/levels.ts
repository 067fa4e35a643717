// The summary of a large graph: a bar for each band of levels, kept arcs on its left and feedback arcs on its right.
import type { Band, BandFigure } from "../figure/bands.js";
import { cleanText, counted, formatCount, shorten, textWidth } from "../text.js";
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

function hubsOf({ members }: Band): string {
  const names = members.slice(0, 4).map(({ label }) => shorten(cleanText(label), 18));
  const line = () => `${names.join(", ")}${names.length < members.length ? ", …" : ""}`;
  while (names.length > 1 && textWidth(line(), FONT_SIZE) > BAR_WIDTH - 12) names.pop();
  return line();
}

export function levelsLayout({ nodes: bands, links }: BandFigure): Layout {
  const height = STEP * bands.length;
  const fullest = Math.max(...bands.map(({ members }) => members.length));
  const marks = bands.map((band): NodeMark => {
    const { level, members } = band;
    const centre = { x: WIDTH / 2, y: height - STEP * (level + 0.5) };
    const label = { ...centre, lines: [counted(members.length, "node"), hubsOf(band)], fontSize: FONT_SIZE };
    return { ...centre, shape: "bar", width: BAR_WIDTH, height: BAR_HEIGHT, label, share: members.length / fullest };
  });
  const busiest = (kept: boolean) =>
    Math.max(0, ...links.filter(({ kind }) => (kind === "kept") === kept).map(({ count }) => count));
  const [left, right] = [busiest(true), busiest(false)];
  const routes = links.map(({ source, target, kind, count }) => {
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
    return { ...route, thickness: Math.max(0.25, (widest * count) / Math.max(full, MIN_FULL_COUNT)) };
  });
  const stripes = bands.map(({ range }, band) => ({
    label: range,
    top: marks[band].y - STEP / 2,
    bottom: marks[band].y + STEP / 2,
  }));
  const notes = [
    "Each bar counts the nodes of a band of levels and names the best connected.",
    `Width follows the number of arcs: the widest line stands for ${counted(left, "arc")} on the left and ${formatCount(right)} on the right.`,
  ];
  return { width: WIDTH, height, marks, routes, stripes, notes, crowding: 0.4 };
}
