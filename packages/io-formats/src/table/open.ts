// From a file's bytes to delimited text and a sample of its rows.
import { blocksOf, type Peeked, peek, wholeDocument } from "../input/blocks.js";
import { startsWith, toBytes } from "../input/encoding.js";
import type { Report } from "../input/report.js";
import { openText, type Source, wholeText } from "../input/source.js";
import type { ReadOptions } from "../options.js";
import { hasPlainMark } from "./own-edge-list.js";
import { isPrinted, printedAsRows } from "./printed.js";
import { type Sample, takeSample } from "./sample.js";

export interface OpenTable {
  source: Source;
  sample: Sample;
}

export const sourceOfText = async (text: string, { report }: { report: Report }): Promise<Source> =>
  openText(await peek(blocksOf(toBytes(text))), { encoding: "utf-8" }, report);

/** A table that a shell printed is rewritten first, which takes the whole text. */
export async function sampleText(text: Source, delimiter: string | undefined, report: Report): Promise<OpenTable> {
  if (delimiter !== undefined || hasPlainMark(text.start) || !isPrinted(text.start, report)) {
    return { source: text, sample: takeSample(text, delimiter, report) };
  }
  const printed = printedAsRows(await wholeText(text, report), report);
  const source = await sourceOfText(printed.text, { report });
  return { source, sample: { ...takeSample(source, "tab", report), hasHeader: printed.hasHeader } };
}

export async function openTable(bytes: Peeked, options: ReadOptions, report: Report): Promise<OpenTable> {
  if (!startsWith(bytes.head, 0x50, 0x4b, 3, 4)) {
    return sampleText(await openText(bytes, options, report), options.delimiter, report);
  }
  const { sheetText } = await import("../read/xlsx.js");
  const text = await sheetText(await wholeDocument(bytes.blocks, report), { options, report });
  return sampleText(await sourceOfText(text, { report }), "tab", report);
}
