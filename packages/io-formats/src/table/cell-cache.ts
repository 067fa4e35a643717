// A table of results repeats a few names millions of times. One string for each saves most of the time and memory.
import { unguarded } from "../write/csv.js";
import { type Rows, SPACE } from "./rows.js";

const SLOT_BITS = 15;
/** A slot's first word holds the length and the quoting of its cell, and the others its bytes. */
const SLOT_WORDS = 16;
const LONGEST = 4 * (SLOT_WORDS - 1);
/** Rows that are read plainly first, so that a small table does not pay for the cache. */
const FEW_ROWS = 2000;

const plainCells = (row: Rows): string[] => (row.delimiter === SPACE ? row.texts() : row.texts().map(unguarded));

export class CellCache {
  private rowCount = 0;
  private known = new Int32Array(0);
  private texts: string[] = [];
  private readonly words = new Int32Array(SLOT_WORDS);
  private bytes: Uint8Array | undefined;
  private view = new DataView<ArrayBufferLike>(new ArrayBuffer(0));

  cellsOf(row: Rows): string[] {
    if (++this.rowCount < FEW_ROWS) return plainCells(row);
    if (this.rowCount === FEW_ROWS) {
      this.known = new Int32Array(SLOT_WORDS << SLOT_BITS);
      this.texts = new Array<string>(1 << SLOT_BITS).fill("");
    }
    const { bytes, starts, ends, quoted, count } = row;
    if (bytes !== this.bytes) this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.bytes = bytes;
    // Words are read whole, which at the end of a block would go past it.
    if (ends[count - 1] + 4 > bytes.length) return plainCells(row);
    const { known, texts, words, view } = this;
    const cells = new Array<string>(count);
    let decoded: string[] | undefined;
    for (let field = 0; field < count; field++) {
      const end = ends[field];
      const length = end - starts[field];
      if (length > LONGEST) {
        decoded ??= plainCells(row);
        cells[field] = decoded[field];
        continue;
      }
      let size = 1;
      let hash = 0;
      words[0] = 2 * length + (quoted[field] ? 1 : 0);
      for (let at = starts[field]; at < end; at += 4) {
        const word = view.getInt32(at, true) & (end - at < 4 ? (1 << (8 * (end - at))) - 1 : -1);
        words[size++] = word;
        hash = Math.imul((hash >>> 15) ^ hash ^ word, 0x9e3779b1);
      }
      const slot = hash >>> (32 - SLOT_BITS);
      let same = 0;
      while (same < size && known[slot * SLOT_WORDS + same] === words[same]) same++;
      if (same < size) {
        decoded ??= plainCells(row);
        for (; same < size; same++) known[slot * SLOT_WORDS + same] = words[same];
        texts[slot] = decoded[field];
      }
      cells[field] = texts[slot];
    }
    return cells;
  }
}
