// Numbers and users' text as messages show them. Intl is avoided: loading it takes longer than a small solve.

const NAMED: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** The text with control characters, line separators and direction overrides spelled out, safe for a terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => NAMED[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A user's value in quotes, cut if it is long. */
export const shown = (text: string): string => `"${text.length > 60 ? `${text.slice(0, 57)}...` : text}"`;

/** Users' values in quotes, with a count of those past `limit`. */
export function shownList(texts: readonly string[], limit = 20): string {
  const listed = texts.slice(0, limit).map(shown).join(", ");
  return texts.length > limit ? `${listed} and ${formatNumber(texts.length - limit)} more` : listed;
}

/** Thousands are grouped, and fractions keep `digits` significant digits. */
export function formatNumber(value: number, digits = 10): string {
  const rounded =
    Number.isInteger(value) || Math.abs(value) >= 10 ** digits ? Math.round(value) : +value.toPrecision(digits);
  return String(rounded).replace(/(?<=^-?)\d{4,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** "1 arc", "1,200 arcs". */
export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${formatNumber(count)} ${count === 1 ? one : many}`;

export type OnNotice = (notice: string) => void;

/** Where a library's notices go when the caller gives no `onNotice`. */
export const warn: OnNotice = (notice) => console.warn(`feedarc: ${printable(notice)}`);
