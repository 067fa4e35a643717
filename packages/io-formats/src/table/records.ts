// Any table, as text or as a workbook, for callers that give its columns their own meaning.
import type { InputError, Reading } from "@feedarc/graph-core";
import type { ReadNotice } from "@feedarc/graph-core/internal";
import { type Blocks, blocksOf } from "../input/blocks.js";
import { toBytes } from "../input/encoding.js";
import { isNumber } from "../input/numbers.js";
import { Report } from "../input/report.js";
import { unpack } from "../input/source.js";
import type { ParseOptions } from "../options.js";
import { unguarded } from "../write/csv.js";
import { CellCache } from "./cell-cache.js";
import { openTable } from "./open.js";
import { Rows, SEMICOLON } from "./rows.js";
import { commentHeader, commentNames, firstDataLine, lacksIndexName, marginOf, type Sample } from "./sample.js";
import { withoutTitle } from "./shape.js";

export type TableData = string | Uint8Array | ArrayBuffer | AsyncIterable<Uint8Array>;
export type TableOptions = Pick<ParseOptions, "fileName" | "header" | "delimiter" | "sheet" | "encoding"> & {
  /** Stops after this many rows. */
  mostRows?: number;
};

export interface Table {
  /** Absent if `header` is false, or if it is not given and the first row is like the others. */
  header: string[] | undefined;
  /** Each has at least as many cells as the header. Blank rows and comments are left out. */
  rows: string[][];
  /** The line, or the sheet's row, on which each row starts. */
  lines: number[];
  /** A space stands for any run of blanks. */
  delimiter?: string;
  /** Semicolons between the columns suggest decimal commas. */
  semicolons: boolean;
  notices: string[];
  /** The same notices, with their codes. */
  codedNotices?: ReadNotice[];
  reading?: Reading;
  /** An error that names the file, and the line if one is given. */
  error(message: string, line?: number): InputError;
}

/** A header's cells are words that do not come back in the rows below. */
function startsWithHeader({ rows: [first, ...body] }: Sample): boolean {
  const names = first.filter(Boolean);
  if (names.every(isNumber)) return first[0] === "" && body.every((row) => row[0] !== "");
  const namesNumbers = (name: string, i: number) => !isNumber(name) && body.every((row) => isNumber(row[i] ?? ""));
  if (body.length > 0 && first.some(namesNumbers)) return true;
  const others = body.filter((row) => row.join() !== first.join());
  if (names.some(isNumber) || first.some((name, i) => name && others.some((row) => row[i] === name))) return false;
  // A column may name other columns, as `winner` does with `left` and `right`.
  const recurs = (name: string, column: number) =>
    others.some((row) => row.includes(name)) && !others.some((row) => row.indexOf(name) > Math.max(column, 1));
  return (
    !first.some((name, column) => name && recurs(name, column)) && !names.every((name) => others.flat().includes(name))
  );
}

/** To push would leave each row with room for half as many again. */
function padded(cells: string[], width: number): string[] {
  if (cells.length >= width) return cells;
  const full = new Array<string>(width);
  for (let column = 0; column < width; column++) full[column] = column < cells.length ? cells[column] : "";
  return full;
}

/** Reads a table in any encoding, with any delimiter, gzipped or not, or a workbook's sheet. */
export async function parseTable(data: TableData, options: TableOptions = {}): Promise<Table> {
  const report = new Report(options.fileName ?? "input");
  const isText = typeof data === "string";
  const whole = isText ? toBytes(data) : data instanceof ArrayBuffer ? new Uint8Array(data) : data;
  const bytes = await unpack(Symbol.asyncIterator in whole ? whole : blocksOf(whole), report);
  const opened = await openTable(bytes, isText ? { ...options, encoding: "utf-8" } : options, report);
  const sample = options.header === false ? opened.sample : withoutTitle(opened.sample, true, report);
  const margin = sample.rows.length > 0 ? marginOf(sample) : 0;
  const commented = commentHeader(sample) ?? commentNames(sample);
  const hasHeader =
    sample.rows.length > 0 && !commented && (options.header ?? sample.hasHeader ?? startsWithHeader(sample));
  const names = hasHeader ? sample.rows[0].slice(margin).map(unguarded) : commented;
  const header = hasHeader && names && lacksIndexName(sample) ? ["", ...names] : names;

  const rows: string[][] = [];
  const lines: number[] = [];
  const firstLine = firstDataLine(sample, hasHeader);
  const reader = new Rows(sample.delimiter, report);
  const cache = new CellCache();
  reader.onRow = (row) => {
    if (report.line < firstLine) return;
    const texts = cache.cellsOf(row);
    const cells = margin > 0 ? texts.slice(margin) : texts;
    reader.stopped = rows.push(padded(cells, header?.length ?? 0)) === options.mostRows;
    lines.push(report.line);
  };
  async function* untilStopped(): Blocks {
    for await (const block of opened.source.blocks) {
      yield block;
      if (reader.stopped) return;
    }
  }
  await reader.read(untilStopped());
  return {
    header,
    rows,
    lines,
    delimiter: String.fromCharCode(sample.delimiter),
    semicolons: sample.delimiter === SEMICOLON,
    notices: report.notices,
    codedNotices: report.codedNotices,
    reading: report.reading,
    error: (message, line = 0) => report.error(message, line),
  };
}
