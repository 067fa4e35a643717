// How far each place moves when the games, or the voters, are drawn again with replacement.
import { DEFAULT_SEED, Random } from "@feedarc/graph-core";
import { deriveSeed } from "@feedarc/graph-core/internal";
import { type Contests, canonicalOrder } from "./contests.js";
import type { Search } from "./order/arrange.js";
import { fieldOfTally } from "./order/field.js";
import { quickOrder } from "./order/smooth.js";
import { type Standing, withStanding } from "./standing.js";
import { fitStrengths } from "./strengths.js";
import { tallyOf } from "./tally.js";

export const COVERAGE = 0.95;
/** From this mean on, a binomial count is drawn from the normal curve instead of one success at a time. */
const LARGE_MEAN = 50;

/** Each entrant's interval of places, from 1. There is none if the signal came before the first sample was done. */
export async function bootstrap(
  contests: Contests,
  total: number,
  rules: { smooth: number; standing: Standing },
  search: Search,
) {
  const { smooth, standing } = rules;
  const { pacer, options } = search;
  const sequence = canonicalOrder(contests);
  const places: number[][] = contests.ids.map(() => []);
  let samples = 0;
  while (samples < total && !pacer.stopped) {
    const seed = deriveSeed(options.seed ?? DEFAULT_SEED, samples);
    const tally = tallyOf({ ...contests, repeats: resampled(contests.repeats, sequence, new Random(seed)) }, sequence);
    const field = withStanding(fieldOfTally(tally, fitStrengths(tally)), standing, smooth);
    const order = await quickOrder(field, smooth, { ...search, options: { seed } });
    if (pacer.stopped) break;
    for (const [position, entrant] of order.entries()) places[entrant].push(position + 1);
    samples++;
    options.onProgress?.({ type: "step", seconds: pacer.seconds, unit: "samples", done: samples, total });
    if (pacer.due) await pacer.rest();
  }
  const tail = Math.floor((samples * (1 - COVERAGE)) / 2);
  const intervalOf = (seen: number[]): [number, number] => [seen.sort((a, b) => a - b)[tail], seen[samples - 1 - tail]];
  return { samples, intervals: samples > 0 ? places.map(intervalOf) : undefined };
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
