import { readFileSync } from "node:fs";

/** A file's text, in UTF-8 or, after a byte-order mark, in UTF-16. */
export function readText(path: string): string {
  const bytes = readFileSync(path);
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  return bytes.toString("utf8", bytes[0] === 0xef && bytes[1] === 0xbb ? 3 : 0);
}

/** Undefined if the file is missing or holds no JSON object. */
export function readJson(path: string): Record<string, unknown> | undefined {
  try {
    const value = JSON.parse(readText(path));
    return typeof value === "object" && value !== null ? value : undefined;
  } catch {
    return undefined;
  }
}
