// Streams of bytes: looking ahead, joining and decompressing.
import { InputError } from "@feedarc/graph-core";
import { inMebibytes, LIMITS } from "../limits.js";
import { CutShortError, type Report } from "./report.js";

export type Blocks = AsyncIterable<Uint8Array>;

/** A file's blocks may tell how many bytes they hold in all. */
export type SizedBlocks = Blocks & { byteCount?: number };

export const BLOCK_BYTES = 1 << 20;

/** Where only one part has any bytes, the result is a view of it. */
export function joinBytes(parts: Uint8Array[]): Uint8Array {
  const [only, ...others] = parts.filter((part) => part.length > 0);
  if (only && others.length === 0) return new Uint8Array(only.buffer, only.byteOffset, only.length);
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export async function* blocksOf(bytes: Uint8Array): Blocks {
  for (let at = 0; at < bytes.length; at += BLOCK_BYTES) yield bytes.subarray(at, at + BLOCK_BYTES);
}

export interface Peeked {
  /** The first `BLOCK_BYTES`, however the stream was cut into blocks. */
  head: Uint8Array;
  /** Whether `head` is all there is. */
  complete: boolean;
  /** The whole stream, head included. */
  blocks: Blocks;
}

export async function peek(stream: Blocks): Promise<Peeked> {
  const iterator = stream[Symbol.asyncIterator]();
  const parts: Uint8Array[] = [];
  let size = 0;
  while (size <= BLOCK_BYTES) {
    const next = await iterator.next();
    if (next.done) break;
    parts.push(next.value);
    size += next.value.length;
  }
  const start = joinBytes(parts);
  async function* blocks(): Blocks {
    yield start;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head: start.subarray(0, BLOCK_BYTES), complete: size <= BLOCK_BYTES, blocks: blocks() };
}

export async function* limited(stream: Blocks, limit: number, report: Report): Blocks {
  let size = 0;
  for await (const block of stream) {
    size += block.length;
    if (size > limit) throw report.error(`it is larger than ${inMebibytes(limit)}, the limit for its format.`, 0);
    yield block;
  }
}

export async function wholeDocument(stream: Blocks, report: Report): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  for await (const block of limited(stream, LIMITS.documentBytes, report)) parts.push(block);
  return joinBytes(parts);
}

export function checkExpansion(packed: number, unpacked: number, report: Report): void {
  if (unpacked <= Math.max(LIMITS.freeExpansionBytes, LIMITS.expansion * packed)) return;
  throw report.error(`it unpacks to over ${LIMITS.expansion} times its size. If that is right, unpack it first.`, 0);
}

/** Small feeds keep what one of them can expand to small too. */
const FEED_BYTES = 1 << 14;

export async function* gunzip(stream: Blocks, report: Report): Blocks {
  const { readable, writable } = new DecompressionStream("gzip");
  const writer = writable.getWriter();
  const reader = readable.getReader();
  let packed = 0;
  let unpacked = 0;
  const feed = async () => {
    for await (const block of stream) {
      packed += block.length;
      for (let at = 0; at < block.length; at += FEED_BYTES) await writer.write(block.slice(at, at + FEED_BYTES));
    }
    await writer.close();
  };
  // A failure on either side surfaces in the reader.
  feed().catch((error) => writer.abort(error).catch(() => {}));
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      unpacked += next.value.length;
      checkExpansion(packed, unpacked, report);
      yield next.value;
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw report.error("the gzip data is damaged or cut short. Copy or download it again.", 0, CutShortError);
  } finally {
    reader.cancel().catch(() => {});
  }
}
