// The summary of a large graph: a bar for each band of levels, kept arcs on its left and feedback arcs on its right.
import type { BandFigure } from "../figure/bands.js";
import { counted } from "../text.js";
import { cubicRoute } from "./direct-routes.js";
import type { Layout, NodeMark } from "./types.js";

const WIDTH = 900;
const STEP = 46;
const BAR_WIDTH = 250;
const BAR_HEIGHT = 34;
const MAX_THICKNESS = 12;

export function levelsLayout({ nodes: bands, links }: BandFigure): Layout {
  const height = STEP * bands.length;
  const fullest = Math.max(...bands.map(({ members }) => members.length));
  const marks = bands.map(({ level, members }): NodeMark => {
    const centre = { x: WIDTH / 2, y: height - STEP * (level + 0.5) };
    const label = { ...centre, lines: [counted(members.length, "node")], fontSize: 12 };
    return { ...centre, shape: "bar", width: BAR_WIDTH, height: BAR_HEIGHT, label, share: members.length / fullest };
  });
  const busiest = Math.max(8, ...links.map(({ count }) => count));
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
    return { ...route, thickness: Math.max(0.4, MAX_THICKNESS * (count / busiest)) };
  });
  const stripes = bands.map(({ range }, band) => ({
    label: range,
    top: marks[band].y - STEP / 2,
    bottom: marks[band].y + STEP / 2,
  }));
  return { width: WIDTH, height, marks, routes, stripes, crowding: 0.4 };
}
