// Whether a table's first row is a header, a title or a result.
import { isNumber, type Table } from "@feedarc/io-formats/internal";
import type { ReadResultsOptions } from "../options.js";
import { sampleOf } from "./cells.js";
import { isMatrix, layoutOf } from "./table.js";
import { namesWinner, sideTwins, twinsOf } from "./twins.js";

/** Rows enough to see whether a name comes back. */
const EARLY_ROWS = 50_000;

type Parse = (header?: boolean) => Promise<Table>;

/** The first row is a header if it names a layout, and a result if a name in it comes back in the rows below. */
export async function settleHeader(options: ReadResultsOptions, parse: Parse): Promise<Table> {
  if (options.header !== undefined) return parse(options.header);
  const table = await parse(true);
  const { sideColumns, loserColumn, targetColumn, ballotColumns } = options;
  const isNamed = [sideColumns, loserColumn, targetColumn, ballotColumns].some((names = "") => /[^\d,]/.test(names));
  if (isNamed || namesLayout(table) || isMatrix(table)) return table;
  // A first ballot with one choice looks like a title, and a first game of newcomers like a header.
  const whole = await parse(false);
  const below = new Set(whole.rows.slice(1, EARLY_ROWS).flat());
  const comesBack = whole.rows[0]?.some((name) => name !== "" && !isNumber(name) && below.has(name));
  const guessed = await parse();
  // A column may name other columns, as `better` does with `this` and `that`.
  const namesColumns = guessed.header?.length === 3 && guessed.rows.every((row) => !guessed.header?.includes(row[0]));
  return comesBack && !namesColumns ? whole : guessed;
}

/** A header that raises an error, as a form with several questions does, has been understood too. */
export function namesLayout(table: Table): boolean {
  const sheet = { table, chosen: new Uint8Array(0), options: {}, notice: () => {} };
  try {
    const layout = layoutOf(sheet);
    const isInRows = (column: number) => table.rows.some((row) => row[column] === table.header?.[column]);
    return layout !== undefined && !("kind" in layout ? layout.columns : layout.names).some(isInRows);
  } catch {
    return true;
  }
}

export const namesWinnerAndLoser = (table: Table): boolean =>
  sideTwins(twinsOf(table), sampleOf(table)).some(namesWinner);
