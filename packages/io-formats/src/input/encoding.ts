// The one place that turns a file's bytes into UTF-8. The libraries load only for text that is not UTF-8 already.
import { shown } from "../printable.js";
import { type Blocks, joinBytes, type Peeked } from "./blocks.js";
import { CutShortError, type Report } from "./report.js";

const encoder = new TextEncoder();
const lenient = new TextDecoder("utf-8", { ignoreBOM: true });
const strict = new TextDecoder("utf-8", { ignoreBOM: true, fatal: true });

export const toBytes = (text: string): Uint8Array => encoder.encode(text);
export const toText = (bytes: Uint8Array): string => lenient.decode(bytes);
export const startsWith = (bytes: Uint8Array, ...mark: number[]): boolean => mark.every((byte, i) => bytes[i] === byte);

/** The encoding that a byte-order mark, the pattern of zero bytes or a declaration gives away. */
function markedEncoding(head: Uint8Array): string | undefined {
  if (startsWith(head, 0xff, 0xfe, 0, 0)) return "utf-32le";
  if (startsWith(head, 0, 0, 0xfe, 0xff)) return "utf-32be";
  if (startsWith(head, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(head, 0xfe, 0xff)) return "utf-16be";
  const start = head.subarray(0, 512);
  const zeros = [0, 0];
  for (let i = 0; i < start.length; i++) if (start[i] === 0) zeros[i & 1]++;
  if (zeros[1] > start.length / 16 && zeros[1] > 8 * zeros[0]) return "utf-16le";
  if (zeros[0] > start.length / 16 && zeros[0] > 8 * zeros[1]) return "utf-16be";
  // A declaration that can be read as ASCII is wrong if it says UTF-16.
  return /^\s*<\?xml[^>]*encoding=["'](?!utf)([\w.-]+)/i.exec(toText(start))?.[1];
}

async function guessEncoding(bytes: Uint8Array): Promise<string> {
  const words = new TextDecoder("latin1").decode(bytes).match(/[A-Za-z\x80-\uffff]+/g) ?? [];
  const foreign = words.filter((word) => /[\x80-\uffff]/.test(word)).join("");
  // Accents scattered among ASCII letters are too little for statistics, and nearly always Western European.
  if (foreign.replace(/[A-Za-z]/g, "").length < 0.6 * foreign.length || foreign.length < 8) return "windows-1252";
  const { default: chardet } = await import("chardet");
  const letters = bytes.map((byte) => (byte < 0x40 ? 0x20 : byte));
  const name = chardet.analyse(letters).find((match) => !/^(UTF|ASCII|ISO-2022)/i.test(match.name))?.name;
  return !name || name === "ISO-8859-1" ? "windows-1252" : name;
}

interface Decoder {
  write(bytes: Uint8Array): string;
  end(): string | undefined;
}

async function decoderFor(encoding: string, report: Report): Promise<Decoder> {
  const unknown = () => report.error(`the encoding ${shown(encoding)} is unknown. Try --encoding windows-1252.`, 0);
  // Node's own decoder gets windows-1252 wrong, and iconv-lite needs Node's Buffer.
  const mayUseIconv = typeof Buffer === "function" && !/^utf-16[lb]e$/.test(encoding);
  const iconv = mayUseIconv ? (await import("iconv-lite")).default : undefined;
  // A bundle for browsers has an empty module in its place.
  if (iconv?.getDecoder) {
    if (!iconv.encodingExists(encoding)) throw unknown();
    const decoder = iconv.getDecoder(encoding);
    return { write: (bytes) => decoder.write(Buffer.from(bytes)), end: () => decoder.end() };
  }
  try {
    const decoder = new TextDecoder(encoding);
    return { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() };
  } catch {
    throw unknown();
  }
}

/** Cuts the stream only between characters, so that each block is valid UTF-8 if the whole is. */
async function* wholeCharacters(blocks: Blocks): Blocks {
  let held: Uint8Array = new Uint8Array(0);
  for await (const next of blocks) {
    const block = held.length > 0 ? joinBytes([held, next]) : next;
    let end = block.length;
    while (end > 0 && end > block.length - 4 && block[end - 1] >= 0x80) if (block[--end] >= 0xc0) break;
    held = block.subarray(end);
    yield block.subarray(0, end);
  }
  if (held.length > 0) yield held;
}

function utf8Length(block: Uint8Array): number | undefined {
  // Node can tell without making a string.
  if (globalThis.process?.getBuiltinModule?.("node:buffer").isAscii(block)) return block.length;
  try {
    return strict.decode(block).length;
  } catch {
    return undefined;
  }
}

/** Text in a code page forms valid multi-byte characters only now and then, by chance. */
function isMostlyUtf8(block: Uint8Array): boolean {
  const foreign = toText(block).replace(/\p{ASCII}+/gu, "");
  return foreign.replaceAll("\ufffd", "").length >= (2 * foreign.length) / 3;
}

/** The stream as UTF-8, without a byte-order mark. A code page may first show itself deep in the file. */
export async function* asUtf8({ head, blocks }: Peeked, chosen: string | undefined, report: Report): Blocks {
  const encoding = chosen ?? markedEncoding(head);
  let decoder = encoding && !/^utf-?8$/i.test(encoding) ? await decoderFor(encoding, report) : undefined;
  let isUtf8 = encoding !== undefined;
  let atStart = true;
  for await (let block of decoder ? blocks : wholeCharacters(blocks)) {
    if (!decoder) {
      const length = utf8Length(block);
      if (length !== undefined) isUtf8 ||= length < block.length;
      else if (block.includes(0)) throw notText(report);
      else if (isUtf8 || isMostlyUtf8(block)) throw mixed(report);
      else {
        const guess = await guessEncoding(block);
        decoder = await decoderFor(guess, report);
        report.assume("encoding", `not UTF-8, so read as ${guess}. If names look wrong, pass --encoding.`);
      }
    }
    if (decoder) block = toBytes(decoder.write(block));
    while (atStart && startsWith(block, 0xef, 0xbb, 0xbf)) block = block.subarray(3);
    if (atStart && isBinary(block.subarray(0, 4096))) throw notText(report);
    atStart &&= block.length === 0;
    yield block;
  }
  if (decoder?.end()) throw report.cutShort("the last character is incomplete");
}

const isBinary = (start: Uint8Array) =>
  start.includes(0) && start.filter((byte) => byte < 9).length > 2 + start.length / 20;
const notText = (report: Report) => report.error("this is binary data, not a graph in any format that is read.", 0);
const mixed = (report: Report) =>
  report.error("only part of the text is valid UTF-8. Save it again as UTF-8, or pass --encoding.", 0, CutShortError);
