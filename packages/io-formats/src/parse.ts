import { checkOptions, choose } from "@feedarc/graph-core/internal";
import { detectFormat } from "./detect.js";
import { formatNamed, type ReadFormat } from "./formats.js";
import { type Blocks, blocksOf, type Peeked, type SizedBlocks, wholeDocument } from "./input/blocks.js";
import { Collector } from "./input/collector.js";
import { startsWith, toBytes } from "./input/encoding.js";
import { Report } from "./input/report.js";
import { openText, unpack, wholeText } from "./input/source.js";
import { type ParseOptions, READ_OPTIONS, type ReadResult } from "./options.js";
import { PipeWatch } from "./read/pipe.js";
import { readTable, sourceOfText } from "./table/table.js";

const ZIP_MARK = [0x50, 0x4b, 3, 4];

const TABLE_OPTIONS = {
  sourceColumn: "--source-column",
  targetColumn: "--target-column",
  delimiter: "--delimiter",
  header: "--header",
} as const;

async function collect(bytes: Peeked, collector: Collector, given: ReadFormat | undefined): Promise<ReadFormat> {
  const { options, report } = collector;
  if (given === "xlsx" || startsWith(bytes.head, ...ZIP_MARK)) {
    const { sheetText } = await import("./read/xlsx.js");
    const text = await sheetText(await wholeDocument(bytes.blocks, report), collector);
    await readTable(await sourceOfText(text, collector), collector, shapeNamed(given), "tab");
    return "xlsx";
  }
  if (options.sheet !== undefined) report.notice("--sheet has no effect, since this is not a workbook.");
  const source = await openText(bytes, options, report);
  const format = given ?? detectFormat(source, report);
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

/**
 * Reads a graph from a file's text, its bytes, or a stream of its bytes. Bytes may be gzipped and in any encoding.
 * Throws an `InputError` that names the line, the cause and the remedy.
 */
export async function parseGraph(
  data: string | Uint8Array | ArrayBuffer | AsyncIterable<Uint8Array>,
  given: ParseOptions = {},
): Promise<ReadResult> {
  const options = checkOptions(READ_OPTIONS, { ...given, sheet: given.sheet?.toString() });
  const report = new Report(options.fileName ?? "input");
  const isText = typeof data === "string";
  const whole = isText ? toBytes(data) : data instanceof ArrayBuffer ? new Uint8Array(data) : data;
  const stream: Blocks = Symbol.asyncIterator in whole ? whole : blocksOf(whole);
  // The choose step reverses, after its conditions have seen the file's own sources and targets.
  const collector = new Collector({ ...options, reverse: false, ...(isText && { encoding: "utf-8" }) }, report);
  collector.byteCount = "length" in whole ? whole.length : ((whole as SizedBlocks).byteCount ?? 0);
  const pipe = new PipeWatch();
  const format = await collect(await unpack(pipe.watch(stream), report), collector, options.format).catch((error) => {
    throw pipe.explain(error, report);
  });
  // A cut between two lines, as of JSON Lines, leaves no other trace.
  if (options.fileName === "standard input" && pipe.suspicion) report.notice(pipe.suspicion);
  const graph = choose(collector.finish(), options, (notice) => report.notice(notice));
  const { notices, guesses } = report;
  return { graph, format, notices, ...(guesses.length > 0 && { guesses }) };
}
