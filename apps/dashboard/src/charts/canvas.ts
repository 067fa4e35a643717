import { plain, type Style } from "../text/style.js";

/** The bit of each of a braille cell's dots, by row and then by column. */
const DOT_BITS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

/** Two by four dots to a cell. A cell takes the style of the last pen that touched it. */
export class Canvas {
  private readonly dots: Uint8Array;
  private readonly penOfCell: Uint8Array;
  private readonly pens: Style[] = [plain];

  constructor(
    private readonly columns: number,
    private readonly rows: number,
  ) {
    this.dots = new Uint8Array(columns * rows);
    this.penOfCell = new Uint8Array(columns * rows);
  }

  pickPen(style: Style): void {
    this.pens.push(style);
  }

  /** A vertical stroke at `x`, between two heights counted from the top. */
  stroke(x: number, from: number, to: number): void {
    const last = Math.min(Math.max(from, to), 4 * this.rows - 1);
    for (let y = Math.max(0, Math.min(from, to)); y <= last; y++) {
      const cell = (y >> 2) * this.columns + (x >> 1);
      this.dots[cell] |= DOT_BITS[2 * (y & 3) + (x & 1)];
      this.penOfCell[cell] = this.pens.length - 1;
    }
  }

  line(row: number): string {
    const { dots, penOfCell, columns } = this;
    const end = (row + 1) * columns;
    let line = "";
    for (let start = row * columns, next = start; start < end; start = next) {
      const pen = penOfCell[start];
      let run = "";
      for (; next < end && penOfCell[next] === pen; next++) run += pen ? String.fromCharCode(0x2800 + dots[next]) : " ";
      line += this.pens[pen](run);
    }
    return line;
  }
}
