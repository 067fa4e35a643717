// Joined files and long web tables have their header again among the rows.
import { isNumber, type Report, type Table } from "@feedarc/io-formats/internal";
import type { Row } from "@feedarc/io-formats/internal-games";

/** A row is the header if at least this share of its names, and two of them, come again in their columns. */
const MOST_NAMES = 2 / 3;

const isSame = (name: string, cell = ""): boolean =>
  cell.length >= name.length && cell.length <= name.length + 1 && cell.replace("\ufeff", "").toLowerCase() === name;

export function withoutRepeatedHeader(table: Table, report: Report): Table {
  const { header = [], rows, lines } = table;
  const columns = [...header.keys()].filter((column) => header[column] !== "" && !isNumber(header[column]));
  if (columns.length === 0) return table;
  const names = header.map((name) => name.toLowerCase());
  const known = new Set(columns.map((column) => header[column]));
  const fewest = Math.max(Math.min(2, columns.length), MOST_NAMES * columns.length);
  const leading = columns.slice(0, 3);
  const repeats = (cells: Row): boolean =>
    leading.some((column) => isSame(names[column], cells[column])) &&
    columns.filter((column) => isSame(names[column], cells[column])).length >= fewest;
  // In a table of choices that lacks a header, every row has the first one's names.
  const holdsOwnNames = rows.slice(0, 2).some((cells) => cells.some((cell) => known.has(cell)));
  const reorders = (cells: Row): boolean =>
    !holdsOwnNames && known.has(cells[columns[0]]) && [...known].every((name) => cells.includes(name));

  const isResult = rows.map((cells, row) => {
    if (!repeats(cells) && !reorders(cells)) return true;
    const where = [`${report.unit} ${lines[row]}`];
    if (reorders(cells) && columns.some((column) => cells[column] !== header[column])) {
      report.unread("header-changes", "header(s) with the columns in another order. Give all rows one order", where);
    } else report.leaveOut("header-again", "row(s) repeating the header", where);
    return false;
  });
  if (!isResult.includes(false)) return table;
  return { ...table, rows: rows.filter((_, row) => isResult[row]), lines: lines.filter((_, row) => isResult[row]) };
}
