// Games or ballots. The ranking reads them itself, so here they only come to hand.

import { pickOptions, recordOptions } from "@feedarc/graph-core/internal-options";
import type { RankInput } from "@feedarc/ranking";
import { READ_RESULTS_OPTIONS } from "@feedarc/ranking/options";
import type { Context } from "@feedarc/runtime";
import type { Input, InputKind, Source, Values } from "../definition.js";

export interface ResultsSource extends Source {
  data: RankInput;
  /** How to read them. */
  options: Values;
}

export async function readResultsSource(input: Input, given: Values, context: Context): Promise<ResultsSource> {
  const options = pickOptions<Values>(READ_RESULTS_OPTIONS, given);
  if (typeof options.nodes === "string") {
    const { readTable } = await import("@feedarc/io-formats/internal-node");
    const { header = [], rows, codedNotices = [] } = await readTable(options.nodes, { header: true });
    for (const notice of codedNotices) context.notify(notice);
    options.nodes = { header, rows };
  }
  const source = { options, input: recordOptions(READ_RESULTS_OPTIONS, given) };
  if ("data" in input) return { ...source, data: input.data as RankInput };
  const [path] = input.paths;
  const { readFile } = await import("@feedarc/io-formats/internal-node");
  return readFile(path, async (blocks, fileName) => {
    const parts: Uint8Array[] = [];
    for await (const block of blocks) parts.push(block);
    return { ...source, path, data: Buffer.concat(parts), options: { fileName, ...options } };
  });
}

export const RESULTS_INPUT: InputKind<ResultsSource> = {
  kind: "results",
  help: "a table of games, ballots, races or scores, a PrefLib or ABIF file, or - for standard input",
  options: READ_RESULTS_OPTIONS,
  read: readResultsSource,
};
