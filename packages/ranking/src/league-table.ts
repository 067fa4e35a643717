// From an order to what a result says about it.
import { identityOrder, positionsOf } from "@feedarc/graph-core";
import type { Contests } from "./contests.js";
import type { Arrangement } from "./order/arrange.js";
import { descending } from "./order/field.js";
import type { PlaceRange, RankedEntrant, Upset } from "./result.js";
import { groupsOf, recordsOf, type Tally, tallyOf, tidy, upsetCost } from "./tally.js";

/** An entrant has few games if it has at most this many, or this share of what the median entrant has. */
const FEW = { games: 10, share: 0.75 };
/** It stands far from its strength if it is at least this many places away, and this share of the table. */
const FAR = { places: 5, share: 0.1 };

export function leagueTable(
  contests: Contests,
  weighed: Tally,
  strengths: Float64Array,
  { order, ranges }: Arrangement,
  intervals?: PlaceRange[],
) {
  const { ids, keys, weights } = contests;
  const counts = weights.every((weight) => weight === 1)
    ? weighed
    : tallyOf({ ...contests, weights: weights.map(() => 1) });
  const { wins, draws, losses } = recordsOf(counts);
  const groupOf = groupNumbers(counts);
  const groups = groupOf.reduce((most, group) => Math.max(most, group), 0);
  const ranking = Array.from(
    order,
    (entrant, position): RankedEntrant => ({
      place: position + 1,
      id: ids[entrant],
      ...(keys && { key: keys[entrant] }),
      wins: tidy(wins[entrant]),
      draws: tidy(draws[entrant]),
      losses: tidy(losses[entrant]),
      strength: Number(strengths[entrant].toFixed(6)) + 0,
      range: [ranges.top[entrant] + 1, ranges.bottom[entrant] + 1],
      ...(intervals && { interval: intervals[entrant] }),
      ...(groups > 1 && { group: groupOf[entrant] }),
    }),
  );
  const byWins = identityOrder(ids.length).sort((a, b) => wins[b] - wins[a] || losses[a] - losses[b] || a - b);
  const byStrength = descending(Float64Array.from(strengths, (strength) => Number(strength.toFixed(6))));
  const baselines = { wins: upsetCost(weighed, byWins), bradleyTerry: upsetCost(weighed, byStrength) };
  return { baselines, groups, ranking };
}

/** From 1, the largest group first. */
function groupNumbers(tally: Tally): Int32Array {
  const { componentOf, count } = groupsOf(tally);
  const sizes = new Float64Array(count);
  for (const group of componentOf) sizes[group]++;
  const numbers = positionsOf(descending(sizes));
  return componentOf.map((group) => numbers[group] + 1);
}

export function unsteadyIn(ranking: readonly RankedEntrant[]): string[] {
  const gamesOf = ({ wins, losses }: RankedEntrant): number => wins + losses;
  const median = Float64Array.from(ranking, gamesOf).sort()[ranking.length >> 1];
  const few = Math.max(FEW.games, FEW.share * median);
  const far = Math.max(FAR.places, FAR.share * ranking.length);
  return ranking
    .toSorted((a, b) => b.strength - a.strength)
    .map((entrant, position) => ({ entrant, away: Math.abs(entrant.place - position - 1) }))
    .filter(({ entrant, away }) => gamesOf(entrant) <= few && away >= far)
    .sort((a, b) => b.away - a.away)
    .map(({ entrant }) => entrant.id);
}

/** Games by the places between their sides, and pairs on ballots by the lead of the voters who are overruled. */
export function upsetsOf(contests: Contests, tally: Tally, order: Int32Array): Upset[] {
  const { ids, starts, entrants, tiers, weights, repeats, detailsOf } = contests;
  const position = positionsOf(order);
  const upsets: Upset[] = [];
  const add = (winner: number, loser: number, weight: number, more: () => Partial<Upset> | undefined): void => {
    const [winnerPlace, loserPlace] = [position[winner] + 1, position[loser] + 1];
    if (winnerPlace < loserPlace || weight === 0) return;
    upsets.push({ winner: ids[winner], loser: ids[loser], winnerPlace, loserPlace, weight: tidy(weight), ...more() });
  };
  if (contests.kind === "ballots") {
    const { first, second, won, lost } = tally;
    for (let pair = 0; pair < tally.pairCount; pair++) {
      add(first[pair], second[pair], won[pair], () => ({ against: tidy(lost[pair]) }));
      add(second[pair], first[pair], lost[pair], () => ({ against: tidy(won[pair]) }));
    }
  } else {
    for (let game = 0; game < contests.count; game++) {
      const slot = starts[game];
      if (tiers[slot + 1] > 0)
        add(entrants[slot], entrants[slot + 1], weights[game] * repeats[game], () => detailsOf?.(game));
    }
  }
  const leadOf = ({ weight, against = weight }: Upset): number => weight - against;
  const gapOf = ({ winnerPlace, loserPlace }: Upset): number => winnerPlace - loserPlace;
  return upsets.sort(
    (a, b) => leadOf(b) - leadOf(a) || gapOf(b) - gapOf(a) || b.weight - a.weight || a.loserPlace - b.loserPlace,
  );
}
