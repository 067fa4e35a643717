// Plumbing that feedarc's own packages share. It is not for users, and may change in any release.
import { stat } from "node:fs/promises";
import type { Graph } from "@feedarc/graph-core";
import { readFile } from "@feedarc/io-formats/internal-node";
import type { ThreadOptions } from "@feedarc/solver/node";
import { findOnThreads } from "./on-threads.js";
import type { RankOptions } from "./options.js";
import { rankAndTally } from "./rank.js";
import { rankedGraph } from "./ranked-graph.js";
import { holdsResults } from "./read/recognise.js";
import type { RankResult } from "./result.js";

/** `holdsResults` for a file. It is false for a pipe or standard input, whose start the test would use up. */
export const fileHoldsResults = async (path: string, options?: { exceptWins?: boolean }): Promise<boolean> =>
  path !== "-" &&
  (await stat(path).catch(() => undefined))?.isFile() === true &&
  readFile(path, (bytes, fileName) => holdsResults(bytes, fileName, options)).catch(() => false);

/** `rankFile`, with the results as a `rankedGraph`. */
export const rankFileAsGraph = (
  path: string,
  options: RankOptions & ThreadOptions,
): Promise<{ result: RankResult; graph: Graph }> =>
  readFile(path, async (bytes, fileName) => {
    const { result, ids, tally } = await rankAndTally(findOnThreads(options.threads), bytes, { fileName, ...options });
    return { result, graph: rankedGraph(ids, tally, result) };
  });
