// The matrix in braille. Density of dots stands for weight, so it reads on any background, and without colour.
import { MATRIX_SHADES, type MatrixPicture } from "../engine/protocol.js";
import { brief } from "../text/numbers.js";
import { cyan, dim, red, type Style } from "../text/style.js";
import { Canvas } from "./canvas.js";

/** A block is two by two dots, half a cell of the terminal. These are its dots, in the order in which they light up. */
const DOTS = [
  [0, 0],
  [1, 1],
  [1, 0],
  [0, 1],
];
/** A cell of the matrix spans at most this many blocks, so that a few nodes do not fill a large window. */
const LARGEST_CELL = 4;

/** The side of a cell in blocks. Where it can be, it is even, so that each node has whole rows and a name. */
export function blocksPerCell({ size }: MatrixPicture, blocks: number): number {
  const fitting = Math.min(LARGEST_CELL, Math.floor(blocks / Math.max(1, size)));
  return fitting < 2 ? 1 : fitting - (fitting % 2);
}

/** A square of at most `blocks` columns and half as many rows. Feedback lies on top, so that none is hidden. */
export function matrixChart(picture: MatrixPicture, blocks: number): string[] {
  const { size, kept, feedback } = picture;
  const step = blocksPerCell(picture, blocks);
  const side = Math.min(blocks, size * step);
  const rows = Math.ceil(side / 2);
  const canvas = new Canvas(side, rows);
  const paint = (style: Style, shadeAt: (cell: number, onDiagonal: boolean) => number) => {
    canvas.pickPen(style);
    for (let y = 0; y < side; y++) {
      for (let x = 0; x < side; x++) {
        const shade = shadeAt(Math.floor(y / step) * size + Math.floor(x / step), x === y);
        for (let dot = 0; dot < shade; dot++) {
          const [across, down] = DOTS[dot];
          canvas.stroke(2 * x + across, 2 * y + down, 2 * y + down);
        }
      }
    }
  };
  paint(dim, (cell, onDiagonal) => (onDiagonal && !kept[cell] && !feedback[cell] ? 1 : 0));
  paint(cyan, (cell) => (feedback[cell] ? 0 : kept[cell]));
  paint(red, (cell) => feedback[cell]);
  return Array.from({ length: rows }, (_, row) => canvas.line(row));
}

/** The shades, from a cell with any arc to a full one. */
export function matrixLegend({ kept, feedback, fullWeight }: MatrixPicture): string {
  const isLighter = (shade: number) => shade > 0 && shade < MATRIX_SHADES;
  return `${kept.some(isLighter) || feedback.some(isLighter) ? ">0 ⠅⠅⢕⢕⢝⢝" : ""}⣿⣿ ${brief(fullWeight)}+`;
}
