// The cells as vector paths, one for each shade, in a grid whose unit is a cell.

import { formatNumber } from "@feedarc/graph-core/internal-text";
import { NO_ARC } from "../../matrix/bins.js";
import type { Matrix } from "../../matrix/matrix.js";
import { ARC_ROLES, type ArcRole, SHADE_COUNT, shadesOf } from "../../matrix/shades.js";
import { element, INK, text } from "../../svg.js";
import { textWidth } from "../../text.js";

const MIN_NUMBERED_CELL = 18;
const MIN_FONT_SIZE = 7;
/** From this share of the scale on, white text has more contrast than black. */
const DARK_SHARE = 0.45;

function layer(matrix: Matrix, role: ArcRole): string {
  const { size, scale, nodesPerBin, arcColouring } = matrix;
  const cells = matrix[role];
  const shades = arcColouring?.classes.map(({ colour }) => colour) ?? shadesOf(role);
  const paths = shades.map(() => "");
  const shadeAt = (row: number, column: number): number => {
    const weight = column < size ? cells[row * size + column] : NO_ARC;
    if (weight === NO_ARC || !scale) return -1;
    if (arcColouring) return arcColouring.ofCell[row * size + column];
    return Math.min(SHADE_COUNT - 1, Math.round(scale.share(weight) * (SHADE_COUNT - 1)));
  };
  // A bin on the diagonal holds arcs of both directions, so each takes its own half.
  const halved = nodesPerBin > 1 && role !== "unsolved";
  for (let row = 0; row < size; row++) {
    const isHalf = (column: number) => halved && column === row && matrix.feedback[row * size + row] !== NO_ARC;
    for (let column = 0, run = 1; column < size; column += run) {
      const shade = shadeAt(row, column);
      run = 1;
      if (shade < 0) continue;
      if (role === "unsolved" && matrix.labelled) {
        // Pairs share both sides with other arcs, so in a grey print only their shape can tell them.
        paths[shade] += `M${column} ${row}m.5 0l.5 .5l-.5 .5l-.5 -.5z`;
        continue;
      }
      if (isHalf(column)) {
        paths[shade] += `M${column} ${row}${role === "kept" ? "h1v1" : "v1h1"}z`;
        continue;
      }
      while (shadeAt(row, column + run) === shade && !isHalf(column + run)) run++;
      paths[shade] += `M${column} ${row}h${run}v1h-${run}z`;
    }
  }
  const drawn = paths.flatMap((d, shade) => (d ? element("path", { fill: shades[shade], d }) : []));
  return drawn.length > 0 ? element("g", { class: `cells ${role}` }, drawn) : "";
}

/** Writes each weight in its cell, if the weights differ and all of them fit. */
export function drawValues(matrix: Matrix): string {
  const { size, cell, scale } = matrix;
  if (cell < MIN_NUMBERED_CELL || !scale || scale.ticks.length < 2) return "";
  const fontSize = Math.min(10, cell / 2);
  const values: string[] = [];
  for (let index = 0; index < size * size; index++) {
    const weight = ARC_ROLES.map((role) => matrix[role][index]).findLast((each) => each !== NO_ARC);
    if (weight === undefined) continue;
    const label = formatNumber(weight, 2);
    const fitting = (cell - 3) / textWidth(label, 1);
    if (fitting < MIN_FONT_SIZE) return "";
    const [x, y] = [index % size, Math.floor(index / size)].map((place) => cell * (place + 0.5));
    const fill = matrix.arcColouring || scale.share(weight) > DARK_SHARE ? "#fff" : INK;
    values.push(
      text(label, { x, y: y + 0.36 * fontSize, fill, "font-size": fitting < fontSize ? fitting : undefined }),
    );
  }
  return element("g", { class: "values", "font-size": fontSize, "text-anchor": "middle" }, values);
}

export function drawCells(matrix: Matrix): string {
  const layers = (["unsolved", "kept", "feedback"] as const).map((role) => layer(matrix, role));
  return element("g", { transform: `scale(${matrix.cell})`, "shape-rendering": "crispEdges" }, layers);
}
