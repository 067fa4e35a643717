import type { RankOptions } from "./options.js";
import { rankAndTally } from "./rank.js";
import type { RankInput } from "./read/read.js";
import type { RankResult } from "./result.js";

export type { RankOptions, ReadResultsOptions } from "./options.js";
export type { RankInput } from "./read/read.js";
export type { PlaceRange, RankedEntrant, RankResult, Upset } from "./result.js";
export { headToHeadTable, type RankingTable, rankingMarkdown, rankingTable, upsetTable } from "./tables.js";

/**
 * Ranks the entrants of games or ballots so that the fewest results are overturned, on the calling thread.
 * An aborted call returns its best ranking so far. `@feedarc/ranking/node` has the same function on all cores.
 */
export const rank = async (input: RankInput, options: RankOptions = {}): Promise<RankResult> =>
  (await rankAndTally(input, options)).result;
