// A table of results repeats a few names millions of times. One string for each saves most of the time and memory.
import { unguarded } from "../write/csv.js";
import { type Rows, SPACE } from "./rows.js";

const SLOTS = 1 << 15;
const LONGEST = 48;
/** Rows that are read plainly first, so that a small table does not pay for the cache. */
const FEW_ROWS = 2000;

/** Returns a function that gives a row's cells. */
export function cellReader(): (row: Rows) => string[] {
  const plainly = (row: Rows): string[] => (row.delimiter === SPACE ? row.texts() : row.texts().map(unguarded));
  let rowCount = 0;
  // By a hash of a cell's bytes: those bytes, their length and quoting as one number, and the text.
  let known = new Uint8Array(0);
  let shapes = new Int16Array(0);
  let texts: string[] = [];
  return (row) => {
    if (++rowCount < FEW_ROWS) return plainly(row);
    if (rowCount === FEW_ROWS) {
      known = new Uint8Array(SLOTS * LONGEST);
      shapes = new Int16Array(SLOTS).fill(-1);
      texts = new Array<string>(SLOTS).fill("");
    }
    const { bytes, starts, ends, quoted, count } = row;
    const cells = new Array<string>(count);
    let decoded: string[] | undefined;
    for (let field = 0; field < count; field++) {
      const start = starts[field];
      const length = ends[field] - start;
      const shape = length > LONGEST ? -2 : 2 * length + (quoted[field] ? 1 : 0);
      let hash = 0;
      for (let i = 0; i < length && shape >= 0; i++) hash = Math.imul(hash ^ bytes[start + i], 0x9e3779b1);
      const slot = hash >>> 17;
      let same = shapes[slot] === shape ? 0 : -1;
      while (same >= 0 && same < length && known[slot * LONGEST + same] === bytes[start + same]) same++;
      if (same === length) {
        cells[field] = texts[slot];
        continue;
      }
      decoded ??= plainly(row);
      cells[field] = decoded[field];
      if (shape < 0) continue;
      for (let i = 0; i < length; i++) known[slot * LONGEST + i] = bytes[start + i];
      shapes[slot] = shape;
      texts[slot] = cells[field];
    }
    return cells;
  };
}
