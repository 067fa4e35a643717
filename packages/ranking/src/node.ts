import { readFile } from "@feedarc/io-formats/internal-node";
import { findFeedback, type ThreadOptions } from "@feedarc/solver/node";
import type { RankOptions } from "./options.js";
import { rankWith } from "./rank.js";
import type { RankInput } from "./read/read.js";
import type { RankResult } from "./result.js";

/** Below this many arcs a fast search ends before a thread has started. */
const FEW_ARCS = 50_000;

/** `rank` on worker threads. Without a time limit, the answer does not depend on their number. */
export const rank = (input: RankInput, options: RankOptions & ThreadOptions = {}): Promise<RankResult> =>
  rankWith(
    (graph, search) => {
      const isBrief = search.effort === "fast" && search.timeLimit === undefined && graph.arcCount < FEW_ARCS;
      return findFeedback(graph, { ...search, threads: isBrief ? 1 : options.threads });
    },
    input,
    options,
  );

/** `rank` for the results in a file, or on standard input if the path is `-`. */
export const rankFile = (path: string, options: RankOptions & ThreadOptions = {}): Promise<RankResult> =>
  readFile(path, (bytes, fileName) => rank(bytes, { fileName, ...options }));
