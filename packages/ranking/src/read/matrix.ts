import { isNumber, type Table } from "@feedarc/io-formats/internal";
import { isMissing, widthOf } from "@feedarc/io-formats/internal-games";

/** Square with numbers in it, and labelled alike both ways or else with nothing on the diagonal. */
export function isMatrix(table: Table): boolean {
  if (table.rows.length > 2 * widthOf(table) + 2) return false;
  const rows = table.header ? [table.header, ...table.rows] : table.rows;
  const isCell = (cell: string): boolean => isNumber(cell) || isMissing(cell) || /^x$/i.test(cell);
  if (rows.length < 2 || rows.length > 2 * widthOf(table) + 2) return false;
  const heads = new Set(rows[0]);
  const labelled = rows.slice(1).filter((row) => heads.has(row[0]) && row.slice(1).every(isCell));
  const isDistinct = new Set(labelled.map((row) => row[0])).size === labelled.length;
  const hasLabels = isDistinct && labelled.length > Math.max(1, (rows.length - 1) / 2);
  if (hasLabels && (!isNumber(rows[0][0]) || rows.slice(1).every((row, i) => !Number(row[i + 1])))) return true;
  const body = rows[0].every(isCell) ? rows : rows.slice(1);
  const margin = Number(body.some((row) => !isCell(row[0])));
  const isEmptyAt = (row: string[], i: number) => !Number(row[i + margin]);
  return (
    body.length > 1 &&
    body.every((row, i) => row.length === body.length + margin && row.slice(margin).every(isCell) && isEmptyAt(row, i))
  );
}
