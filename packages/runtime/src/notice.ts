/** Something to tell the user. Code decides by `code`, never by `text`. */
export interface Notice {
  /** Lower case with hyphens, such as `unused-weights`. It stays the same from release to release. */
  code: string;
  text: string;
}

const NAMED: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** The text with control characters, line separators and direction overrides spelled out, safe for a terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => NAMED[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Where a library's notices go when the caller gives no `onNotice`. */
export const warn = (text: string): void => console.warn(`feedarc: ${printable(text)}`);
