import { type Graph, InputError, type Notice, type Reading } from "@feedarc/graph-core";
import { choose, type ReadNotice } from "@feedarc/graph-core/internal";
import { checkOptions } from "@feedarc/graph-core/internal-options";
import { detectFormat } from "./detect.js";
import { formatNamed, type ReadFormat } from "./formats.js";
import { type Blocks, blocksOf, type Peeked, type SizedBlocks, wholeDocument } from "./input/blocks.js";
import { Collector } from "./input/collector.js";
import { startsWith, toBytes } from "./input/encoding.js";
import { Report } from "./input/report.js";
import type { ReadSettings } from "./input/settings.js";
import { openText, type Source, unpack, wholeText } from "./input/source.js";
import { type ParseOptions, READ_OPTIONS, type ReadResult } from "./options.js";
import { PipeWatch } from "./read/pipe.js";
import { withTriedAdvice } from "./signs/advice.js";
import { foreignCause } from "./signs/foreign.js";
import { testReading } from "./signs/signs.js";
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
    await readRows(await sourceOfText(text, collector), collector, given, "tab");
    return "xlsx";
  }
  if (options.sheet !== undefined) report.note("no-effect", "--sheet has no effect, since this is not a workbook.");
  const source = await openText(bytes, options, report);
  const format = given ?? detectFormat(source, report);
  const { reader, hasColumns } = formatNamed(format) ?? {};
  if (!format || !reader) {
    const delimiter = options.delimiter ?? (format === "tsv" ? "tab" : undefined);
    return readRows(source, collector, format, delimiter);
  }
  for (const [name, flag] of Object.entries(TABLE_OPTIONS)) {
    if (hasColumns && name.endsWith("Column")) continue;
    if (options[name as keyof typeof TABLE_OPTIONS] !== undefined)
      report.note("no-effect", `${flag} has no effect on ${format}.`);
  }
  const [read, text] = await Promise.all([reader(), wholeText(source, report)]);
  return formatNamed(read(text, collector))?.name ?? format;
}

/** The graph of a table's first rows under other options, with its reading. */
async function tryRows({ start, complete, head }: Source, options: ReadSettings) {
  const isWhole = complete && toBytes(start).length === head.length;
  const collector = new Collector(options, new Report(""));
  const source = await sourceOfText(isWhole ? start : start.slice(0, start.lastIndexOf("\n") + 1), collector);
  await readTable(source, collector, shapeNamed(options.format));
  return { graph: finished(collector), isGuessed: collector.report.guesses.length > 0 };
}

/** An error names the kind of text if that is no table at all, and otherwise any flag that would read it. */
async function readRows(source: Source, collector: Collector, format: ReadFormat | undefined, delimiter?: string) {
  const { options, report } = collector;
  try {
    return await readTable(source, collector, shapeNamed(format), delimiter);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const cause = !options.format && collector.splitText?.isHeaded === false ? foreignCause(source.start) : undefined;
    if (cause) throw report.error(cause, 0);
    throw await withTriedAdvice(error, (other) => tryRows(source, { ...options, format, delimiter, ...other }));
  }
}

function finished(collector: Collector): Graph {
  const graph = collector.finish();
  testReading(graph, collector);
  return { ...graph, reading: collector.report.reading };
}

function shapeNamed(format: string | undefined) {
  if (format === "csv" || format === "tsv" || format === "edgelist") return "edgelist";
  return format === "matrix" || format === "adjlist" || format === "sif" ? format : undefined;
}

type Data = string | Uint8Array | ArrayBuffer | AsyncIterable<Uint8Array>;

/** All that a read gives, for feedarc's own packages. */
export interface FullRead {
  /** What the options chose. Its `reading` is the account of all the input. */
  graph: Graph & { reading: Reading };
  /** The graph before choosing. It has no weights if one that no condition chose is faulty. */
  asRead: Graph;
  format: ReadFormat;
  /** Each starts with its file's name. */
  notices: ReadNotice[];
  guesses: Notice[];
}

export async function parseFully(data: Data, given: ParseOptions): Promise<FullRead> {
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
  if (options.fileName === "standard input" && pipe.suspicion)
    report.unread("cut-pipe", `stream that ${pipe.suspicion}`);
  const read = finished(collector);

  const notices = report.codedNotices;
  const notify = (notice: ReadNotice) => void notices.push(report.named(notice));
  const { nodes, where, ...later } = options;
  const selected = choose(read, { nodes, where }, notify);
  collector.weights.checkChosen(selected.weights);
  const graph = choose(selected, later, notify) as FullRead["graph"];
  const asRead = collector.weights.hasPostponedFaults ? { ...read, weights: undefined } : read;
  return { graph, asRead, format, notices, guesses: report.guesses.map((guess) => report.named(guess)) };
}

const textsOf = (notices: Notice[]): string[] => notices.map(({ text }) => text);

export const resultOf = ({ graph, format, notices, guesses }: FullRead): ReadResult => ({
  graph,
  format,
  reading: graph.reading,
  notices: textsOf(notices),
  ...(guesses.length > 0 && { guesses: textsOf(guesses) }),
});

/**
 * Reads a graph from a file's text, its bytes, or a stream of its bytes. Bytes may be gzipped and in any encoding.
 * Throws an `InputError` that names the line, the cause and the remedy.
 */
export async function parseGraph(
  data: string | Uint8Array | ArrayBuffer | AsyncIterable<Uint8Array>,
  given: ParseOptions = {},
): Promise<ReadResult> {
  return resultOf(await parseFully(data, given));
}
