// Groups of rows, and columns of numbers.
import { shown } from "@feedarc/graph-core/internal-text";
import { decimalMarkOf, isAmbiguous, parseNumber } from "@feedarc/io-formats/internal";
import { columnOf, columnsNamed, nameOf, type Row, wordSet } from "@feedarc/io-formats/internal-games";
import type { Sheet } from "./session.js";

const COUNT_NAMES = wordSet("count counts n freq frequency times voters votes ballots numvoters numberofvoters");

/** The rows that agree in all the columns of `key`, in the order in which they first come. */
export function groupedRows(all: readonly Row[], rows: Iterable<number>, key: readonly number[]): number[][] {
  const groups = new Map<string, number[]>();
  // The rows of one group mostly stand together.
  let last: { name?: string; group: number[] } = { group: [] };
  for (const row of rows) {
    const cells = all[row];
    const name = key.length === 1 ? cells[key[0]] : key.map((column) => cells[column]).join("\0");
    if (name !== last.name || groups.size === 0) {
      last = { name, group: groups.get(name) ?? [] };
      if (last.group.length === 0) groups.set(name, last.group);
    }
    last.group.push(row);
  }
  return [...groups.values()];
}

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
