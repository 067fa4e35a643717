import { identityOrder, outgoing } from "@feedarc/graph-core";
import type { Budget } from "@feedarc/runtime";
import { type Contests, canonicalOrder } from "./contests.js";

/** The results of each pair that met, by weight. Pairs are sorted, and `first` is the lower number of the two. */
export interface Tally {
  readonly entrantCount: number;
  readonly pairCount: number;
  readonly first: Int32Array;
  readonly second: Int32Array;
  /** What `first` won, lost and drew against `second`. */
  readonly won: Float64Array;
  readonly lost: Float64Array;
  readonly drawn: Float64Array;
  /** Costs that truly differ do so by more than this. */
  readonly resolution: number;
}

type Pairs = Omit<Tally, "entrantCount" | "resolution">;
type AddPair = (first: number, second: number, won: number, lost: number, drawn: number) => void;

/** Pairs counted between two looks at the clock. */
const STEPS_PER_LOOK = 200_000;

/** The order in which to add contests up. Sums of whole numbers are the same in any order; others are not. */
const summingOrder = (contests: Contests): Int32Array =>
  contests.weights.every(Number.isInteger) && contests.repeats.every(Number.isInteger)
    ? identityOrder(contests.count)
    : canonicalOrder(contests);

const pairsAmong = (size: number): number => (size * (size - 1)) / 2;

export function mostPairsIn({ ids, count, starts, unlistedLast }: Contests): number {
  let pairs = unlistedLast ? Infinity : 0;
  for (let contest = 0; contest < count; contest++) pairs += pairsAmong(starts[contest + 1] - starts[contest]);
  return Math.min(pairs, pairsAmong(ids.length));
}

/** It yields, but never stops early: a part of the results would give a wrong cost. */
export async function tallyOf(contests: Contests, budget: Budget, sequence = summingOrder(contests)): Promise<Tally> {
  const entrantCount = contests.ids.length;
  const room = mostPairsIn(contests);
  const [first, second] = [0, 1].map(() => new Int32Array(room));
  const [won, lost, drawn] = [0, 1, 2].map(() => new Float64Array(room));
  let pairCount = 0;
  const add: AddPair = (one, other, wins, losses, draws) => {
    first[pairCount] = one;
    second[pairCount] = other;
    won[pairCount] = wins;
    lost[pairCount] = losses;
    drawn[pairCount++] = draws;
  };
  const isDense = contests.kind === "ballots" && pairsAmong(entrantCount) <= 2 * room;
  await (isDense ? countInMatrix : countByEntrant)(contests, sequence, budget, add);
  const pairs: Pairs = {
    pairCount,
    first: first.subarray(0, pairCount),
    second: second.subarray(0, pairCount),
    won: won.subarray(0, pairCount),
    lost: lost.subarray(0, pairCount),
    drawn: drawn.subarray(0, pairCount),
  };
  return { ...pairs, entrantCount, resolution: (finestStepOf(contests.weights) * finestStepOf(contests.repeats)) / 4 };
}

/** The last decimal place that any value uses. One that never ends, such as a third, counts to its sixth digit. */
function finestStepOf(values: Float64Array): number {
  let finest = 1;
  for (const value of new Set(values.filter((value) => !Number.isInteger(value)))) {
    const [digits, exponent] = value.toExponential().replace(".", "").split("e");
    finest = Math.min(finest, 10 ** (Number(exponent) + 1 - (digits.length > 15 && value < 1e6 ? 6 : digits.length)));
  }
  return finest;
}

/**
 * A ballot costs time for its own marks alone. Where the unlisted come last, a candidate beats another on all the
 * ballots that list it, except those on which the other stands at least as high.
 */
