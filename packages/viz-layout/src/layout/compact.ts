// Every node is a labelled box at its level. Unless the figure is dense, arcs are led around the boxes.
import type { Random } from "@feedarc/graph-core";
import { digraphOf, type Figure } from "../figure/figure.js";
import { annealColumns } from "./columns.js";
import { reduceCrossings } from "./crossings.js";
import { denseLayout } from "./dense.js";
import { laneRoutes } from "./lane-routes.js";
import { lanesOf, type Stop } from "./lanes.js";
import { boxMark, labelBoxes, roomOf, rowsOf, stripesOf } from "./rows.js";
import { halfRoom, straighten } from "./straighten.js";
import type { Layout } from "./types.js";

const FONT_SIZE = 12;
const PADDING = 5;
const MARGIN = 20;
const MAX_WAYPOINTS = 8000;

const isDense = ({ nodes, links }: Figure): boolean => links.length > 120 + 3 * nodes.length;

/** Two rows stand further apart when the arcs between them run far sideways. */
function gapBelow(row: readonly Stop[]): number {
  const run = row.reduce((sum, { x, below }) => below.reduce((total, next) => total + Math.abs(next.x - x), sum), 0);
  return Math.min(110, 22 + 0.75 * Math.sqrt(run));
}

export function compactLayout(figure: Figure, random: Random): Layout {
  const columns = annealColumns(digraphOf(figure), random);
  if (isDense(figure)) return denseLayout(figure, columns);
  const boxes = labelBoxes(figure, FONT_SIZE, PADDING);
  const rows = rowsOf(figure, boxes, columns, Math.max(1200, 14 * Math.sqrt(roomOf(boxes))));
  const lanes = lanesOf(figure, rows, boxes, columns, MAX_WAYPOINTS);
  if (!lanes) return denseLayout(figure, columns);
  const ordered = reduceCrossings(lanes.rows, random);
  straighten(ordered);

  const stops = ordered.flat();
  const left = stops.reduce((least, stop) => Math.min(least, stop.x - halfRoom(stop)), 0);
  for (const stop of stops) stop.x += MARGIN - left;
  const width = stops.reduce((most, stop) => Math.max(most, stop.x + halfRoom(stop)), 0) + MARGIN;
  const boxHeight = FONT_SIZE + 2 * PADDING;
  const rowYs = [MARGIN + boxHeight / 2];
  for (let row = 1; row < rows.length; row++) rowYs.push(rowYs[row - 1] + boxHeight + gapBelow(ordered[row - 1]));
  const height = rowYs[rowYs.length - 1] + boxHeight / 2 + MARGIN;
  const marks = lanes.nodeStops.map(({ x, row }, node) => boxMark(boxes[node], x, rowYs[row]));
  const routes = laneRoutes(figure.links, lanes, marks, rowYs);
  return { width, height, marks, routes, stripes: stripesOf(rows, rowYs, height), crowding: 0 };
}
