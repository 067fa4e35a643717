// JSON.parse needs one string, and a result with millions of arcs is longer than a string can be.

/** The most bytes that are parsed at once. Smaller parts keep less text in memory beside the values. */
const PART_BYTES = 1 << 24;

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\,:[]{}');

const isSpace = (byte: number): boolean => byte === 32 || byte === 10 || byte === 13 || byte === 9;

/** The place of the first `mark` from `start` on that is outside all strings and brackets, or else the length. */
function nextMark(bytes: Buffer, start: number, mark: number): number {
  let depth = 0;
  for (let at = start; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte === mark && depth === 0) return at;
    if (byte === OPEN_LIST || byte === OPEN_OBJECT) depth++;
    else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth--;
    else if (byte === QUOTE) {
      for (at++; at < bytes.length && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++;
    }
  }
  return bytes.length;
}

function trimmed(bytes: Buffer): Buffer {
  let [start, end] = [0, bytes.length];
  while (isSpace(bytes[start])) start++;
  while (end > start && isSpace(bytes[end - 1])) end--;
  return bytes.subarray(start, end);
}

function parseItems(inside: Buffer, partBytes: number): unknown[] {
  const items: unknown[] = [];
  for (let start = 0; start <= inside.length; ) {
    const first = nextMark(inside, start, COMMA);
    let end = first;
    while (end < inside.length) {
      const next = nextMark(inside, end + 1, COMMA);
      if (next - start > partBytes) break;
      end = next;
    }
    const part = inside.subarray(start, end);
    if (end === first) items.push(parseLargeJson(part, partBytes));
    else for (const item of JSON.parse(`[${part}]`)) items.push(item);
    start = end + 1;
  }
  return items;
}

function parseFields(inside: Buffer, partBytes: number, skipped?: string): object {
  const fields: [string, unknown][] = [];
  for (let start = 0; start <= inside.length; ) {
    const colon = nextMark(inside, start, COLON);
    const end = nextMark(inside, colon, COMMA);
    const name = JSON.parse(inside.toString("utf8", start, colon));
    const value = inside.subarray(colon + 1, end);
    fields.push([name, name === skipped && value.length > partBytes ? [] : parseLargeJson(value, partBytes)]);
    start = end + 1;
  }
  return Object.fromEntries(fields);
}

/**
 * Parses UTF-8 JSON of any length and layout, by splitting long lists and objects at their commas.
 * If the top-level field `skipped` is long, it comes back as an empty list.
 */
export function parseLargeJson(json: Buffer, partBytes = PART_BYTES, skipped?: string): unknown {
  const bytes = trimmed(json);
  const inside = trimmed(bytes.subarray(1, -1));
  if (inside.length <= partBytes || (bytes[0] !== OPEN_LIST && bytes[0] !== OPEN_OBJECT))
    return JSON.parse(bytes.toString());
  if (bytes[0] === OPEN_LIST && bytes.at(-1) === CLOSE_LIST) return parseItems(inside, partBytes);
  if (bytes[0] === OPEN_OBJECT && bytes.at(-1) === CLOSE_OBJECT) return parseFields(inside, partBytes, skipped);
  throw new SyntaxError("Unexpected end of JSON input");
}
