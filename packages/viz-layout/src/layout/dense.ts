// The compact layout when there are too many arcs to give them lanes: annealed columns, eased apart to fit labels.
import type { Figure } from "../figure/figure.js";
import { BOX_GAP, boxMark, labelBoxes, roomOf } from "./boxes.js";
import { crowdingOf, directRoutes } from "./direct-routes.js";
import { rowsOf, stripesOf } from "./rows.js";
import { spread } from "./spread.js";
import type { Layout, NodeMark } from "./types.js";

const MARGIN = 14;
const ROW_STEP = 24;

export function denseLayout(figure: Figure, columns: Int32Array): Layout {
  const { nodes, links, levelCount } = figure;
  const boxes = labelBoxes(figure, 11, 2.5);
  const wantedWidth = Math.max(900, 11 * Math.sqrt(roomOf(boxes)), Math.min(2400, 28 * levelCount));
  const rows = rowsOf(figure, boxes, columns, 0.85 * wantedWidth);
  const inside = rows.reduce(
    (widest, row) => Math.max(widest, roomOf(row.nodes.map((node) => boxes[node]))),
    wantedWidth,
  );
  const levelGap = Math.max(5, Math.min(140, (0.85 * inside - ROW_STEP * rows.length) / levelCount));
  const rowYs = rows.map(({ level }, row) => ROW_STEP * (row + 0.5) + levelGap * (levelCount - level - 0.5));
  const marks = new Array<NodeMark>(nodes.length);
  rows.forEach(({ nodes: members }, row) => {
    const rooms = [0, ...members.map((node) => boxes[node].room), 0];
    const gaps = rooms.map((room, i) => (i === 0 ? 0 : (rooms[i - 1] + room) / 2 + BOX_GAP));
    // A heavy post at each end keeps the row on the page.
    const wanted = [
      -BOX_GAP,
      ...members.map((node) => (inside * (columns[node] + 0.5)) / nodes.length),
      inside + BOX_GAP,
    ];
    const xs = spread(wanted, gaps, [1e9, ...members.map(() => 1), 1e9]);
    members.forEach((node, i) => {
      marks[node] = boxMark(boxes[node], MARGIN + xs[i + 1], rowYs[row]);
    });
  });
  const [width, height] = [inside + 2 * MARGIN, ROW_STEP * rows.length + levelGap * levelCount];
  return {
    width,
    height,
    marks,
    routes: directRoutes(links, marks, width),
    stripes: stripesOf(rows, rowYs, height, figure.levelNames),
    crowding: crowdingOf(links, marks, width * height),
  };
}
