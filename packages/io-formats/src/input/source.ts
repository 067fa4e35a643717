import { LIMITS } from "../limits.js";
import { type Blocks, gunzip, limited, type Peeked, peek, wholeDocument } from "./blocks.js";
import { asUtf8, startsWith, toText } from "./encoding.js";
import type { Report } from "./report.js";
import type { ReadSettings } from "./settings.js";

/** UTF-8 text whose start can be inspected, and which can then be read once. */
export interface Source extends Peeked {
  /** The first few thousand characters. */
  start: string;
}

const START_BYTES = 1 << 16;

const PACKED: [name: string, mark: number[]][] = [
  ["bzip2", [0x42, 0x5a, 0x68, 0x39, 0x31, 0x41]],
  ["xz", [0xfd, 0x37, 0x7a, 0x58]],
  ["zstd", [0x28, 0xb5, 0x2f, 0xfd]],
  ["7z", [0x37, 0x7a, 0xbc, 0xaf]],
];

export async function unpack(stream: Blocks, report: Report): Promise<Peeked> {
  let bytes = await peek(stream);
  if (startsWith(bytes.head, 0x1f, 0x8b)) bytes = await peek(gunzip(bytes.blocks, report));
  const { head } = bytes;
  const archive = startsWith(head.subarray(257), 0x75, 0x73, 0x74, 0x61, 0x72) && head[99] === 0 ? "tar" : undefined;
  const packing = archive ?? PACKED.find(([, mark]) => startsWith(head, ...mark))?.[0];
  if (packing) throw report.error(`this is a ${packing} archive. Unpack it first; only gzip is read directly.`);
  if (startsWith(head, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw report.error("this is an old or password-protected Excel file. Save it as .xlsx or .csv.");
  }
  return bytes;
}

export async function openText(bytes: Peeked, { encoding }: ReadSettings, report: Report): Promise<Source> {
  const text = await peek(limited(asUtf8(bytes, encoding, report), LIMITS.streamBytes, report));
  return { ...text, start: toText(text.head.subarray(0, START_BYTES)) };
}

/** The whole text, with every line ending in a line feed and without DOS's end-of-file mark. */
export async function wholeText(source: Source, report: Report): Promise<string> {
  const bytes = await wholeDocument(source.blocks, report);
  return toText(bytes.at(-1) === 0x1a ? bytes.subarray(0, -1) : bytes).replace(/\r\r\n|\r\n?/g, "\n");
}
