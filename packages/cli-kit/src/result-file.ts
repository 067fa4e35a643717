import { readFileSync } from "node:fs";
import { InputError, type SolveResult } from "@feedarc/graph-core";
import { recordedGraphOptions, withoutGraphOptions } from "@feedarc/graph-core/internal";

/** A library records how it chose among its options. A command chooses as it reads, so they become input flags. */
function withInputFlags(result: SolveResult): SolveResult {
  const chosen = recordedGraphOptions(result);
  if (Object.keys(chosen).length === 0) return result;
  return { ...result, options: withoutGraphOptions(result.options), input: { ...chosen, ...result.input } };
}

async function readBytes(path: string): Promise<Buffer> {
  const bytes = path === "-" ? await (await import("node:stream/consumers")).buffer(process.stdin) : readFileSync(path);
  return bytes[0] === 0x1f && bytes[1] === 0x8b ? (await import("node:zlib")).gunzipSync(bytes) : bytes;
}

/** Reads a result file, gzipped or not, or standard input for `-`. */
export async function readResult(path: string): Promise<SolveResult> {
  try {
    const bytes = await readBytes(path);
    const { parseResult } = await import("@feedarc/solver");
    // Windows PowerShell's `>` writes UTF-16.
    return withInputFlags(parseResult(new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes)));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === "ENOENT" ? "there is no such file. Check the path." : message;
    throw new InputError(`Cannot read ${path === "-" ? "standard input" : path}: ${cause}`);
  }
}
