import { closeSync, openSync, readSync } from "node:fs";
import { BLOCK_BYTES, type Blocks } from "../input/blocks.js";
import { extensionOf, type ReadOptions, type ReadResult } from "../options.js";
import { parseGraph } from "../parse.js";
import { shown } from "../printable.js";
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

/** Reads a graph from a file, or from standard input if the path is `-`. */
export async function readGraph(path: string, options: ReadOptions = {}): Promise<ReadResult> {
  let descriptor: number | undefined;
  try {
    if (path === "-") return await parseGraph(process.stdin, { ...options, fileName: "standard input" });
    descriptor = openSync(path, "r");
    return await parseGraph(
      blocksOfFile(descriptor, () => descriptor !== undefined),
      { ...options, fileName: path },
    );
  } catch (error) {
    throw fileError(error, "read", path);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
    // After an error, the decompressor may still ask for a block.
    descriptor = undefined;
  }
}

/** The arcs that a file lists, as pairs of ids. A table is always taken as an edge list. */
export async function readArcList(path: string): Promise<[string, string][]> {
  const isTable = ["", "txt", "csv", "tsv", "edges", "edgelist"].includes(extensionOf(path));
  const options: ReadOptions = isTable ? { format: "edgelist" } : {};
  const first = await readGraph(path, options);
  // There is no one to tell of a doubtful header here, and an arc too many is easier to spot than one too few.
  // The header that `writeArcList` writes is never in doubt.
  const ownHeader = ["csv", "tsv"].includes(extensionOf(path)) && `(${shown("source target")})`;
  const doubts = (notice: string) => notice.includes("--no-header") && !(ownHeader && notice.includes(ownHeader));
  const isDoubtful = path !== "-" && first.notices.some(doubts);
  const { ids, sources, targets } = (isDoubtful ? await readGraph(path, { ...options, header: false }) : first).graph;
  return Array.from(sources, (source, arc) => [ids[source], ids[targets[arc]]]);
}
