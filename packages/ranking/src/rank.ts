import { costOfOrder, DEFAULT_SEED, InputError } from "@feedarc/graph-core";
import { checkOptions, Pacer, recordOptions } from "@feedarc/graph-core/internal";
import type { Feedback } from "@feedarc/solver";
import { bootstrap, COVERAGE } from "./bootstrap.js";
import { leagueTable, unsteadyIn, upsetsOf } from "./league-table.js";
import { ORDER_OPTIONS, RANK_OPTIONS, type RankOptions } from "./options.js";
import { arrange, type Find, leastCost, orderOf, type Search } from "./order/arrange.js";
import { type Field, fieldOfTally } from "./order/field.js";
import { arrangeSmoothly } from "./order/smooth.js";
import { type RankInput, type Read, readResults } from "./read/read.js";
import { RANK_SCHEMA, type RankResult } from "./result.js";
import { standingOf, withStanding } from "./standing.js";
import { fitStrengths } from "./strengths.js";
import { type Tally, tallyOf, tidy, upsetCost } from "./tally.js";

export const rankWith = async (find: Find, input: RankInput, options: RankOptions): Promise<RankResult> =>
  (await rankAndTally(find, input, options)).result;

/** `ids` name the tally's entrants. */
export async function rankAndTally(
  find: Find,
  input: RankInput,
  given: RankOptions,
): Promise<{ result: RankResult; ids: readonly string[]; tally: Tally }> {
  const options = checkOptions(RANK_OPTIONS, given);
  const {
    method = "auto",
    effort = "default",
    seed = DEFAULT_SEED,
    smooth = 0,
    timeLimit,
    signal,
    onProgress,
  } = options;
  const read = await readResults(input, options);
  const { contests } = read;
  const standing = standingOf(read, options.keep);
  const pacer = new Pacer({ signal });
  const tally = tallyOf(contests);
  const facts = factsOf(read, tally);
  const strengths = fitStrengths(tally);
  const field = withStanding(fieldOfTally(tally, strengths), standing, smooth);

  // Smoothing solves twice: for the bound on the upsets, and with the imagined games.
  const eachLimit = timeLimit && smooth > 0 ? timeLimit / 2 : timeLimit;
  const search: Search = { find, pacer, signal, options: { method, effort, seed, timeLimit: eachLimit, onProgress } };
  const found = await leastCost(field, search);
  const smoothed = smooth > 0 ? await arrangeSmoothly(field, smooth, orderOf(field, found), search) : undefined;
  const arrangement = smoothed ?? (await arrange(field, found, search));
  const sampled = options.bootstrap
    ? await bootstrap(contests, options.bootstrap, { smooth, standing }, search)
    : undefined;

  const { order, nearest, exactRanges } = arrangement;
  const { baselines, groups, ranking } = leagueTable(contests, tally, strengths, arrangement, sampled?.intervals);
  const result: RankResult = {
    schema: RANK_SCHEMA,
    ...boundedCost(tally, field, found, order),
    nearest,
    exactRanges,
    baselines,
    ...(smoothed && { smoothed: { games: smooth, optimal: smoothed.optimal } }),
    ...(sampled && { bootstrap: { samples: sampled.samples, coverage: COVERAGE } }),
    read: facts,
    groups,
    unsteady: unsteadyIn(ranking),
    stoppedBy: signal?.aborted ? "signal" : found.stoppedBy,
    method,
    effort,
    seed,
    seconds: Number(pacer.seconds.toFixed(3)),
    options: recordOptions(ORDER_OPTIONS, options),
    ranking,
    upsets: upsetsOf(contests, tally, order),
  };
  return { result, ids: contests.ids, tally };
}

/** The solver saw only the leads, so its gap carries over to the whole cost. */
function boundedCost(tally: Tally, { leads, tolerance }: Field, found: Feedback, order: Int32Array) {
  const cost = upsetCost(tally, order);
  const gap = costOfOrder(leads, order) - found.lowerBound;
  const optimal = gap <= tolerance;
  return { cost, lowerBound: optimal ? cost : Math.max(0, tidy(cost - gap)), optimal };
}

function factsOf({ contests, description, skipped, excluded = 0 }: Read, { won, lost }: Tally): RankResult["read"] {
  const { kind, repeats, starts, tiers } = contests;
  const total = (values: Float64Array): number => tidy(values.reduce((sum, value) => sum + value, 0));
  const draws = kind === "games" ? total(repeats.filter((_, game) => tiers[starts[game] + 1] === 0)) : 0;
  const weight = tidy(total(won) + total(lost));
  if (!Number.isFinite(weight))
    throw new InputError("The weights add up to more than a number can hold. Scale them down.");
  return { kind, description, count: total(repeats), draws, skipped, excluded, weight };
}
