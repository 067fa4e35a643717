import { printable } from "@feedarc/graph-core/internal";
import { jsonPieces } from "./json.js";

/** Pieces are joined up to this length, which trades memory for fewer writes. */
const WRITE_LENGTH = 1 << 16;

/** Resolves once the text is written, or its reader has gone. */
const written = (text: string): Promise<unknown> => new Promise((resolve) => process.stdout.write(text, resolve));

/** Prints JSON of any length, no faster than its reader takes it. */
export async function printJson(value: unknown): Promise<void> {
  let text = "";
  for (const piece of jsonPieces(value)) {
    text += piece;
    if (text.length < WRITE_LENGTH) continue;
    if (await written(text)) return;
    text = "";
  }
  process.stdout.write(text);
}

type Stream = Pick<NodeJS.WriteStream, "write"> & { isTTY?: boolean };

/** Prints a file's text, such as CSV. A pipe gets it exactly; for a terminal, control codes are spelled out. */
export function printData(text: string, stream: Stream = process.stdout): void {
  stream.write(stream.isTTY ? text.replaceAll("\r\n", "\n").replace(/[^\n\t]+/g, printable) : text);
}
