// From an order to what a result says about it.
import { identityOrder, positionsOf } from "@feedarc/graph-core";
import type { Intervals } from "./bootstrap.js";
import type { Contests } from "./contests.js";
import { orderOfStrengths, rounded, type TableOrder } from "./order/table-order.js";
import { groupsOf, leadOf, recordsOf, tidy, upsetCost } from "./pair-sums.js";
import type { RankedEntrant, Upset } from "./result.js";
import type { Tally } from "./tally.js";

/** An entrant has few games if it has at most this many, or this share of what the median entrant has. */
const FEW = { games: 10, share: 0.75 };
/** It stands far from its strength if it is at least this many places away, and this share of the table. */
const FAR = { places: 5, share: 0.1 };

/** `counts` is the tally in which every result weighs 1. */
export function leagueTable({ ids, keys }: Contests, counts: Tally, table: TableOrder, intervals?: Intervals[]) {
  const { order, ranges, strengths, costs } = table;
  const { wins, draws, losses } = recordsOf(counts);
  const groupOf = groupsOf(counts);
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
      strength: rounded(strengths[entrant]),
      range: [ranges.top[entrant] + 1, ranges.bottom[entrant] + 1],
      ...intervals?.[entrant],
      ...(groups > 1 && { group: groupOf[entrant] }),
    }),
  );
  const byWins = identityOrder(ids.length).sort((a, b) => wins[b] - wins[a] || losses[a] - losses[b] || a - b);
  const baselines = { wins: upsetCost(costs, byWins), bradleyTerry: upsetCost(costs, orderOfStrengths(strengths)) };
  return { baselines, groups, ranking };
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
export function upsetsOf(contests: Contests, tally: Tally, order: Int32Array, byMajority: boolean): Upset[] {
  const { ids, starts, entrants, tiers, weights, repeats, detailsOf } = contests;
  const position = positionsOf(order);
  const upsets: Upset[] = [];
  const add = (winner: number, loser: number, weight: number, more?: Partial<Upset>): void => {
    const [winnerPlace, loserPlace] = [position[winner] + 1, position[loser] + 1];
    upsets.push({ winner: ids[winner], loser: ids[loser], winnerPlace, loserPlace, weight: tidy(weight), ...more });
  };
  if (contests.kind === "ballots" || byMajority) {
    const { first, second, won, lost } = tally;
    for (let pair = 0; pair < tally.pairCount; pair++) {
      const isFirstBelow = position[first[pair]] > position[second[pair]];
      const overturned = isFirstBelow ? won[pair] : lost[pair];
      if (overturned === 0 || (byMajority && leadOf(tally, pair) * (isFirstBelow ? 1 : -1) <= 0)) continue;
      const against = tidy(isFirstBelow ? lost[pair] : won[pair]);
      const [winner, loser] = isFirstBelow ? [first[pair], second[pair]] : [second[pair], first[pair]];
      if (byMajority) add(winner, loser, 1, { score: `${tidy(overturned)}-${against}` });
      else add(winner, loser, overturned, { against });
    }
  } else {
    for (let game = 0; game < contests.count; game++) {
      const slot = starts[game];
      const weight = weights[game] * repeats[game];
      if (tiers[slot + 1] === 0 || weight === 0 || position[entrants[slot]] < position[entrants[slot + 1]]) continue;
      add(entrants[slot], entrants[slot + 1], weight, detailsOf?.(game));
    }
  }
  const marginOf = ({ weight, against = weight }: Upset): number => weight - against;
  const gapOf = ({ winnerPlace, loserPlace }: Upset): number => winnerPlace - loserPlace;
  return upsets.sort(
    (a, b) => marginOf(b) - marginOf(a) || gapOf(b) - gapOf(a) || b.weight - a.weight || a.loserPlace - b.loserPlace,
  );
}

/** What the entrant in each place won against the one in each other place. */
export function headToHeadOf({ pairCount, first, second, won, lost }: Tally, order: Int32Array): number[][] {
  const position = positionsOf(order);
  const rows = Array.from(order, () => new Array<number>(order.length).fill(0));
  for (let pair = 0; pair < pairCount; pair++) {
    rows[position[first[pair]]][position[second[pair]]] = tidy(won[pair]);
    rows[position[second[pair]]][position[first[pair]]] = tidy(lost[pair]);
  }
  return rows;
}
