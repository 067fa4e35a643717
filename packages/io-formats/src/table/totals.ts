// The margins of a cross table, which are no nodes.
import { parseNumber } from "../input/numbers.js";

/** `All` is pandas' word, and `Sum` is R's. */
export const isTotal = (label: string): boolean =>
  label === "All" ||
  /^((grand |row |column )?(totals?|sum)|summe|gesamt(ergebnis|summe)?|total (général|general))$/i.test(label);

const amount = (text = ""): number => parseNumber(text) || 0;

function endsWithItsSum(cells: (string | undefined)[]): boolean {
  const sum = cells.slice(0, -1).reduce((total, text) => total + amount(text), 0);
  return Math.abs(sum - amount(cells.at(-1))) <= 1e-9 * sum;
}

/**
 * The label of the margins, if the last column holds totals: by its name, or by its sums whatever its name.
 * `body` has the rows' labels first. If it is `complete`, the last row must be the totals too.
 */
export function totalsLabel(columns: string[], body: string[][], complete: boolean): string | undefined {
  const label = columns.at(-1) ?? "";
  const rows = body.map((row) => columns.map((_, column) => row[column + 1]));
  const own = rows[body.findIndex((row) => row[0] === label)];
  // A node may be called All. Unlike a margin, it has nothing where its row and its column meet.
  if (isTotal(label))
    return own && amount(own.at(-1)) === 0 && own.some((cell) => amount(cell) > 0) ? undefined : label;
  if (columns.length < 3 || !rows.some((row) => amount(row.at(-1)) > 0) || !rows.every(endsWithItsSum))
    return undefined;
  if (!complete) return label;
  const hasLastRow =
    body.at(-1)?.[0] === label && columns.every((_, column) => endsWithItsSum(rows.map((row) => row[column])));
  return hasLastRow ? label : undefined;
}
