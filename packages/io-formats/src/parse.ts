import { InputError, simplify } from "@feedarc/graph-core";
import { detectFormat } from "./detect.js";
import { formatNamed, READ_FORMATS, type ReadFormat } from "./formats.js";
import { type Blocks, blocksOf, type Peeked, wholeDocument } from "./input/blocks.js";
import { Collector } from "./input/collector.js";
import { startsWith, toBytes } from "./input/encoding.js";
import { Report } from "./input/report.js";
import { openText, unpack, wholeText } from "./input/source.js";
import type { ParseOptions, ReadResult } from "./options.js";
import { printable, shown } from "./printable.js";
import { readTable, sourceOfText } from "./table/table.js";

const ZIP_MARK = [0x50, 0x4b, 3, 4];

const TABLE_OPTIONS = {
  sourceColumn: "--source-column",
  targetColumn: "--target-column",
  delimiter: "--delimiter",
  header: "--header",
} as const;

async function collect(bytes: Peeked, collector: Collector): Promise<ReadFormat> {
  const { options, report } = collector;
  if (options.format === "xlsx" || startsWith(bytes.head, ...ZIP_MARK)) {
    const { sheetText } = await import("./read/xlsx.js");
    const text = await sheetText(await wholeDocument(bytes.blocks, report), collector);
    await readTable(await sourceOfText(text, collector), collector, shapeNamed(options.format), "tab");
    return "xlsx";
  }
  if (options.sheet !== undefined) report.notice("--sheet has no effect, since this is not a workbook.");
  const source = await openText(bytes, options, report);
  const format = options.format ?? detectFormat(source, report);
  const { reader, hasColumns } = formatNamed(format) ?? {};
  if (!format || !reader) {
    const delimiter = options.delimiter ?? (format === "tsv" ? "tab" : undefined);
    return readTable(source, collector, shapeNamed(format), delimiter);
  }
  for (const [name, flag] of Object.entries(TABLE_OPTIONS)) {
    if (hasColumns && name.endsWith("Column")) continue;
    if (options[name as keyof typeof TABLE_OPTIONS] !== undefined) report.notice(`${flag} has no effect on ${format}.`);
  }
  const [read, text] = await Promise.all([reader(), wholeText(source, report)]);
  return formatNamed(read(text, collector))?.name ?? format;
}

function shapeNamed(format: ReadFormat | undefined) {
  if (format === "csv" || format === "tsv" || format === "edgelist") return "edgelist";
  return format === "matrix" || format === "adjlist" || format === "sif" ? format : undefined;
}

function checkChoice(name: string, value: string | undefined, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new InputError(printable(`There is no ${name} ${shown(String(value))}. Choose from ${choices.join(", ")}.`));
}

/**
 * Reads a graph from a file's text, its bytes, or a stream of its bytes. Bytes may be gzipped and in any encoding.
 * Throws an `InputError` that names the line, the cause and the remedy.
 */
export async function parseGraph(
  data: string | Uint8Array | ArrayBuffer | AsyncIterable<Uint8Array>,
  options: ParseOptions = {},
): Promise<ReadResult> {
  checkChoice("format", options.format, READ_FORMATS);
  checkChoice("decimal mark", options.decimal, ["point", "comma"]);
  const report = new Report(options.fileName ?? "input");
  const isText = typeof data === "string";
  const whole = isText ? toBytes(data) : data instanceof ArrayBuffer ? new Uint8Array(data) : data;
  const stream: Blocks = Symbol.asyncIterator in whole ? whole : blocksOf(whole);
  const collector = new Collector(isText ? { ...options, encoding: "utf-8" } : options, report);
  const format = await collect(await unpack(stream, report), collector);
  const graph = collector.finish();
  const { notices, guesses } = report;
  return { graph: options.simple ? simplify(graph) : graph, format, notices, ...(guesses.length > 0 && { guesses }) };
}
