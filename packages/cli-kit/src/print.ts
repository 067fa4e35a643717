import { joinedPieces, printable } from "@feedarc/graph-core/internal";
import { jsonPieces, type Piece } from "./json.js";

/** Resolves once the text is written, or its reader has gone. */
const written = (piece: Piece): Promise<unknown> => new Promise((resolve) => process.stdout.write(piece, resolve));

/** Prints JSON of any length, no faster than its reader takes it. */
export async function printJson(value: unknown): Promise<void> {
  for (const piece of joinedPieces(jsonPieces(value))) if (await written(piece)) return;
}

type Stream = Pick<NodeJS.WriteStream, "write"> & { isTTY?: boolean };

/** Prints a file's text, such as CSV. A pipe gets it exactly; for a terminal, control codes are spelled out. */
export function printData(text: string, stream: Stream = process.stdout): void {
  stream.write(stream.isTTY ? text.replaceAll("\r\n", "\n").replace(/[^\n\t]+/g, printable) : text);
}