async function countInMatrix(contests: Contests, sequence: Int32Array, budget: Budget, add: AddPair): Promise<void> {
  const { ids, unlistedLast } = contests;
  const size = ids.length;
  const above = new Float64Array(size * size);
  const listed = new Float64Array(size);
  for (let at = 0; at < sequence.length; await budget.proceed()) {
    let steps = 0;
    while (at < sequence.length && steps < STEPS_PER_LOOK)
      steps += countBallot(contests, sequence[at++], above, listed);
    budget.spend(steps / 4);
  }
  for (let one = 0; one < size; one++) {
    for (let other = one + 1; other < size; other++) {
      const won = unlistedLast ? Math.max(0, listed[one] - above[other * size + one]) : above[one * size + other];
      const lost = unlistedLast ? Math.max(0, listed[other] - above[one * size + other]) : above[other * size + one];
      if (won > 0 || lost > 0) add(one, other, won, lost, 0);
    }
    budget.spend(size - one);
    if (budget.due) await budget.proceed();
  }
}

/** Returns the steps that it took. */
function countBallot(contests: Contests, ballot: number, above: Float64Array, listed: Float64Array): number {
  const { starts, entrants, tiers } = contests;
  const countsTies = contests.unlistedLast === true;
  const weight = contests.weights[ballot] * contests.repeats[ballot];
  const start = starts[ballot];
  const end = starts[ballot + 1];
  if (weight === 0) return 1;
  for (let slot = start, tierStart = start, tierEnd = start; slot < end; slot++) {
    if (slot === tierEnd) for (tierStart = slot; tierEnd < end && tiers[tierEnd] === tiers[slot]; ) tierEnd++;
    const row = Math.imul(entrants[slot], listed.length);
    listed[entrants[slot]] += weight;
    for (let other = countsTies ? tierStart : tierEnd; other < end; other++) above[row + entrants[other]] += weight;
  }
  return pairsAmong(end - start + 1);
}

/** Takes memory only for the pairs that met. */
async function countByEntrant(contests: Contests, sequence: Int32Array, budget: Budget, add: AddPair): Promise<void> {
  const { ids, starts, entrants, tiers, repeats, weights } = contests;
  const appearances = appearancesOf(contests, sequence);
  // Three sums for each opponent of the entrant in hand: won, lost and drawn.
  const sums = new Float64Array(3 * ids.length);
  const lastMet = new Int32Array(ids.length).fill(-1);
  const opponents = new Int32Array(ids.length);
  for (let entrant = 0; entrant < ids.length; entrant++) {
    let opponentCount = 0;
    let steps = 0;
    for (let at = appearances.starts[entrant]; at < appearances.starts[entrant + 1]; at++) {
      const contest = appearances.contests[at];
      const tier = appearances.tiers[at];
      const weight = weights[contest] * repeats[contest];
      if (repeats[contest] === 0) continue;
      steps += starts[contest + 1] - starts[contest];
      for (let slot = starts[contest]; slot < starts[contest + 1]; slot++) {
        const opponent = entrants[slot];
        if (opponent <= entrant || (tiers[slot] === tier && contests.kind === "ballots")) continue;
        if (lastMet[opponent] !== entrant) opponents[opponentCount++] = opponent;
        lastMet[opponent] = entrant;
        sums[3 * opponent + (tiers[slot] === tier ? 2 : Number(tiers[slot] < tier))] += weight;
      }
    }
    for (const opponent of opponents.subarray(0, opponentCount).sort()) {
      add(entrant, opponent, sums[3 * opponent], sums[3 * opponent + 1], sums[3 * opponent + 2]);
      sums[3 * opponent] = sums[3 * opponent + 1] = sums[3 * opponent + 2] = 0;
    }
    budget.spend(steps);
    if (budget.due) await budget.proceed();
  }
}

/** For each entrant, the contests that it is in and its tier in each. */
function appearancesOf({ ids, starts, entrants, tiers }: Contests, sequence: Int32Array) {
  const sources = new Int32Array(entrants.length);
  const targets = new Int32Array(entrants.length);
  const tierOfArc = new Int32Array(entrants.length);
  let arcCount = 0;
  for (const contest of sequence) {
    for (let slot = starts[contest]; slot < starts[contest + 1]; slot++) {
      sources[arcCount] = entrants[slot];
      targets[arcCount] = contest;
      tierOfArc[arcCount++] = tiers[slot];
    }
  }
  const lists = outgoing({ nodeCount: ids.length, arcCount, sources, targets });
  return { starts: lists.starts, contests: lists.neighbours, tiers: lists.arcs.map((arc) => tierOfArc[arc]) };
}
