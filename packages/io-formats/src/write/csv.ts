export type Cell = string | number | boolean | null | undefined;

/** Text that a spreadsheet would run as a formula, or that looks as if it had been guarded already. */
const FORMULA = /^'*[=+\-@\t\r]/;
const SIGNED_NUMBER = /^-\d+([.,]\d+)?(e[+-]?\d+)?$/i;

/** Takes off the apostrophe that `csvLine` puts before a formula. */
export const unguarded = (text: string): string => (text[0] === "'" && FORMULA.test(text) ? text.slice(1) : text);

export const inQuotes = (text: string): string => `"${text.replaceAll('"', '""')}"`;

function field(cell: Cell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  const text = FORMULA.test(cell) && !SIGNED_NUMBER.test(cell) ? `'${cell}` : cell;
  return /[",;|\t\r\n]|^[\s#%`]|^\/\/|\s$/.test(text) ? inQuotes(text) : text;
}

/** Cells that are already text, as a line that the table reader splits back into them. */
export const tabbedLine = (cells: readonly string[]): string =>
  cells.map((text) => (/["\t\r\n]|^\s*[#%/`(|-]/.test(text) ? inQuotes(text) : text)).join("\t");

export const csvLine = (cells: readonly Cell[], delimiter = ","): string => `${cells.map(field).join(delimiter)}\n`;

/** A CSV table that is safe to open in a spreadsheet: text that would run as a formula gets a leading apostrophe. */
export function formatCsv(header: readonly string[], rows: Iterable<readonly Cell[]>): string {
  let text = csvLine(header);
  for (const row of rows) text += csvLine(row);
  return text;
}
