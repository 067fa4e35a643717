// From whatever a caller has to its games or ballots.

import type { Graph, GraphInput, GraphOptions, Notice, Reading } from "@feedarc/graph-core";
import { openInput, ReadingLog } from "@feedarc/graph-core/internal";
import { GRAPH_OPTIONS, pickOptions } from "@feedarc/graph-core/internal-options";
import {
  blocksOf,
  detectFormat,
  openText,
  parseFully,
  parseTable,
  Report,
  type Table,
  type TableData,
  unpack,
  wholeText,
} from "@feedarc/io-formats/internal";
import { findColumn } from "@feedarc/io-formats/internal-games";
import type { ReadResultsOptions } from "../options.js";
import { isAbif, readAbif } from "./abif.js";
import { asksForBallots } from "./ballot-layout.js";
import { checkResults } from "./doubts.js";
import { renamingOf } from "./entrant-groups.js";
import { readArcs } from "./graph.js";
import { settleTable } from "./header.js";
import { isMatrix } from "./matrix.js";
import { isPreflib, readPreflib } from "./preflib.js";
import { isJson, tableOfJson, tableOfRows } from "./records.js";
import { notFor, type Results, type Session, sessionOf } from "./session.js";
import { namesGameColumns, readSheet } from "./table.js";

/** A file's text or bytes; rows as objects or lists; or a graph whose arcs run from winners to losers. */
export type RankInput = TableData | Iterable<object> | GraphInput;

export type Read = Results & { reading: Reading; weighting: "count" | "weight" | "majority" };

export const TABLE_FORMATS = ["csv", "tsv", "xlsx", "edgelist", "matrix", "json"];
/** The formats that no table of results could pass for. */
const GRAPH_LANGUAGES = /^(graphml|gexf|gml|dot|mermaid|obo|jdeps|ntriples)$/;
const GRAPH_EXTENSIONS = /^(graphml|gexf|gml|dot|gv|net|paj|mtx|dimacs)$/;

export const extensionOf = (fileName = ""): string => /\.(\w+)(\.gz)?$/i.exec(fileName)?.[1].toLowerCase() ?? "";
export const isWorkbook = (head: Uint8Array): boolean => head[0] === 0x50 && head[1] === 0x4b && head[2] === 3;

export async function readResults(
  input: RankInput,
  given: ReadResultsOptions,
  notify: (notice: Notice) => void,
): Promise<Read> {
  const options = typeof input === "string" ? { ...given, encoding: "utf-8" } : given;
  const read = await readerOf(input);
  let session = sessionOf(options);
  try {
    let results = await read(session);
    // The groups follow from the names, and decide which rows mirror each other and which marks repeat.
    if ((options.nodes ?? options.groupBy) !== undefined && !results.isGraph && results.contests.count > 0) {
      const { rename, notices, reading } = renamingOf(results.contests, options);
      session = sessionOf(options, rename);
      session.notices.push(...notices);
      session.account.include(reading);
      results = await read(session);
    }
    const { report, account } = session;
    if (results.contests.count === 0) {
      throw report.error(
        `there are no results in it${results.skipped > 0 ? ": all its rows are unplayed or blank" : ""}.`,
        0,
      );
    }
    checkResults(results, session);
    if (results.contests.kind === "games" && options.unlisted)
      report.note("no-effect", "--unlisted has no effect on games.");
    const byMajority = options.weight === "majority" && !results.hasMajorityColumn;
    const weighting = byMajority ? "majority" : results.isWeighted ? "weight" : "count";
    return { ...results, weighting, reading: new ReadingLog(report.reading, account.reading).reading };
  } finally {
    for (const notice of [...session.notices, ...session.report.codedNotices]) notify(notice);
  }
}

/** The input is kept, since only a first reading tells which reader it needs. */
async function readerOf(input: RankInput): Promise<(session: Session) => Results | Promise<Results>> {
  if (typeof input === "string") return readerOf(new TextEncoder().encode(input));
  if (input instanceof ArrayBuffer) return readerOf(new Uint8Array(input));
  if (input instanceof Uint8Array) return (session) => readBytes([input], session);
  if (Symbol.asyncIterator in Object(input)) {
    const parts: Uint8Array[] = [];
    for await (const part of input as AsyncIterable<Uint8Array>) parts.push(part);
    return (session) => readBytes(parts, session);
  }
  if (Symbol.iterator in Object(input) && !(input instanceof Map)) {
    const rows = [...(input as Iterable<object>)];
    return (session) => readTable(tableOfRows(rows, session.report), session);
  }
  return (session) => {
    const graph = chosenGraph(input as GraphInput, graphOptions(session.options), session);
    return readArcs(graph, false, (message) => session.report.error(message, 0));
  };
}

