// What all layouts need to know about a table's columns and cells.
import { flagOf } from "@feedarc/graph-core/internal-options";
import { shown, shownList } from "@feedarc/graph-core/internal-text";
import { plainName } from "../table/column-names.js";
import type { Table } from "../table/records.js";

export type Row = readonly string[];

/** Rows enough to tell what a column holds. */
const SAMPLE_ROWS = 2000;

export const wordSet = (words: string): Set<string> => new Set(words.split(" "));

export const isMissing = (cell: string): boolean => cell.length < 5 && /^(|[-–—?.]|#?n\/?a|nan|null|none)$/i.test(cell);

/** An order such as `Oak > Elm`, and no arrow or markup. */
export const isChain = (text: string): boolean => /[^-=>\s]\s*>\s*[^\s=>]/.test(text) && !text.includes("<");

export function sampleOf({ rows }: Table): Row[] {
  const stride = Math.ceil(rows.length / SAMPLE_ROWS);
  return Array.from({ length: Math.ceil(rows.length / stride) || 0 }, (_, i) => rows[i * stride]);
}

/** The share of a column's filled cells that pass a test. NaN if none is filled. */
export function shareOf(rows: readonly Row[], column: number, passes: (cell: string, row: Row) => boolean): number {
  const filled = rows.filter((row) => !isMissing(row[column] ?? ""));
  return filled.filter((row) => passes(row[column], row)).length / filled.length;
}

export const widthOf = ({ header, rows }: Table): number =>
  header?.length ?? rows.reduce((widest, row) => Math.max(widest, row.length), 0);

export const nameOf = ({ header }: Table, column: number): string => header?.[column] || `column ${column + 1}`;

export const columnsNamed = ({ header = [] }: Table, names: ReadonlySet<string>): number[] =>
  [...names].flatMap((name) => header.flatMap((cell, column) => (plainName(cell) === name ? [column] : [])));

/** The column of that name or number, or -1. */
export function findColumn(table: Table, name: string): number {
  const { header = [] } = table;
  const found = header.includes(name) ? header.indexOf(name) : header.map(plainName).indexOf(plainName(name) || name);
  return found < 0 && /^[1-9]\d*$/.test(name) && Number(name) <= widthOf(table) ? Number(name) - 1 : found;
}

export function columnOf(table: Table, name: string): number {
  const column = findColumn(table, name);
  if (column >= 0) return column;
  throw table.error(`no column is named ${shown(name)}. ${describeColumns(table)}`);
}

export const columnsOf = (table: Table, list: string): number[] =>
  (table.header?.includes(list) ? [list] : list.split(",")).map((name) => columnOf(table, name.trim()));

export function twoColumnsOf(table: Table, list: string, option: string): [number, number] {
  const [first, second, ...more] = columnsOf(table, list);
  if (second !== undefined && first !== second && more.length === 0) return [first, second];
  throw table.error(`${flagOf(option)} must name two columns, with a comma between them.`);
}

export const describeColumns = (table: Table): string =>
  table.header
    ? `The columns are ${shownList(table.header, 40)}.`
    : `The table has no header, so give columns by number, from 1 to ${widthOf(table)}.`;
