// How far each place and strength moves when the games, or the voters, are drawn again with replacement.
import { DEFAULT_SEED, positionsOf, Random } from "@feedarc/graph-core";
import { deriveSeed } from "@feedarc/runtime";
import { type Contests, canonicalOrder } from "./contests.js";
import type { Search } from "./order/least-cost.js";
import { type OrderRules, quickTableOrder, rounded } from "./order/table-order.js";
import type { RankedEntrant } from "./result.js";
import { tallyOf } from "./tally.js";

export const COVERAGE = 0.95;
/** From this mean on, a binomial count is drawn from the normal curve instead of one success at a time. */
const LARGE_MEAN = 50;

export type Intervals = Pick<RankedEntrant, "interval" | "strengthInterval">;

/** Each entrant's intervals. There are none if the budget ended before the first sample was done. */
export async function bootstrap(contests: Contests, total: number, rules: OrderRules, search: Search) {
  const { context, options } = search;
  const { budget } = context;
  const samples: { positions: Int32Array; strengths: Float64Array }[] = [];
  let sequence: Int32Array | undefined;
  while (samples.length < total && (await budget.proceed())) {
    sequence ??= canonicalOrder(contests);
    const seed = deriveSeed(options.seed ?? DEFAULT_SEED, samples.length);
    const repeats = resampled(contests.repeats, sequence, new Random(seed));
    const tally = await tallyOf({ ...contests, repeats }, budget, sequence);
    const { order, strengths } = await quickTableOrder(tally, rules, { ...search, options: { seed } });
    if (budget.spent) break;
    const done = samples.push({ positions: positionsOf(order), strengths });
    options.onProgress?.({ type: "step", seconds: budget.seconds, unit: "samples", done, total });
  }
  if (samples.length < total) search.stages.end("bootstrap", budget);
  const tail = Math.floor((samples.length * (1 - COVERAGE)) / 2);
  const seen = new Float64Array(samples.length);
  const middleOf = (valueIn: (sample: (typeof samples)[number]) => number): [number, number] => {
    for (let sample = 0; sample < seen.length; sample++) seen[sample] = valueIn(samples[sample]);
    return [rounded(seen.sort()[tail]), rounded(seen[seen.length - 1 - tail])];
  };
  const intervalsOf = (_: string, entrant: number): Intervals => ({
    interval: middleOf(({ positions }) => positions[entrant] + 1),
    strengthInterval: middleOf(({ strengths }) => strengths[entrant]),
  });
  return { samples: samples.length, intervals: samples.length > 0 ? contests.ids.map(intervalsOf) : undefined };
}

/** As many games or voters as there are, as one binomial count after another. */
export function resampled(repeats: Float64Array, sequence: Int32Array, random: Random): Float64Array {
  const drawn = new Float64Array(repeats.length);
  let pool = sequence.reduce((sum, contest) => sum + repeats[contest], 0);
  let left = Math.max(1, Math.round(pool));
  for (const contest of sequence) {
    drawn[contest] = binomial(left, repeats[contest] / pool, random);
    left -= drawn[contest];
    pool -= repeats[contest];
  }
  return drawn;
}

function binomial(trials: number, chance: number, random: Random): number {
  if (!(chance > 0) || trials === 0) return 0;
  if (chance > 0.5) return trials - binomial(trials, 1 - chance, random);
  const mean = trials * chance;
  if (mean >= LARGE_MEAN) {
    const normal = Math.sqrt(-2 * Math.log(1 - random.float())) * Math.cos(2 * Math.PI * random.float());
    return Math.max(0, Math.min(trials, Math.round(mean + normal * Math.sqrt(mean * (1 - chance)))));
  }
  const wait = (): number => 1 + Math.floor(Math.log(1 - random.float()) / Math.log1p(-chance));
  let successes = 0;
  for (let trial = wait(); trial <= trials; trial += wait()) successes++;
  return successes;
}
