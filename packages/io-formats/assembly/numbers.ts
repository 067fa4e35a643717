// Reads lines of whole numbers in their plainest spelling: no sign, no leading zero, one separator between two.
// It stops before any other line. test/plain-arcs.test.ts holds it to the general reader.
import { Bytes, Ints } from "../../graph-core/assembly/arena";

export { exhausted, reset, take } from "../../graph-core/assembly/arena";

const LF = 10;
const CR = 13;
const ZERO = 48;

export let lineCount = 0;
export let pairCount = 0;

/**
 * Pairs each line's first number with each later one, and returns the bytes consumed. A line has at most `mostFields`
 * numbers, all below `limit`. Where it may have more than two, a lone one is paired with -1. The byte after the text is neither a digit, a separator nor a line end.
 */
export function readPairs(
  bytes: Bytes,
  separator: i32,
  otherSeparator: i32,
  mostFields: i32,
  limit: i32,
  pairs: Ints,
): i32 {
  let consumed = 0;
  let lines = 0;
  let words = 0;
  for (let at = 0, fields = 0, first = 0, pending = 0; ; ) {
    let value = <i32>bytes[at++] - ZERO;
    if (<u32>value > 9) break;
    let byte = <i32>bytes[at++];
    for (; <u32>(byte - ZERO) <= 9 && value > 0 && value < limit; byte = bytes[at++]) value = 10 * value + byte - ZERO;
    if (value >= limit) break;
    if (fields++ === 0) first = value;
    else {
      pairs[pending++] = first;
      pairs[pending++] = value;
    }
    if ((byte === separator || byte === otherSeparator) && fields < mostFields) continue;
    if (byte === CR) byte = bytes[at++];
    if (byte !== LF || (fields === 1 && mostFields === 2)) break;
    if (fields === 1) {
      pairs[pending++] = first;
      pairs[pending++] = -1;
    }
    consumed = at;
    words = pending;
    fields = 0;
    lines++;
  }
  lineCount = lines;
  pairCount = words >> 1;
  return consumed;
}
