import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import type { NodeRows, Reading } from "@feedarc/graph-core";
import { ReadingLog, type ReadNotice } from "@feedarc/graph-core/internal";
import { extensionOf } from "../formats.js";
import { BLOCK_BYTES, type Blocks } from "../input/blocks.js";
import type { ReadOptions, ReadResult } from "../options.js";
import { type FullRead, parseFully, resultOf } from "../parse.js";
import { parseTable, type Table, type TableOptions } from "../table/records.js";
import { fileError } from "./errors.js";

/** Reads block by block without the thread pool, whose start costs more than a small file takes. */
async function* blocksOfFile(descriptor: number, isOpen: () => boolean): Blocks {
  for (let count = 1; isOpen(); count++) {
    const block = new Uint8Array(BLOCK_BYTES);
    const length = readSync(descriptor, block);
    if (length === 0) return;
    yield length < BLOCK_BYTES / 2 ? block.slice(0, length) : block.subarray(0, length);
    if (count % 4 === 0) await new Promise(setImmediate);
  }
}

/** Gives `parse` the bytes of a file, or of standard input if the path is `-`. */
export async function readFile<T>(path: string, parse: (bytes: Blocks, fileName: string) => Promise<T>): Promise<T> {
  let descriptor: number | undefined;
  try {
    if (path === "-") return await parse(process.stdin, "standard input");
    descriptor = openSync(path, "r");
    const blocks = blocksOfFile(descriptor, () => descriptor !== undefined);
    return await parse(Object.assign(blocks, { byteCount: fstatSync(descriptor).size }), path);
  } catch (error) {
    throw fileError(error, "read", path);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
    // After an error, the decompressor may still ask for a block.
    descriptor = undefined;
  }
}

type FileOptions = Omit<ReadOptions, "nodes"> & { nodes?: string | NodeRows };

/** The table that `nodes` names. Its reading says which file it speaks of, since it joins that of a graph. */
export async function readNodeTable(
  path: string,
): Promise<{ nodes: NodeRows; reading: Reading; notices: ReadNotice[] }> {
  const { header = [], rows, reading, codedNotices = [] } = await readTable(path, { header: true });
  const { unread = [], leftOut = [], assumed = [] } = reading ?? {};
  const log = new ReadingLog();
  const inFile = (examples: string[]) => (examples.length > 0 ? examples.map((each) => `${path}: ${each}`) : [path]);
  for (const { code, text, examples, count } of unread) log.unread(code, text, inFile(examples), count);
  for (const { code, text, examples, count } of leftOut) log.leaveOut(code, text, inFile(examples), count);
  for (const { code, text } of assumed) log.assume(code, `${path}: ${text}`);
  return { nodes: { header, rows }, reading: log.reading, notices: codedNotices };
}

/** `readGraph`, with the codes of its notices and the graph before choosing. */
export async function readFully(path: string, options: FileOptions = {}): Promise<FullRead> {
  const table = typeof options.nodes === "string" ? await readNodeTable(options.nodes) : undefined;
  const nodes = table?.nodes ?? (options.nodes as NodeRows | undefined);
  const read = await readFile(path, (bytes, fileName) => parseFully(bytes, { ...options, nodes, fileName }));
  if (!table) return read;
  const { reading } = new ReadingLog(read.graph.reading, table.reading);
  return { ...read, graph: { ...read.graph, reading }, notices: [...table.notices, ...read.notices] };
}

/** Reads a graph from a file, or from standard input if the path is `-`. `nodes` may be the path of a table. */
export async function readGraph(
  path: string,
  options: Omit<ReadOptions, "nodes"> & { nodes?: string | NodeRows } = {},
): Promise<ReadResult> {
  return resultOf(await readFully(path, options));
}

/** Reads any table from a file, or from standard input if the path is `-`. */
export function readTable(path: string, options: TableOptions = {}): Promise<Table> {
  return readFile(path, (bytes, fileName) => parseTable(bytes, { ...options, fileName }));
}

/** The arcs that a file lists, as pairs of ids. A table is always taken as an edge list. */
export async function readArcList(path: string): Promise<[string, string][]> {
  const isTable = ["", "txt", "csv", "tsv", "edges", "edgelist"].includes(extensionOf(path));
  const options: ReadOptions = isTable ? { format: "edgelist" } : {};
  const first = await readGraph(path, options);
  // There is no one to tell of a doubtful header here, and an arc too many is easier to spot than one too few.
  // The header that `writeArcList` writes is never in doubt.
  const isOwn = ["csv", "tsv"].includes(extensionOf(path));
  const isDoubtful =
    path !== "-" &&
    first.reading.assumed.some(({ code }) => code === "header" || (code === "standard-header" && !isOwn));
  const { ids, sources, targets } = (isDoubtful ? await readGraph(path, { ...options, header: false }) : first).graph;
  return Array.from(sources, (source, arc) => [ids[source], ids[targets[arc]]]);
}
