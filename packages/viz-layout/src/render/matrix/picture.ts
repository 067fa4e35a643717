// Puts the matrix on the page, under its heading and over its colour bar.

import { counted, formatNumber } from "@feedarc/graph-core/internal-text";
import type { ArcTotals } from "../../figure/hierarchy.js";
import type { Point } from "../../layout/types.js";
import { drawHeading } from "../../legend.js";
import type { Matrix } from "../../matrix/matrix.js";
import { element, INK, MUTED_INK, point, svgDocument, text } from "../../svg.js";
import type { Words } from "../../words.js";
import type { Caption } from "../picture.js";
import { drawCells, drawValues } from "./cells.js";
import { drawKey } from "./key.js";
import { drawHubs, drawLabels, drawTicks } from "./margins.js";
import { drawStrips } from "./strips.js";

const MIN_WIDTH = 440;
const MARGIN = 14;
const AXIS_TITLE = 24;
/** Rules between the rows help the eye to a label. Small cells get one at every fifth row. */
const MIN_RULED_CELL = 16;

function drawGrid({ size, cell, labelled }: Matrix): string {
  if (!labelled) return "";
  const side = size * cell;
  const every = cell >= MIN_RULED_CELL ? 1 : 5;
  let d = "";
  for (let row = every; row < size; row += every) d += `M0 ${row * cell}h${side}M${row * cell} 0v${side}`;
  return d && element("path", { d, stroke: "#e3e6ea", "stroke-width": 1 });
}

function drawFrame({ size, cell, nodesPerBin, blocks = [] }: Matrix): string {
  const side = size * cell;
  let d = `M0 0h${side}v${side}h-${side}z`;
  let start = 0;
  for (const block of blocks.length > 1 ? blocks : []) {
    const [from, to] = [start, start + block].map((position) => (position * cell) / nodesPerBin);
    if (to - from >= 2) d += `M${point(from, from)}L${point(to, from)} ${point(to, to)} ${point(from, to)}z`;
    start += block;
  }
  return element("g", { fill: "none", stroke: MUTED_INK }, [
    element("path", { d: `M0 0L${side} ${side}`, stroke: nodesPerBin > 1 ? INK : undefined, "stroke-width": 0.5 }),
    element("path", { d, "stroke-width": 0.8 }),
  ]);
}

function notesOf(matrix: Matrix, namesHubs: boolean, words: Words): string {
  const { nodesPerBin, colouring, arcColouring, strays, isByPosition, namesChosen } = matrix;
  const rule = isByPosition ? ", with every kept arc above the diagonal" : "";
  const course = words.ranked ? "the first place to the last" : "the top of the hierarchy to the bottom";
  const notes = [`Rows and columns run from ${course}${rule}.`];
  if (nodesPerBin > 1)
    notes.push(`Each cell covers ${formatNumber(nodesPerBin)} × ${formatNumber(nodesPerBin)} ${words.node[1]}.`);
  if (strays > 0) notes.push(`The feedback set is not minimal, and has ${counted(strays, "arc")} above the diagonal.`);
  if (colouring) notes.push(`Strips show ${colouring.name}.`);
  if (arcColouring) notes.push(`A cell's colour shows the prevailing ${arcColouring.name} of its arcs.`);
  if (namesHubs && !namesChosen) notes.push(`The best connected ${words.node[1]} are named.`);
  return notes.join(" ");
}

/** Returns the SVG, and where in it the matrix's top left corner lies. */
export function renderMatrix(matrix: Matrix, totals: ArcTotals, caption: Caption): { svg: string; origin: Point } {
  const { labelled } = matrix;
  const { words } = caption;
  const side = matrix.size * matrix.cell;
  const strips = drawStrips(matrix);
  const names = (labelled ? drawLabels : drawTicks)(matrix, strips);
  const hubs = labelled ? { markup: "", width: 0 } : drawHubs(matrix);
  const key = drawKey(matrix, totals, words);
  const left = Math.ceil(MARGIN + AXIS_TITLE + names.left);
  const right = left + side + Math.max(hubs.width, strips.nameWidth, labelled ? 0 : 16);
  const keyLeft = Math.max(MARGIN + 8, Math.min(left, right - key.width));
  const width = Math.max(MIN_WIDTH, right, keyLeft + key.width) + MARGIN;
  const notes = [...caption.notes, notesOf(matrix, hubs.width > 0, words)];
  const heading = drawHeading({ title: caption.title, notes }, width);
  const above = labelled ? AXIS_TITLE + names.top : names.top + 4;
  const origin = { x: left, y: Math.ceil(heading.height + above) };
  const keyTop = origin.y + side + (labelled ? 18 : 56);
  const axisTitles = element("g", { "text-anchor": "middle" }, [
    text(words.source, { transform: `translate(${point(-names.left - 12, side / 2)})rotate(-90)` }),
    text(words.target, { x: side / 2, y: labelled ? -names.top - 12 : side + 38 }),
  ]);
  const body = [
    drawCells(matrix),
    drawGrid(matrix),
    drawFrame(matrix),
    drawValues(matrix),
    strips.markup,
    names.markup,
    hubs.markup,
  ];
  const svg = svgDocument(width, keyTop + key.height + MARGIN, [caption.title, ...notes].filter(Boolean).join(". "), [
    element("g", { class: "legend" }, [heading.markup]),
    element(
      "g",
      { class: "matrix", transform: `translate(${point(origin.x, origin.y)})` },
      side > 0 ? [...body, axisTitles] : [],
    ),
    element("g", { transform: `translate(${point(Math.round(keyLeft), keyTop)})` }, [key.markup]),
  ]);
  return { svg, origin };
}
