import { type Digraph, identityOrder, outgoing, positionsOf, strongComponents } from "@feedarc/graph-core";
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
}

/** The order in which to add contests up. Sums of whole numbers are the same in any order; others are not. */
const summingOrder = (contests: Contests): Int32Array =>
  contests.weights.every(Number.isInteger) && contests.repeats.every(Number.isInteger)
    ? identityOrder(contests.count)
    : canonicalOrder(contests);

export function tallyOf(contests: Contests, sequence = summingOrder(contests)): Tally {
  const { ids, starts, entrants, tiers, repeats, weights } = contests;
  const entrantCount = ids.length;
  const appearances = appearancesOf(contests, sequence);
  const room = mostPairsIn(contests);
  const [first, second] = [0, 1].map(() => new Int32Array(room));
  const [won, lost, drawn] = [0, 1, 2].map(() => new Float64Array(room));
  let pairCount = 0;
  // Three sums for each opponent of the entrant in hand: won, lost and drawn.
  const sums = new Float64Array(3 * entrantCount);
  const lastMet = new Int32Array(entrantCount).fill(-1);
  const opponents = new Int32Array(entrantCount);
  for (let entrant = 0; entrant < entrantCount; entrant++) {
    let opponentCount = 0;
    for (let at = appearances.starts[entrant]; at < appearances.starts[entrant + 1]; at++) {
      const contest = appearances.contests[at];
      const tier = appearances.tiers[at];
      const weight = weights[contest] * repeats[contest];
      if (repeats[contest] === 0) continue;
      for (let slot = starts[contest]; slot < starts[contest + 1]; slot++) {
        const opponent = entrants[slot];
        if (opponent <= entrant || (tiers[slot] === tier && contests.kind === "ballots")) continue;
        if (lastMet[opponent] !== entrant) opponents[opponentCount++] = opponent;
        lastMet[opponent] = entrant;
        sums[3 * opponent + (tiers[slot] === tier ? 2 : Number(tiers[slot] < tier))] += weight;
      }
    }
    for (const opponent of opponents.subarray(0, opponentCount).sort()) {
      first[pairCount] = entrant;
      second[pairCount] = opponent;
      won[pairCount] = sums[3 * opponent];
      lost[pairCount] = sums[3 * opponent + 1];
      drawn[pairCount++] = sums[3 * opponent + 2];
      sums[3 * opponent] = sums[3 * opponent + 1] = sums[3 * opponent + 2] = 0;
    }
  }
  return {
    entrantCount,
    pairCount,
    first: first.subarray(0, pairCount),
    second: second.subarray(0, pairCount),
    won: won.subarray(0, pairCount),
    lost: lost.subarray(0, pairCount),
    drawn: drawn.subarray(0, pairCount),
  };
}

function mostPairsIn({ ids, count, starts }: Contests): number {
  const pairsAmong = (size: number): number => (size * (size - 1)) / 2;
  let pairs = 0;
  for (let contest = 0; contest < count; contest++) pairs += pairsAmong(starts[contest + 1] - starts[contest]);
  return Math.min(pairs, pairsAmong(ids.length));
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

/** Each entrant's wins, losses and draws. */
export function recordsOf({ entrantCount, pairCount, first, second, won, lost, drawn }: Tally) {
  const [wins, losses, draws] = [0, 1, 2].map(() => new Float64Array(entrantCount));
  for (let pair = 0; pair < pairCount; pair++) {
    wins[first[pair]] += won[pair];
    losses[second[pair]] += won[pair];
    losses[first[pair]] += lost[pair];
    wins[second[pair]] += lost[pair];
    draws[first[pair]] += drawn[pair];
    draws[second[pair]] += drawn[pair];
  }
  return { wins, losses, draws };
}

/** The weight of the results that an order overturns. */
export function upsetCost({ pairCount, first, second, won, lost }: Tally, order: Int32Array): number {
  const position = positionsOf(order);
  let cost = 0;
  for (let pair = 0; pair < pairCount; pair++) {
    cost += position[first[pair]] < position[second[pair]] ? lost[pair] : won[pair];
  }
  return tidy(cost);
}

/** Takes the noise of addition off a sum of fractions. */
export const tidy = (sum: number): number => (Number.isInteger(sum) ? sum : Number(sum.toPrecision(12)));

/** Entrants are in one group if a chain of meetings joins them. */
export function groupsOf({ entrantCount, pairCount, first, second }: Tally) {
  const joined = (front: Int32Array, back: Int32Array): Int32Array => {
    const both = new Int32Array(2 * pairCount);
    both.set(front);
    both.set(back, pairCount);
    return both;
  };
  const meetings: Digraph = {
    nodeCount: entrantCount,
    arcCount: 2 * pairCount,
    sources: joined(first, second),
    targets: joined(second, first),
  };
  return strongComponents(meetings);
}
