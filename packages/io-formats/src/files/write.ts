import { createWriteStream, promises as fs } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type Graph, graphFromArcs } from "@feedarc/graph-core";
import { extensionOf } from "../options.js";
import { graphPieces, type WriteFormat, writeFormatOf } from "../write/format.js";
import type { WriteOptions } from "../write/view.js";
import { fileError } from "./errors.js";

type FileData = string | Uint8Array | Iterable<string>;

const BATCH_LENGTH = 1 << 18;

function* batches(data: FileData): Generator<string | Uint8Array> {
  if (typeof data === "string" || data instanceof Uint8Array) return yield data;
  let batch = "";
  for (const piece of data) {
    batch += piece;
    if (batch.length < BATCH_LENGTH) continue;
    yield batch;
    batch = "";
  }
  yield batch;
}

async function writeTo(path: string, data: FileData, gzip: boolean, mode?: number): Promise<void> {
  if (!gzip) return fs.writeFile(path, batches(data), { mode });
  const [{ pipeline }, { createGzip }] = await Promise.all([import("node:stream/promises"), import("node:zlib")]);
  await pipeline(batches(data), createGzip(), createWriteStream(path, { mode }));
}

/**
 * Replaces the file in one step, so that a failure leaves the old one as it was. A name that ends in `.gz` is gzipped.
 * A link is followed, and a device or pipe is written to directly.
 */
export async function writeFileAtomic(path: string, data: FileData): Promise<void> {
  const gzip = /\.gz$/i.test(path) && !(data instanceof Uint8Array && data[0] === 0x1f && data[1] === 0x8b);
  let temporary: string | undefined;
  try {
    const existing = await fs.stat(path).catch(() => undefined);
    if (existing && !existing.isFile()) return await writeTo(path, data, gzip);
    const destination = existing ? await fs.realpath(path) : path;
    const unique = `${process.pid}-${Math.random().toString(36).slice(2)}`;
    temporary = join(dirname(destination), `.${basename(destination).slice(0, 50)}.${unique}.tmp`);
    await writeTo(temporary, data, gzip, existing?.mode);
    await fs.rename(temporary, destination);
  } catch (error) {
    if (temporary) await fs.rm(temporary, { force: true }).catch(() => {});
    throw fileError(error, "write", path);
  }
}

/** Writes the graph in `format`, or else in the format that the extension names. */
export async function writeGraph(
  path: string,
  graph: Graph,
  options: WriteOptions & { format?: WriteFormat } = {},
): Promise<void> {
  await writeFileAtomic(path, graphPieces(graph, options.format ?? writeFormatOf(path), options));
}

/** Writes pairs of ids so that `readArcList` reads them back. Without a known extension, the file is an edge list. */
export async function writeArcList(path: string, arcs: Iterable<readonly [string, string]>): Promise<void> {
  const isNamed = /^(csv|tsv|json|dot|gv|graphml|gexf|gml)$/.test(extensionOf(path));
  await writeGraph(path, graphFromArcs(arcs), isNamed ? {} : { format: "edgelist" });
}
