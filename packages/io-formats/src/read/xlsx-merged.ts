// Merged cells: in the header they join its rows into one, and below it they stand in each of their rows.
import { isNumber } from "../input/numbers.js";
import { namesBothEnds } from "../table/column-names.js";

/** Rows and columns count from 0, and the range includes its last. */
export interface MergedCell {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

const MOST_HEADER_ROWS = 4;
const ROWS_COMPARED = 200;

const filled = (row: string[] = []): string[] => row.filter(Boolean);

/** Makes one row of a header that has several, and returns the first row below it. */
function joinHeader(rows: string[][], merged: MergedCell[]): number {
  const top = rows.findIndex((row) => filled(row).length > 1);
  const own = merged.filter((cell) => cell.top === top && rows[top][cell.left]);
  const tall = own.filter((cell) => cell.bottom > top);
  const isWide = own.some(({ left, right }) => right > left);
  if (!isWide && tall.length < (own.length > 0 && namesBothEnds(filled(rows[top])) ? 1 : 2)) return 0;
  const bottom = Math.max(top + 1, ...tall.map((cell) => cell.bottom));
  if (bottom - top >= MOST_HEADER_ROWS || bottom + 1 >= rows.length) return 0;
  const levels = Array.from(rows.slice(top, bottom + 1), (row = []) => [...row]);
  const body = new Set(rows.slice(bottom + 1, bottom + ROWS_COMPARED).flat());
  if (levels.flatMap(filled).some((text) => isNumber(text) || body.has(text))) return 0;
  // With no cell merged downwards, a second row of names is told from a first arc by being unlike any below.
  const isLastLevelNames =
    new Set(filled(levels[1])).size < filled(levels[1]).length ||
    filled(levels[1]).length < filled(rows[bottom + 1]).length;
  if (tall.length === 0 && !isLastLevelNames) return 0;
  for (const cell of merged) {
    const level = levels[cell.top - top];
    const last = Math.min(cell.right, Math.max(...levels.map(({ length }) => length)) - 1);
    for (let column = cell.left + 1; level && column <= last; column++) level[column] = level[cell.left];
  }
  const lowest = levels[levels.length - 1];
  const namesEnds = namesBothEnds(filled(lowest));
  const names = Array.from({ length: Math.max(...levels.map(({ length }) => length)) }, (_, column) =>
    namesEnds && lowest[column] ? lowest[column] : filled(levels.map((level) => level[column])).join(" "),
  );
  for (let row = top; row < bottom; row++) delete rows[row];
  rows[bottom] = names;
  return bottom + 1;
}

/** Across columns, a merged cell that is no part of the header stays one cell, as a title does. */
export function unmerge(rows: string[][], merged: MergedCell[]): void {
  const firstRow = merged.length > 0 ? joinHeader(rows, merged) : 0;
  for (const { top, left, bottom } of merged.filter(({ top }) => top >= firstRow)) {
    const text = rows[top]?.[left];
    for (let row = top + 1; text && row <= bottom && row < rows.length; row++) if (rows[row]) rows[row][left] = text;
  }
}
