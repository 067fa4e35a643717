// Columns of numbers and text as compact strings, which client/graph.ts reads back.
import { type Attribute, type AttributeValue, attributeAt } from "@feedarc/graph-core";

/** Whole numbers of 1 to 4 bytes, the lowest byte first, or doubles of 8; in base 64. */
export interface PackedNumbers {
  width: number;
  bytes: string;
}

export type PackedAttribute =
  { name: string; values: (AttributeValue | null)[] } | { name: string; text: string; lengths: PackedNumbers };

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** `btoa` wants a string, and building one for tens of megabytes is several times slower than this. */
function base64(bytes: Uint8Array): string {
  const digits = new TextEncoder().encode(DIGITS);
  const text = new Uint8Array(4 * Math.ceil(bytes.length / 3));
  for (let from = 0, to = 0; from < bytes.length; from += 3, to += 4) {
    const bits = (bytes[from] << 16) | (bytes[from + 1] << 8) | bytes[from + 2];
    text[to] = digits[bits >> 18];
    text[to + 1] = digits[(bits >> 12) & 63];
    text[to + 2] = digits[(bits >> 6) & 63];
    text[to + 3] = digits[bits & 63];
  }
  return new TextDecoder().decode(text.subarray(0, Math.ceil((4 * bytes.length) / 3)));
}

export function packNumbers(numbers: ArrayLike<number>): PackedNumbers {
  let allBits = 0;
  for (let i = 0; i < numbers.length; i++) {
    if (numbers[i] >>> 0 !== numbers[i]) {
      return { width: 8, bytes: base64(new Uint8Array(Float64Array.from(numbers).buffer)) };
    }
    allBits |= numbers[i];
  }
  const width = Math.max(1, 4 - (Math.clz32(allBits) >> 3));
  const bytes = new Uint8Array(width * numbers.length);
  for (let i = 0; i < numbers.length; i++) {
    for (let byte = 0; byte < width; byte++) bytes[i * width + byte] = numbers[i] >>> (8 * byte);
  }
  return { width, bytes: base64(bytes) };
}

/** The values of the listed items alone. A table's column stays packed, since decoding millions of cells is slow. */
export function packAttribute(attribute: Attribute, items: Int32Array): PackedAttribute {
  const { name } = attribute;
  if ("values" in attribute) return { name, values: Array.from(items, (item) => attributeAt(attribute, item) ?? null) };
  const { text, ends } = attribute;
  const lengths = items.map((item) => ends[item] - (item === 0 ? 0 : ends[item - 1]));
  const chosen = new Uint8Array(lengths.reduce((sum, length) => sum + length, 0));
  for (let i = 0, to = 0; i < items.length; i++) {
    for (let from = ends[items[i]] - lengths[i]; from < ends[items[i]]; from++) chosen[to++] = text[from];
  }
  return { name, text: base64(chosen), lengths: packNumbers(lengths) };
}
