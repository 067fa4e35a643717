// What all layouts need to know about a table's columns and cells.
import { flagOf, shown, shownList } from "@feedarc/graph-core/internal";
import { decimalMarkOf, isAmbiguous, parseNumber, plainName, type Table } from "@feedarc/io-formats/internal";
import type { Sheet } from "./session.js";

export type Row = readonly string[];

/** Rows enough to tell what a column holds. */
const SAMPLE_ROWS = 2000;

export const wordSet = (words: string): Set<string> => new Set(words.split(" "));

const COUNT_NAMES = wordSet("count counts n freq frequency times voters votes ballots numvoters numberofvoters");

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

/** The rows that agree in all the columns of `key`, in the order in which they first come. */
export function groupedRows(table: Table, rows: Iterable<number>, key: readonly number[]): number[][] {
  const groups = new Map<string, number[]>();
  // The rows of one group mostly stand together.
  let last: { name?: string; group: number[] } = { group: [] };
  for (const row of rows) {
    const cells = table.rows[row];
    const name = key.length === 1 ? cells[key[0]] : key.map((column) => cells[column]).join("\0");
    if (name !== last.name || groups.size === 0) {
      last = { name, group: groups.get(name) ?? [] };
      if (last.group.length === 0) groups.set(name, last.group);
    }
    last.group.push(row);
  }
  return [...groups.values()];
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

/** The column that says how many games or voters a row stands for. */
export const countColumnOf = ({ table, options }: Sheet): number | undefined =>
  options.countColumn === undefined ? columnsNamed(table, COUNT_NAMES)[0] : columnOf(table, options.countColumn);

/** Reads a column's numbers by row, with the decimal mark that the column shows. `least` is the lowest allowed. */
export function numbersIn(
  { table, options, used }: Sheet,
  column: number,
  what: string,
  least = 0,
): (row: number) => number {
  used.add(column);
  const cells = table.rows.map((row) => row[column] ?? "");
  const distinct = [...new Set(cells)];
  const mark = options.decimal ?? decimalMarkOf(distinct) ?? (table.semicolons ? "comma" : undefined);
  const half = mark === "comma" ? ",5" : ".5";
  const values = new Map(distinct.map((cell) => [cell, parseNumber(cell.replace("½", half), mark)]));
  return (row) => {
    const cell = cells[row];
    const value = values.get(cell) as number;
    const isInDoubt = mark === undefined && cell.includes(",") && isAmbiguous(cell);
    if (value >= least && Number.isFinite(value) && !isInDoubt) return value;
    const fault = isInDoubt
      ? "could have a decimal comma. Pass --decimal point or --decimal comma"
      : `is not a number${least === 0 ? ", 0 or more" : ""}. Correct it`;
    throw table.error(`the ${what} ${shown(cell)} in ${shown(nameOf(table, column))} ${fault}.`, table.lines[row]);
  };
}
