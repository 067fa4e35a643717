// Tries keys and columns of a long table on some of its rows.
import type { Table } from "@feedarc/io-formats/internal";
import { type Row, widthOf } from "@feedarc/io-formats/internal-games";
import { groupedRows } from "./cells.js";
import { isNoFinish, placeIn, scoreIn } from "./places.js";

const TRIAL_ROWS = 20_000;
/** Shares of the rows: so many may repeat an entrant, or order a pair otherwise than another column does. */
export const STRAY = 0.02;
/** A column that leaves fewer rows than this to a ballot tells rows apart, and not ballots. */
const LEAST_BALLOT = 1.5;

function hashOf(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x9e3779b1);
  return hash >>> 8;
}

/** Some rows of a table, on which keys and columns are tried. They are all the rows of some values of `keyColumn`. */
export class Trial {
  readonly rows: readonly Row[];
  readonly columns: number[];

  constructor(
    readonly table: Table,
    keyColumn?: number,
  ) {
    const { rows } = table;
    const stride = Math.ceil(rows.length / TRIAL_ROWS);
    const lotOf = (cells: Row): number => hashOf(cells[keyColumn ?? 0] ?? "") % stride;
    const lot = lotOf(rows[0] ?? []);
    this.rows = keyColumn === undefined ? rows.slice(0, TRIAL_ROWS) : rows.filter((cells) => lotOf(cells) === lot);
    this.columns = Array.from({ length: widthOf(table) }, (_, column) => column);
  }

  groups(key: readonly number[]): number[][] {
    return groupedRows(this.rows, this.rows.keys(), key);
  }

  count(key: readonly number[]): number {
    return this.groups(key).length;
  }

  leavesBallots(key: readonly number[]): boolean {
    return this.rows.length >= LEAST_BALLOT * this.count(key);
  }

  /** The share of rows whose entrant its ballot has already. */
  repeats(key: readonly number[], entrant: number): number {
    return 1 - this.count([...key, entrant]) / this.rows.length;
  }

  /** A column that would tell apart the ballots that `key` runs together. */
  missingKey(key: readonly number[], entrant: number, marks: readonly number[]): number | undefined {
    const repeats = this.repeats(key, entrant);
    if (repeats <= STRAY) return undefined;
    const others = this.columns.filter((column) => column !== entrant && !marks.includes(column));
    const helps = (column: number): boolean =>
      this.repeats([...key, column], entrant) < repeats / 5 && this.leavesBallots([...key, column]);
    return others.filter(helps).sort((a, b) => this.count([...key, a]) - this.count([...key, b]))[0];
  }

  /** Whether two columns order each ballot alike. `sign` is -1 if one holds ranks and the other scores. */
  agree(key: readonly number[], one: number, other: number, sign = 1): boolean {
    const numberIn = (cell = ""): number => (Number.isNaN(scoreIn(cell)) ? placeIn(cell) : scoreIn(cell));
    let [alike, opposed] = [0, 0];
    for (const group of this.groups(key)) {
      const pairs = group.map((row) => [numberIn(this.rows[row][one]), sign * numberIn(this.rows[row][other])]);
      const sorted = pairs.filter((pair) => !pair.includes(Number.NaN)).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
      for (let i = 1; i < sorted.length; i++) {
        if (sorted[i][1] < sorted[i - 1][1]) opposed++;
        else if (sorted[i][1] > sorted[i - 1][1]) alike++;
      }
    }
    return opposed <= STRAY * alike;
  }

  filled(column: number): number {
    return this.rows.filter(({ [column]: cell = "" }) => !Number.isNaN(placeIn(cell)) || isNoFinish(cell, true)).length;
  }
}
