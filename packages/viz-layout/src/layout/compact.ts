// Every node is a labelled box at its level. Unless the figure is dense, arcs are led around the boxes.
import type { Random } from "@feedarc/graph-core";
import { digraphOf, type Figure } from "../figure/figure.js";
import { boxMark, labelBoxes, roomOf } from "./boxes.js";
import { annealColumns } from "./columns.js";
import { reduceCrossings } from "./crossings.js";
import { denseLayout } from "./dense.js";
import { laneRoutes } from "./lane-routes.js";
import { lanesOf, type Stop } from "./lanes.js";
import { rowsOf, stripesOf } from "./rows.js";
import { halfRoom, straighten } from "./straighten.js";
import type { Layout } from "./types.js";

const FONT_SIZE = 12;
const PADDING = 5;
const MARGIN = 20;
const MAX_WAYPOINTS = 8000;
/** A level wider than the first breaks its labels in two; if it is still wider than the second, it takes more rows. */
const FOLDING_WIDTH = 800;
const WRAPPING_WIDTH = 1400;
/** A narrow figure is stretched sideways by up to this factor, towards the width of a page. */
const MAX_STRETCH = 1.5;

const isDense = ({ nodes, links }: Figure): boolean => links.length > 120 + 3 * nodes.length;

/** Two rows stand further apart when the arcs between them run far sideways. */
function gapBelow(row: readonly Stop[]): number {
  const run = row.reduce((sum, { x, below }) => below.reduce((total, next) => total + Math.abs(next.x - x), sum), 0);
  return Math.min(120, 22 + 0.45 * Math.sqrt(run) + run / 250);
}

/** `leastGap` between rows makes room for the large arrowheads of wide lines. */
export function compactLayout(figure: Figure, random: Random, leastGap = 0): Layout {
  const columns = annealColumns(digraphOf(figure), random);
  if (isDense(figure)) return denseLayout(figure, columns);
  const wideRows = rowsOf(figure, labelBoxes(figure, FONT_SIZE, PADDING), columns, FOLDING_WIDTH);
  const wideLevels = wideRows.filter(({ level }, row) => level === wideRows[row + 1]?.level).map(({ level }) => level);
  const boxes = labelBoxes(figure, FONT_SIZE, PADDING, new Set(wideLevels));
  const rows = rowsOf(figure, boxes, columns, Math.max(WRAPPING_WIDTH, 14 * Math.sqrt(roomOf(boxes))));
  const lanes = lanesOf(figure, rows, boxes, columns, MAX_WAYPOINTS);
  if (!lanes) return denseLayout(figure, columns);
  const ordered = straighten(reduceCrossings(lanes.rows, random), random);

  const stops = ordered.flat();
  const span = Math.max(1, ...ordered.map((row) => row[row.length - 1].x - row[0].x));
  const stretch = Math.max(1, Math.min(MAX_STRETCH, FOLDING_WIDTH / span));
  for (const stop of stops) stop.x *= stretch;
  const left = stops.reduce((least, stop) => Math.min(least, stop.x - halfRoom(stop)), 0);
  for (const stop of stops) stop.x += MARGIN - left;
  const width = stops.reduce((most, stop) => Math.max(most, stop.x + halfRoom(stop)), 0) + MARGIN;
  let height = MARGIN;
  const extents = rows.map(({ nodes }, row) => {
    const half = boxes[nodes[0]].height / 2;
    const y = height + half;
    height = y + half + Math.max(row + 1 < rows.length ? leastGap : 0, gapBelow(ordered[row]));
    return { y, half, boxes: ordered[row].filter(({ box }) => box) };
  });
  const rowYs = extents.map(({ y }) => y);
  const marks = lanes.nodeStops.map(({ x, row }, node) => boxMark(boxes[node], x, rowYs[row]));
  const routes = laneRoutes(figure.links, lanes, marks, extents);
  return { width, height, marks, routes, stripes: stripesOf(rows, rowYs, height, figure.levelNames), crowding: 0 };
}
