// What a tally adds up to.
import { identityOrder, positionsOf } from "@feedarc/graph-core";
import type { Tally } from "./tally.js";

/** What rounding may leave of a sum of fractions, as a share of it. */
export const SUM_NOISE = 1e-11;

/** What the first of a pair won more than it lost, or 0 if that is only the noise of addition. */
export function leadOf({ won, lost, resolution }: Tally, pair: number): number {
  const lead = won[pair] - lost[pair];
  return Math.abs(lead) > Math.min(resolution, SUM_NOISE * won[pair]) ? lead : 0;
}

/** Each pair counts once, for the side that won more. */
export function majoritiesOf(tally: Tally): Tally {
  const won = tally.won.map((_, pair) => Number(leadOf(tally, pair) > 0));
  const lost = tally.won.map((_, pair) => Number(leadOf(tally, pair) < 0));
  return { ...tally, won, lost, resolution: 1 / 4 };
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

/** Takes the noise of addition off a sum of fractions. A large one keeps four decimals, as far as a number can. */
export function tidy(sum: number): number {
  if (Number.isInteger(sum) || !Number.isFinite(sum)) return sum;
  return Number(sum.toPrecision(Math.max(12, Math.min(15, Math.ceil(Math.log10(Math.abs(sum))) + 4))));
}

export function totalOf(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return tidy(sum);
}

/** Each entrant's group, from 1 for the largest. A chain of meetings, or of `links`, joins those of one group. */
export function groupsOf(
  { entrantCount, pairCount, first, second }: Tally,
  links: readonly (readonly [number, number])[] = [],
): Int32Array {
  const parent = identityOrder(entrantCount);
  const rootOf = (entrant: number): number => {
    let at = entrant;
    while (parent[at] !== at) at = parent[at] = parent[parent[at]];
    return at;
  };
  let groupCount = entrantCount;
  const join = (one: number, other: number): void => {
    const a = rootOf(one);
    const b = rootOf(other);
    parent[Math.max(a, b)] = Math.min(a, b);
    if (a !== b) groupCount--;
  };
  for (let pair = 0; pair < pairCount && groupCount > 1; pair++) join(first[pair], second[pair]);
  for (const [one, other] of links) join(one, other);
  const roots = parent.map((_, entrant) => rootOf(entrant));
  const sizes = new Int32Array(entrantCount);
  for (const root of roots) sizes[root]++;
  const numbers = positionsOf(identityOrder(entrantCount).sort((a, b) => sizes[b] - sizes[a] || a - b));
  return roots.map((root) => numbers[root] + 1);
}
