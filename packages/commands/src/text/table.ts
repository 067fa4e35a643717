import { printable } from "@feedarc/graph-core/internal-text";
import type { Cell } from "@feedarc/io-formats";
import { formatNumber } from "./numbers.js";

export interface Table {
  header: readonly string[];
  rows: readonly (readonly Cell[])[];
}

const cellText = (cell: Cell): string =>
  typeof cell === "number" ? formatNumber(cell, 6) : printable(String(cell ?? ""));

/** Aligned columns for the terminal, with numbers to the right. Past `limit` rows, a last line counts the rest. */
export function formatTable({ header, rows }: Table, limit = Infinity): string {
  const shown = rows.slice(0, limit);
  const lines = [header, ...shown].map((row) => row.map(cellText));
  const widths = header.map((_, column) => lines.reduce((most, line) => Math.max(most, line[column]?.length ?? 0), 0));
  const isNumeric = header.map((_, column) => shown.some((row) => typeof row[column] === "number"));
  const align = (text: string, column: number) => text[isNumeric[column] ? "padStart" : "padEnd"](widths[column]);
  const aligned = lines.map((line) => line.map(align).join("  ").trimEnd());
  if (rows.length > limit) aligned.push(`… and ${formatNumber(rows.length - limit)} more`);
  return `${aligned.join("\n")}\n`;
}

/** Named facts, one to a line, with the values aligned. */
export function formatFacts(facts: readonly (readonly [name: string, value: string])[]): string {
  const width = Math.max(...facts.map(([name]) => name.length));
  return facts.map(([name, value]) => `${name.padEnd(width)}  ${value}\n`).join("");
}