const graphOptions = (options: ReadResultsOptions): GraphOptions => ({
  ...pickOptions<GraphOptions>(GRAPH_OPTIONS, options),
  ...(/^(games|majority)$/.test(options.weight ?? "") && { weight: undefined }),
});

function chosenGraph(input: GraphInput, options: GraphOptions, { notices, account }: Session): Graph {
  const { graph } = openInput(input, options, (notice) => void notices.push(notice));
  // A graph's reader tells those who want a ranking to come here.
  const isOwn = ({ code }: Notice): boolean => code !== "games";
  account.include(graph.reading && { ...graph.reading, assumed: graph.reading.assumed.filter(isOwn) });
  return graph;
}

function readTable(table: Table, session: Session): Results {
  session.notices.push(...(table.codedNotices ?? []));
  session.account.include(table.reading);
  return { ...readSheet(table, session), hasMajorityColumn: findColumn(table, "majority") >= 0 };
}

async function readBytes(parts: Uint8Array[], session: Session): Promise<Results> {
  async function* bytes(): AsyncIterable<Uint8Array> {
    for (const part of parts) yield* blocksOf(part);
  }
  const { options, report } = session;
  const { format, fileName, header, delimiter, decimal, sheet, encoding, weighted, layout } = options;
  const { weight } = graphOptions(options);
  const file = {
    fileName,
    header,
    delimiter: delimiter ?? (format === "tsv" ? "tab" : undefined),
    decimal,
    sheet,
    encoding,
  };
  const asGraph = async (matrix?: Table): Promise<Results> => {
    if (matrix && weight !== undefined) throw report.error(notFor("--weight", "a matrix of wins"), 0);
    const weights = matrix ? { format: "matrix" as const, weighted: true } : { format, weighted, weight };
    const read = await parseFully(bytes(), { ...file, ...weights });
    session.notices.push(...read.notices);
    const graph = chosenGraph(
      read.graph,
      { ...graphOptions(options), weight: undefined, weighted: undefined },
      session,
    );
    const lineOf = (id: string): number => {
      const labelled = matrix?.rows.findIndex((row) => row[0] === id && !/^\d/.test(id)) ?? -1;
      return matrix?.lines.at(labelled >= 0 ? labelled : graph.ids.indexOf(id) - graph.nodeCount) ?? 0;
    };
    const turned = matrix && options.transpose ? { ...graph, sources: graph.targets, targets: graph.sources } : graph;
    const results = readArcs(turned, matrix !== undefined, (message, id) => report.error(message, lineOf(id)));
    return turned === graph ? results : { ...results, description: "a matrix of each column's wins over each row" };
  };
  const extension = extensionOf(fileName);
  if (format ? !TABLE_FORMATS.includes(format) : GRAPH_EXTENSIONS.test(extension)) return asGraph();

  const unpacked = await unpack(bytes(), report);
  const source = isWorkbook(unpacked.head) ? undefined : await openText(unpacked, options, report);
  const isOwnFormat = source && !format && !layout;
  const kind =
    isOwnFormat &&
    (isPreflib(source.start, extension) ? "a PrefLib file" : isAbif(source.start, extension) && "an ABIF file");
  if (kind) {
    const given = {
      "--where": options.where,
      "--keep-where": options.keepWhere,
      "--weight": weight,
      "--ballot-by": options.ballotBy,
    };
    for (const [flag, value] of Object.entries(given)) {
      if (value && value.length > 0) throw report.error(notFor(flag, kind), 0);
    }
    const text = await wholeText(source, report);
    return isPreflib(source.start, extension) ? readPreflib(text, extension, session) : readAbif(text, session);
  }
  if (source && (format === "json" || (!format && isJson(source.start)))) {
    const table = tableOfJson(await wholeText(source, report), report);
    return table ? readTable(table, session) : asGraph();
  }
  if (source && /^\s*\[Event "/.test(source.start)) {
    throw report.error("this is a PGN file. Export it as a table with the columns White, Black and Result.", 0);
  }

  const mayBeGraph =
    isOwnFormat && !/^[ct]sv$/.test(extension) && !namesGameColumns(options) && !asksForBallots(options);
  if (mayBeGraph && GRAPH_LANGUAGES.test(detectFormat(source, new Report(report.fileName)) ?? "")) return asGraph();
  const table = await settleTable(session, source?.start, (settled) => parseTable(bytes(), { ...file, ...settled }));
  const isOpen =
    !layout && !namesGameColumns(options) && !asksForBallots({ ...options, transpose: false }) && format !== "edgelist";
  if (layout === "matrix" || format === "matrix" || (isOpen && isMatrix(table))) return asGraph(table);
  return readTable(table, session);
}
