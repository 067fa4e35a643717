// Matrices whose columns are headed by short keys, such as 1, 2, 3, which each row repeats beside its name.
// A design structure matrix is one.
import { isBlankCell, isCell, isDiagonalMark } from "./pivot.js";
import { marginOf, type Sample } from "./sample.js";
import { isTotal } from "./totals.js";

/** The name, the key and perhaps a group or an owner. */
const LEADING_COLUMNS = 4;

/** Columns 1 to n above n named rows, with a diagonal that is empty or only guides the eye. */
function numbersItsRows([[, ...keys], ...body]: string[][]): boolean {
  const isGuide = (cell = "", place: number) =>
    isBlankCell(cell) || isDiagonalMark(cell) || cell === keys[place] || Number(cell) === 0;
  return (
    keys.length > 2 &&
    keys.length === body.length &&
    keys.every((key, place) => key === `${place + 1}`) &&
    new Set(body.map(([name]) => name)).size === body.length &&
    body.every(
      ([name, ...cells], place) =>
        /\p{L}/u.test(name) && isGuide(cells[place], place) && cells.every((cell, i) => i === place || isCell(cell)),
    )
  );
}

/** The sample as a labelled matrix, if its first row holds the rows' numbers, or repeats one of several leading columns. */
export function withKeyColumn(sample: Sample): Sample | undefined {
  const edge = marginOf(sample);
  const [top, ...rest] = sample.rows;
  const body = isTotal(rest.at(-1)?.find(Boolean) ?? "") ? rest.slice(0, -1) : rest;
  if (numbersItsRows([top, ...body].map((row) => row.slice(edge)))) return { ...sample, margin: edge, isPivot: true };
  for (let firstCell = edge + 2; firstCell <= edge + LEADING_COLUMNS; firstCell++) {
    const keys = top.slice(firstCell);
    if (keys.length < 3 || (sample.complete ? body.length !== keys.length : body.length > keys.length)) continue;
    const leading = Array.from({ length: firstCell - edge }, (_, i) => edge + i);
    const key = leading.findLast((column) => body.every((row, i) => row[column] && row[column] === keys[i]));
    if (key === undefined) continue;
    const namesRows = (column: number) =>
      column !== key &&
      body.every((row) => /\p{L}/u.test(row[column] ?? "")) &&
      new Set(body.map((row) => row[column])).size === body.length;
    // Keys that are words name the nodes themselves.
    const name = keys.every((each) => /^(\p{L}{0,2}[\d.]*)$/u.test(each)) ? leading.find(namesRows) : undefined;
    return { ...sample, margin: firstCell - 1, isPivot: true, keyColumns: { key, name } };
  }
  return undefined;
}
