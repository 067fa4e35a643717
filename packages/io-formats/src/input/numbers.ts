// Numbers as people and spreadsheets write them.
import type { ReadSettings } from "./settings.js";

export type DecimalMark = ReadSettings["decimal"];

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const WITH_COMMA = /^[+-]?\d*,\d+(e[+-]?\d+)?$/i;
const GROUPED_POINT = /^[+-]?[1-9]\d{0,2}((,\d\d)*([, '’\u00a0\u202f]\d{3})+)(\.\d*)?$/;
const GROUPED_COMMA = /^[+-]?[1-9]\d{0,2}([. '’\u00a0\u202f]\d{3})+(,\d*)?$/;

function withPoint(text: string): number {
  if (PLAIN.test(text)) return Number(text);
  return GROUPED_POINT.test(text) ? Number(text.replace(/[^\d.+-]/g, "")) : Number.NaN;
}

function withComma(text: string): number {
  if (GROUPED_COMMA.test(text)) return Number(text.replace(/[^\d,+-]/g, "").replace(",", "."));
  if (WITH_COMMA.test(text)) return Number(text.replace(",", "."));
  return text.includes(".") ? Number.NaN : withPoint(text);
}

/** NaN if the text is no number. Without a mark, a point is tried first. */
export function parseNumber(padded: string, mark?: DecimalMark): number {
  const text = padded.trim();
  if (mark === "comma") return withComma(text);
  const value = withPoint(text);
  return mark === undefined && Number.isNaN(value) ? withComma(text) : value;
}

export const isNumber = (text: string): boolean => !Number.isNaN(parseNumber(text));
export const isWhole = (text: string): boolean => /^\d+$/.test(text);

/** `1,234` and `1.234` are each a thousand times larger with one mark than with the other. */
export const isAmbiguous = (text: string): boolean => /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/.test(text);

/** The mark that the first telling number has. */
export function decimalMarkOf(texts: string[]): DecimalMark {
  const telling = texts
    .map((text) => text.trim())
    .find((text) => /[.,]/.test(text) && !isAmbiguous(text) && isNumber(text));
  if (telling === undefined) return undefined;
  return Number.isNaN(withPoint(telling)) ? "comma" : "point";
}
