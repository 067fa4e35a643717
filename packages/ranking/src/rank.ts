import { costOfOrder, DEFAULT_SEED, InputError } from "@feedarc/graph-core";
import { checkOptions, recordOptions } from "@feedarc/graph-core/internal-options";
import { formatNumber } from "@feedarc/graph-core/internal-text";
import { contextOf, notifyOf } from "@feedarc/runtime";
import { bootstrap, COVERAGE } from "./bootstrap.js";
import { condorcetWinnerOf, topOf } from "./condorcet.js";
import type { Contests } from "./contests.js";
import { keptResultsOf } from "./kept-results.js";
import { headToHeadOf, leagueTable, unsteadyIn, upsetsOf } from "./league-table.js";
import { ORDER_OPTIONS, RANK_OPTIONS, type RankOptions } from "./options.js";
import { type Search, withShare } from "./order/least-cost.js";
import { problemOfTally } from "./order/problem.js";
import { type OrderRules, quickTableOrder, type TableOrder, tableOrder } from "./order/table-order.js";
import { tidy, totalOf, upsetCost } from "./pair-sums.js";
import { type RankInput, type Read, readResults } from "./read/read.js";
import { RANK_SCHEMA, type RankResult } from "./result.js";
import { Stages } from "./stages.js";
import { mostPairsIn, type Tally, tallyOf } from "./tally.js";

/** A pair takes about 100 bytes, and a ballot of 6,300 has this many. Games never have more pairs than rows. */
const MOST_PAIRS = 20_000_000;
const MOST_HEAD_TO_HEAD = 2000;
/** The shares of the budget that is left. */
const ORDER_SHARE = { beforeBootstrap: 0.4, beforeOtherRule: 0.85 };
const OTHER_RULE_SHARE = 0.2;

/** `ids` name the tally's entrants. */
export async function rankAndTally(
  input: RankInput,
  given: RankOptions,
): Promise<{ result: RankResult; ids: readonly string[]; tally: Tally }> {
  const options = checkOptions(RANK_OPTIONS, given);
  const { method = "auto", effort = "default", seed = DEFAULT_SEED, smooth = 0, timeLimit, onProgress } = options;
  const read = await readResults(input, options, notifyOf(options));
  const { contests } = read;
  const { ids } = contests;
  const rules: OrderRules = {
    smooth,
    kept: keptResultsOf(read, options.keep),
    byMajority: read.weighting === "majority",
    byStrength: options.orderBy === "strength",
  };
  checkSize(contests, rules, options);

  const context = contextOf(options);
  const { budget } = context;
  const stages = new Stages();
  const search: Search = { context, stages, options: { method, effort, seed, timeLimit, onProgress } };
  const tally = await tallyOf(contests, budget);
  const weight = weightOf(tally);
  if (!Number.isFinite(weight)) {
    throw new InputError("The weights add up to more than a number can hold. Scale them down.");
  }
  const isCounted = contests.weights.every((weight) => weight === 1);
  const counts = isCounted ? tally : await tallyOf({ ...contests, weights: contests.weights.map(() => 1) }, budget);
  const share = options.bootstrap ? ORDER_SHARE.beforeBootstrap : read.partial ? ORDER_SHARE.beforeOtherRule : 1;
  const table = await tableOrder(tally, rules, withShare(search, share));
  const { order, nearest, exactRanges, smoothedOptimal } = table;
  const otherFirst = read.partial
    ? await firstByOtherRule(contests, rules, options.bootstrap ? withShare(search, OTHER_RULE_SHARE) : search)
    : undefined;
  const sampled = options.bootstrap ? await bootstrap(contests, options.bootstrap, rules, search) : undefined;
  const { cutShort } = stages;
  for (const text of cutShort) context.notify({ code: "cut-short", text });

  const { baselines, groups, ranking } = leagueTable(contests, counts, table, sampled?.intervals);
  const leads = table.problem.hasKeptResults ? problemOfTally(tally, table.strengths).leads : table.problem.leads;
  const result: RankResult = {
    schema: RANK_SCHEMA,
    ...boundedCost(table),
    nearest,
    exactRanges,
    ...topOf(leads, order, contests),
    baselines,
    ...(smoothedOptimal !== undefined && { smoothed: { games: smooth, optimal: smoothedOptimal } }),
    ...(sampled && { bootstrap: { samples: sampled.samples, coverage: COVERAGE } }),
    read: {
      ...factsOf(read, rules.byMajority ? weightOf(table.costs) : weight),
      ...(otherFirst !== undefined && otherFirst !== order[0] && { otherFirst: ids[otherFirst] }),
    },
    reading: read.reading,
    groups,
    unsteady: unsteadyIn(ranking),
    stoppedBy: budget.stoppedBy === "signal" ? "signal" : (stages.stoppedBy ?? table.found.stoppedBy),
    ...(cutShort.length > 0 && { cutShort }),
    method,
    effort,
    seed,
    seconds: Number(budget.seconds.toFixed(3)),
    options: recordOptions(ORDER_OPTIONS, options),
    ranking,
    upsets: upsetsOf(contests, tally, order, rules.byMajority),
    ...(options.headToHead && { headToHead: headToHeadOf(tally, order) }),
  };
  return { result, ids, tally };
}

