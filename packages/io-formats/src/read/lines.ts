// Shared by the line-based formats whose nodes are numbered from 1.
import type { Collector } from "../input/collector.js";
import { isWhole, parseNumber } from "../input/numbers.js";
import type { Report } from "../input/report.js";
import { inMebibytes, LIMITS } from "../limits.js";
import { shown } from "../printable.js";
import { addCell } from "../table/matrix.js";

/** Yields each line, trimmed, and keeps the report's line number up to date. */
export function* linesOf(text: string, report: Report): Generator<string> {
  for (let at = 0, line = 1; at < text.length; line++) {
    const found = text.indexOf("\n", at);
    const end = found < 0 ? text.length : found;
    report.line = line;
    if (end - at > LIMITS.lineBytes) throw report.error(`the line is longer than ${inMebibytes(LIMITS.lineBytes)}.`);
    yield text.slice(at, end).trim();
    at = end + 1;
  }
  report.line = 0;
}

export const wordsOf = (line: string): string[] => (line === "" ? [] : line.split(/\s+/));

export function countFrom(word: string | undefined, what: string, report: Report): number {
  if (word !== undefined && isWhole(word)) return Number(word);
  throw report.error(`expected the number of ${what}, but found ${word === undefined ? "nothing" : shown(word)}.`);
}

/** The node, from 0, that a number from 1 to `count` names. */
export function numberedNode(word: string | undefined, count: number, { report }: Collector): number {
  if (word === undefined) throw report.error("the arc lacks a node. Complete the line, or copy the file again.");
  const value = Number(word);
  if (isWhole(word) && value >= 1 && value <= count) return value - 1;
  throw report.error(`${shown(word)} is not a node number from 1 to ${count}. Correct it, or the count in the header.`);
}

/** Adds the arc of a matrix entry. An entry that is not used as the weight stays as an attribute, unless it is 1. */
export function addEntry(collector: Collector, source: number, target: number, text: string): void {
  const arc = collector.arcCount;
  addCell(collector, source, target, text);
  if (collector.weights.wanted || collector.arcCount === arc) return;
  const value = parseNumber(text);
  if (value !== 1) collector.arcAttributes.set(arc, "weight", value);
}
