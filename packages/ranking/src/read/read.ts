// From whatever a caller has to its games or ballots.
import { type GraphInput, type GraphOptions, openGraph } from "@feedarc/graph-core";
import { GRAPH_OPTIONS, type OnNotice, pickOptions, shown, warn } from "@feedarc/graph-core/internal";
import { parseGraph } from "@feedarc/io-formats";
import {
  blocksOf,
  openText,
  parseTable,
  Report,
  type Table,
  type TableData,
  unpack,
  wholeText,
} from "@feedarc/io-formats/internal";
import type { ReadResultsOptions } from "../options.js";
import type { Reading } from "./cells.js";
import { readArcs } from "./graph.js";
import { settleHeader } from "./header.js";
import { isPreflib, readPreflib } from "./preflib.js";
import { isJson, tableOfJson, tableOfRows } from "./records.js";
import { isMatrix, namesGameColumns, notFor, readSheet } from "./table.js";

/** A file's text or bytes; rows as objects or lists; or a graph whose arcs run from winners to losers. */
export type RankInput = TableData | Iterable<object> | GraphInput;

export type Read = Reading & { excluded?: number };

export const TABLE_FORMATS = ["csv", "tsv", "xlsx", "edgelist", "matrix", "json"];
const GRAPH_EXTENSIONS = /^(graphml|gexf|gml|dot|gv|net|paj|mtx|dimacs)$/;

export const extensionOf = (fileName = ""): string => /\.(\w+)(\.gz)?$/i.exec(fileName)?.[1].toLowerCase() ?? "";
export const isWorkbook = (head: Uint8Array): boolean => head[0] === 0x50 && head[1] === 0x4b && head[2] === 3;

export async function readResults(input: RankInput, options: ReadResultsOptions): Promise<Read> {
  const report = new Report(options.fileName ?? "input");
  const onNotice = options.onNotice ?? warn;
  try {
    const read = await readInput(input, options, report);
    noteLookAlikes(read.contests.ids, report);
    if (read.contests.count > 0) return read;
    throw report.error(
      `there are no results in it${read.skipped > 0 ? ": all its rows are unplayed or blank" : ""}.`,
      0,
    );
  } finally {
    for (const notice of report.notices) onNotice(notice);
  }
}

/** Two spellings of a name split its record in two. */
function noteLookAlikes(ids: readonly string[], report: Report): void {
  const spellings = new Map<string, string>();
  for (const id of ids) {
    const key = id
      .normalize("NFKC")
      .toLowerCase()
      .replace(/[\s'’‘`]/g, "");
    const other = spellings.get(key);
    if (other !== undefined) {
      report.notice(
        `${shown(other)} and ${shown(id)} count as two entrants. If they are one, spell them alike.`,
        "alike",
      );
    }
    spellings.set(key, id);
  }
}

async function readInput(input: RankInput, options: ReadResultsOptions, report: Report): Promise<Read> {
  const notice: OnNotice = (message) => report.notice(message.replace(`${report.fileName}: `, ""));
  if (typeof input === "string") {
    return readBytes([new TextEncoder().encode(input)], { ...options, encoding: "utf-8" }, report, notice);
  }
  if (input instanceof Uint8Array || input instanceof ArrayBuffer) {
    return readBytes([input instanceof ArrayBuffer ? new Uint8Array(input) : input], options, report, notice);
  }
  if (Symbol.asyncIterator in Object(input)) {
    const parts: Uint8Array[] = [];
    for await (const part of input as AsyncIterable<Uint8Array>) parts.push(part);
    return readBytes(parts, options, report, notice);
  }
  if (Symbol.iterator in Object(input) && !(input instanceof Map)) {
    return readSheet(tableOfRows([...(input as Iterable<object>)], report), options, notice);
  }
  const { graph } = openGraph(input as GraphInput, graphOptions(options, notice));
  return readArcs(graph, false, (message) => report.error(message, 0));
}

const graphOptions = (options: ReadResultsOptions, onNotice: OnNotice): GraphOptions => ({
  ...pickOptions<GraphOptions>(GRAPH_OPTIONS, options),
  ...(options.weight === "games" && { weight: undefined }),
  onNotice,
});

/** The bytes are kept, since only a first reading tells which reader they need. */
async function readBytes(
  parts: Uint8Array[],
  options: ReadResultsOptions,
  report: Report,
  notice: OnNotice,
): Promise<Read> {
  async function* bytes(): AsyncIterable<Uint8Array> {
    for (const part of parts) yield* blocksOf(part);
  }
  const { format, fileName, header, delimiter, decimal, sheet, encoding, weight, weighted, layout } = options;
  const file = {
    fileName,
    header,
    delimiter: delimiter ?? (format === "tsv" ? "tab" : undefined),
    decimal,
    sheet,
    encoding,
  };
  const asGraph = async (matrix?: Table): Promise<Read> => {
    const weights = matrix
      ? { format: "matrix" as const, weighted: true }
      : { format, weighted, weight: graphOptions(options, notice).weight };
    if (matrix && (weight ?? "games") !== "games") throw report.error(notFor("--weight", "a matrix of wins"), 0);
    const read = await parseGraph(bytes(), { ...file, ...weights });
    read.notices.forEach(notice);
    const { graph } = openGraph(read.graph, {
      ...graphOptions(options, notice),
      weight: undefined,
      weighted: undefined,
    });
    const lineOf = (id: string): number => {
      const labelled = matrix?.rows.findIndex((row) => row[0] === id && !/^\d/.test(id)) ?? -1;
      return matrix?.lines.at(labelled >= 0 ? labelled : graph.ids.indexOf(id) - graph.nodeCount) ?? 0;
    };
    return readArcs(graph, matrix !== undefined, (message, id) => report.error(message, lineOf(id)));
  };
  const extension = extensionOf(fileName);
  if (format ? !TABLE_FORMATS.includes(format) : GRAPH_EXTENSIONS.test(extension)) return asGraph();

  const unpacked = await unpack(bytes(), report);
  const source = isWorkbook(unpacked.head) ? undefined : await openText(unpacked, options, report);
  if (source && (format === "json" || (!format && isJson(source.start)))) {
    const table = tableOfJson(await wholeText(source, report), report);
    return table ? readSheet(table, options, notice) : asGraph();
  }
  if (source && !format && !layout && isPreflib(source.start, extension)) {
    const given = {
      "--where": options.where,
      "--keep-where": options.keepWhere,
      "--weight": weight !== "games" && weight,
    };
    for (const [flag, value] of Object.entries(given)) {
      if (value && value.length > 0) throw report.error(notFor(flag, "a PrefLib file"), 0);
    }
    return readPreflib(await wholeText(source, report), report, options.reverse);
  }
  if (source && /^\s*\[Event "/.test(source.start)) {
    throw report.error("this is a PGN file. Export it as a table with the columns White, Black and Result.", 0);
  }

  const table = await settleHeader(options, (header) => parseTable(bytes(), { ...file, header }));
  const isOpen = !layout && !namesGameColumns(options) && !options.ballotColumns && format !== "edgelist";
  if (layout === "matrix" || format === "matrix" || (isOpen && isMatrix(table))) return asGraph(table);
  table.notices.forEach(notice);
  return readSheet(table, options, notice);
}