function checkSize(contests: Contests, { byStrength, smooth, kept }: OrderRules, options: RankOptions): void {
  const { length } = contests.ids;
  if (byStrength && (smooth > 0 || kept.length > 0)) {
    throw new InputError(
      "--order-by strength follows the strengths alone. Leave out --smooth, --keep and --keep-where.",
    );
  }
  if (options.headToHead && length > MOST_HEAD_TO_HEAD) {
    throw new InputError(
      `--head-to-head takes up to ${formatNumber(MOST_HEAD_TO_HEAD)} entrants, and there are ${formatNumber(length)}.`,
    );
  }
  const pairs = contests.kind === "ballots" ? mostPairsIn(contests) : 0;
  if (pairs <= MOST_PAIRS) return;
  const fitsOtherwise = mostPairsIn({ ...contests, unlistedLast: false }) <= MOST_PAIRS;
  throw new InputError(
    `The ballots put up to ${formatNumber(pairs)} pairs of ${formatNumber(length)} candidates in order, and the limit ` +
      `is ${formatNumber(MOST_PAIRS)}. ${fitsOtherwise ? "Pass --unlisted ignore" : "Keep the top of each ballot"}.`,
  );
}

/** Who is first if the unlisted are treated the other way. Undefined if that is too much work. */
async function firstByOtherRule(contests: Contests, rules: OrderRules, search: Search): Promise<number | undefined> {
  const { budget } = search.context;
  const other = { ...contests, unlistedLast: !contests.unlistedLast };
  if (mostPairsIn(other) > Math.max(mostPairsIn(contests), MOST_PAIRS / 40)) return undefined;
  if (!budget.spent) {
    const tally = await tallyOf(other, budget);
    if (tally.pairCount === 0) return undefined;
    const winnerLeads = rules.smooth === 0 && !rules.byStrength && rules.kept.length === 0;
    const winner = winnerLeads
      ? condorcetWinnerOf(problemOfTally(tally, new Float64Array(tally.entrantCount)).leads)
      : -1;
    const first = winner >= 0 ? winner : (await quickTableOrder(tally, rules, search)).order[0];
    if (winner >= 0 || !budget.spent) return first;
  }
  search.stages.end("unlisted", budget);
  return undefined;
}

/** The solver saw only the leads, so its gap carries over to the whole cost. */
function boundedCost({ costs, problem, found, order }: TableOrder) {
  const cost = upsetCost(costs, order);
  const gap = (order === found.order ? found.cost : costOfOrder(problem.leads, order)) - found.lowerBound;
  const optimal = gap <= problem.tolerance || (found.optimal && gap <= found.cost - found.lowerBound);
  return { cost, lowerBound: optimal ? cost : Math.max(0, tidy(cost - gap)), optimal };
}

const weightOf = ({ won, lost }: Tally): number => tidy(totalOf(won) + totalOf(lost));

function factsOf(
  { contests, description, skipped, excluded = 0, weighting, partial }: Read,
  weight: number,
): RankResult["read"] {
  const { kind, repeats, starts, tiers, unlistedLast } = contests;
  const draws = kind === "games" ? totalOf(repeats.filter((_, game) => tiers[starts[game] + 1] === 0)) : 0;
  const facts = {
    kind,
    description,
    count: totalOf(repeats),
    draws,
    skipped,
    excluded,
    weight,
    weighting,
  };
  return kind === "games" ? facts : { ...facts, unlisted: unlistedLast ? "last" : "ignore", partial };
}
