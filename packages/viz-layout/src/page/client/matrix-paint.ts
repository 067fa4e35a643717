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

export function createCellPainter(graph: PageGraph, cells: MatrixCells, matrix: NonNullable<PageData["matrix"]>) {
  const { size, arcClasses } = matrix;
  const shades = arcClasses ? matrix.shades.map(() => arcClasses.map(({ colour }) => colour)) : matrix.shades;
  const shadeOf = (share: number) => Math.min(shades[0].length - 1, Math.round(share * (shades[0].length - 1)));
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
    context.strokeStyle = "#59636e";
    context.lineWidth = 0.6;
    context.stroke(new Path2D(`M${left} ${top}H${right}V${bottom}H${left}zL${right} ${bottom}`));
  }

  return paintCells;
}
