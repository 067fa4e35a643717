// A cell's number as text. A format counts where it makes a date or a code, but never rounds or decorates an amount.
import { isWhole } from "../input/numbers.js";

const DAY = 86_400_000;
/** The serial numbers of 1 January 1970, in Excel's two ways to count days. */
const UNIX_EPOCH = { from1900: 25_569, from1904: 24_107 };
const EXCEL_DIGITS = 15;

const LITERAL = /"[^"]*"|\\.|[_*].|\[[^\]]*\]/g;
/** Zeros, perhaps with a prefix or with dashes between them: `00000`, `"P"000`, `000\-00`. */
const CODE = /^(?:"[^"$€£¥]*"|\\[^$€£¥])*0(?:\\?-?0)+$/;

const isDateFormat = (format: string | number): boolean =>
  typeof format === "number"
    ? (format >= 14 && format <= 22) ||
      (format >= 27 && format <= 36) ||
      format === 45 ||
      (format >= 50 && format <= 58)
    : /[dmyhs]/i.test(format.replace(LITERAL, "")) && !/\[[hms]+\]/i.test(format);

function asDate(serial: number, from1904: boolean): string | undefined {
  const time = (serial - (from1904 ? UNIX_EPOCH.from1904 : UNIX_EPOCH.from1900)) * DAY;
  const iso: string | null = new Date(Math.round(time / 1000) * 1000).toJSON();
  return serial < 1 ? iso?.slice(11, 19) : iso?.replace(/(T00:00:00)?\.000Z$/, "");
}

function asCode(digits: string, format: string): string {
  const pieces = format.match(/"[^"]*"|\\?./g) ?? [];
  const places = pieces.filter((piece) => piece === "0").length;
  const padded = digits.padStart(places, "0");
  // The first zero takes all the digits that the others have no room for.
  const groups = [padded.slice(0, 1 - places), ...padded.slice(1 - places)];
  return pieces.map((piece) => (piece === "0" ? groups.shift() : piece.replace(/^\\|"/g, ""))).join("");
}

export function numberText(stored: string, format: string | number, from1904: boolean): string {
  const value = Number(stored);
  if (Number.isNaN(value)) return stored;
  const text = isWhole(stored) ? stored : `${Number(value.toPrecision(EXCEL_DIGITS))}`;
  if (format === 0) return text;
  if (isDateFormat(format)) return asDate(value, from1904) ?? text;
  return typeof format === "string" && isWhole(text) && CODE.test(format) ? asCode(text, format) : text;
}
