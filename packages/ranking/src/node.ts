import { readFile } from "@feedarc/io-formats/internal-node";
import { withThreads } from "@feedarc/runtime/node";
import { SOLVER_SCRIPTS } from "@feedarc/solver/internal-node";
import type { ThreadOptions } from "@feedarc/solver/node";
import type { RankOptions } from "./options.js";
import { rankAndTally } from "./rank.js";
import type { RankInput } from "./read/read.js";
import type { RankResult } from "./result.js";

/** `rank` on worker threads. Without a time limit, the answer does not depend on their number. */
export const rank = async (input: RankInput, options: RankOptions & ThreadOptions = {}): Promise<RankResult> =>
  (await rankAndTally(input, withThreads(options, SOLVER_SCRIPTS))).result;

/** `rank` for the results in a file, or on standard input if the path is `-`. */
export const rankFile = (path: string, options: RankOptions & ThreadOptions = {}): Promise<RankResult> =>
  readFile(path, (bytes, fileName) => rank(bytes, { fileName, ...options }));
