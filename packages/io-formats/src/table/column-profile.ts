// What the values in a column are like, as evidence for which two columns hold the ends of the arcs.
import { isNumber, parseNumber } from "../input/numbers.js";

export type ValueKind = "empty" | "flag" | "date" | "year" | "fraction" | "whole" | "text";

export interface Profile {
  kind: ValueKind;
  /** One for each row, with `2.0` and `2` spelled alike. Empty where a value is missing. */
  cells: string[];
  values: Set<string>;
}

const MISSING = /^(|NA|N\/A|NaN|NULL|None|-)$/i;
const FLAG = /^(true|false|yes|no|(un)?directed)$/i;
const DATE =
  /^(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](\d\d){1,2}|\d\d?:\d\d(:[\d.]+)?)([T ][\d:.,+\-Z APMUTC]+)?$/;
/** A year, or a Unix time of this century in seconds or milliseconds. */
const YEAR = /^((19|20)\d\d|1\d{9}(\d{3})?)$/;

export const mostly = (texts: string[], test: (text: string) => boolean): boolean =>
  texts.length > 0 && texts.filter(test).length > texts.length / 2;

export const valuesOf = (rows: string[][], column: number): string[] => rows.map((row) => row[column]).filter(Boolean);

function kindOf(values: string[]): ValueKind {
  if (values.length === 0) return "empty";
  // NO on its own may be Norway.
  if (values.every((text) => FLAG.test(text)) && values.join() !== "NO") return "flag";
  if (mostly(values, (text) => DATE.test(text))) return "date";
  if (values.every((text) => YEAR.test(text))) return "year";
  if (!values.every(isNumber)) return "text";
  return values.every((text) => Number.isInteger(parseNumber(text))) ? "whole" : "fraction";
}

export function profileOf(rows: string[][], column: number): Profile {
  const cells = rows.map(({ [column]: text = "" }) => (MISSING.test(text) ? "" : text.trim().replace(/\.0+$/, "")));
  const values = new Set(cells);
  values.delete("");
  return { kind: kindOf([...values]), cells, values };
}

export const isNumeric = ({ kind }: Profile): boolean => kind === "whole" || kind === "year" || kind === "fraction";

/** Whether the column counts the rows, from 0 or from 1. */
export const countsRows = ({ cells }: Profile): boolean =>
  cells.length > 1 && [0, 1].some((first) => cells.every((text, row) => text === `${first + row}`));

/** The part of the smaller column's values that the other has too. A column that copies the other shares none. */
export function sharedPart(a: Profile, b: Profile): number {
  const [small, large] = a.values.size < b.values.size ? [a.values, b.values] : [b.values, a.values];
  let shared = 0;
  for (const value of small) if (large.has(value)) shared++;
  if (shared === 0) return 0;
  const copies = a.cells.filter((text, row) => text === b.cells[row]).length;
  return copies > 0.8 * a.cells.length ? 0 : shared / small.size;
}
