// Plumbing that feedarc's own packages share. It is not for users, and may change in any release.
import { stat } from "node:fs/promises";
import type { Graph } from "@feedarc/graph-core";
import { readFile } from "@feedarc/io-formats/internal-node";
import { withThreads } from "@feedarc/runtime/node";
import { SOLVER_SCRIPTS } from "@feedarc/solver/internal-node";
import type { ThreadOptions } from "@feedarc/solver/node";
import type { RankOptions } from "./options.js";
import { rankAndTally } from "./rank.js";
import { rankedGraph } from "./ranked-graph.js";
import type { RankInput } from "./read/read.js";
import { holdsResults } from "./read/recognise.js";
import type { RankResult } from "./result.js";

/** `holdsResults` for a file. It is false for a pipe or standard input, whose start the test would use up. */
export const fileHoldsResults = async (path: string, options?: { exceptWins?: boolean }): Promise<boolean> =>
  path !== "-" &&
  (await stat(path).catch(() => undefined))?.isFile() === true &&
  readFile(path, (bytes, fileName) => holdsResults(bytes, fileName, options)).catch(() => false);

/** `rank`, with the results as a `rankedGraph`. */
export async function rankAsGraph(
  input: RankInput,
  options: RankOptions & ThreadOptions,
): Promise<{ result: RankResult; graph: Graph }> {
  const { result, ids, tally } = await rankAndTally(input, withThreads(options, SOLVER_SCRIPTS));
  return { result, graph: rankedGraph(ids, tally, result) };
}
