// Runs in the page, so it imports only types (see ../html.ts).
import type { PageData } from "../data.js";
import type { PageGraph } from "./graph.js";
import type { MatrixCells } from "./matrix-cells.js";

/** The window onto the matrix. Lengths are in CSS pixels, and axis 0 runs across, axis 1 down. */
export interface Frame {
  context: CanvasRenderingContext2D;
  /** The corners of the area for cells. */
  from: number[];
  to: number[];
  /** The number of nodes. */
  size: number;
  pixelsPerNode: number;
  /** The nodes along a cell's side. */
  bin: number;
  /** The first and last cell in sight, by axis. */
  ranges: number[][];
  /** Where a place in the order begins. */
  at(axis: number, position: number): number;
}

/** Paints the cells, and under them the colour bar. */
export function createMatrixPainter(graph: PageGraph, cells: MatrixCells, matrix: NonNullable<PageData["matrix"]>) {
  const { size, arcClasses } = matrix;
  const shades = arcClasses ? matrix.shades.map(() => arcClasses.map(({ colour }) => colour)) : matrix.shades;
  const [ink, muted] = ["#1f2328", "#59636e"];
  const shadeOf = (share: number) => Math.min(shades[0].length - 1, Math.round(share * (shades[0].length - 1)));
  const hasPairs = graph.roles.includes(2);
  const count = (value: number) => value.toLocaleString("en-US");
  const sharp = (length: number) => Math.round(length * devicePixelRatio) / devicePixelRatio;

  function paintCells({ context, ranges, bin, at, pixelsPerNode }: Frame): void {
    const scale = cells.scaleFor(bin);
    const edge = (axis: number, cell: number) => sharp(at(axis, Math.min(size, cell * bin)));
    // Cells are gathered by shade, since changing the colour costs more than a rectangle does.
    const paths = shades.map((ramp) => ramp.map((): number[] => []));
    for (let row = ranges[1][0]; row <= ranges[1][1]; row++) {
      const classes = graph.arcClassOf && cells.classesInRow(row, bin, graph.arcClassOf);
      cells.visitRow(row, bin, ranges[0], (column, role, weight) => {
        paths[role][classes?.get(column) ?? shadeOf(scale.share(weight))].push(column, row);
      });
    }
    for (const role of [2, 0, 1]) {
      paths[role].forEach((corners, shade) => {
        context.fillStyle = shades[role][shade];
        for (let i = 0; i < corners.length; i += 2) {
          const [x, y] = [edge(0, corners[i]), edge(1, corners[i + 1])];
          const [right, bottom] = [edge(0, corners[i] + 1), edge(1, corners[i + 1] + 1)];
          const isHalf = role === 1 && bin > 1 && corners[i] === corners[i + 1];
          if (isHalf) context.fill(new Path2D(`M${x} ${y}V${bottom}H${right}z`));
          else context.fillRect(x, y, right - x, bottom - y);
        }
      });
    }
    const [left, top, right, bottom] = [at(0, 0), at(1, 0), at(0, size), at(1, size)];
    context.fillStyle = "#e3e6ea";
    for (const axis of pixelsPerNode >= 11 ? [0, 1] : []) {
      for (let line = ranges[axis][0]; line <= ranges[axis][1]; line++) {
        if (axis === 0) context.fillRect(edge(0, line), top, 1, bottom - top);
        else context.fillRect(left, edge(1, line), right - left, 1);
      }
    }
    context.strokeStyle = muted;
    context.lineWidth = 0.6;
    context.stroke(new Path2D(`M${left} ${top}H${right}V${bottom}H${left}zL${right} ${bottom}`));
  }

  function paintClassKey({ context, from, to }: Frame): void {
    let [left, top] = [Math.min(from[0], 40), to[1] + 14];
    context.textAlign = "left";
    for (const { label, colour } of arcClasses ?? []) {
      const width = 30 + context.measureText(label).width;
      if (left > 40 && left + width > to[0]) [left, top] = [Math.min(from[0], 40), top + 13];
      context.fillStyle = colour;
      context.fillRect(left, top, 11, 11);
      context.fillStyle = ink;
      context.fillText(label, left + 16, top + 6);
      left += width;
    }
  }

  function paintKey({ context, from, to, bin }: Frame): void {
    const { ticks } = cells.scaleFor(bin);
    const [first, last] = [ticks[0], ticks[ticks.length - 1]].map(({ share }) => shadeOf(share));
    const step = last > first ? Math.round(200 / (last - first + 1)) : 12;
    const [left, top] = [Math.min(from[0], 40), to[1] + 14];
    const names = ["kept, above the diagonal", "feedback, below it", "opposite pair"];
    const roles = hasPairs ? [0, 1, 2] : [0, 1];
    context.textAlign = "left";
    for (const role of roles) {
      for (let shade = first; shade <= last; shade++) {
        context.fillStyle = shades[role][shade];
        context.fillRect(left + step * (shade - first), top + 13 * role, step, 11);
      }
      context.fillStyle = ink;
      context.fillText(names[role], left + step * (last - first + 1) + 8, top + 13 * role + 6);
    }
    if (last === first) return;
    const cell = bin > 1 ? `a cell of ${count(bin)} by ${count(bin)} nodes` : "a cell";
    context.fillStyle = muted;
    const meaning = `${graph.weighted ? "weight" : "arcs"} in ${cell}`;
    context.fillText(meaning, left + step * (last - first + 1) + 28, top + 13 * roles.length + 8);
    context.textAlign = "center";
    for (const { share, label } of ticks) {
      context.fillText(
        label,
        left + step * (share * (shades[0].length - 1) - first + 0.5),
        top + 13 * roles.length + 8,
      );
    }
  }

  return { paintCells, paintKey: arcClasses ? paintClassKey : paintKey };
}
