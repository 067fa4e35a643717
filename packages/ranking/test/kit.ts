import { Random } from "@feedarc/graph-core";
import { type RankInput, type RankOptions, type RankResult, rank } from "../src/index.js";

export type Game = [winner: string, loser: string];

export const quietly = (input: RankInput, options: RankOptions = {}) => rank(input, { onNotice() {}, ...options });

/** Rows are set apart by " / ". */
export const lines = (text: string) => `${text.replaceAll(" / ", "\n")}\n`;

export const codesOf = (entries: { code: string }[]) => entries.map(({ code }) => code);

export const pairsOf = <Item>(list: Item[]) =>
  list.flatMap((one, i) => list.slice(i + 1).map((other): [Item, Item] => [one, other]));

export const namesOf = ({ ranking }: RankResult) => ranking.map(({ id }) => id);

/** "name wins-draws-losses" for each place. */
export const recordsOf = ({ ranking }: RankResult) =>
  ranking.map(({ id, wins, draws, losses }) => `${id} ${wins}-${draws}-${losses}`).join(", ");

export function permutations<Item>(items: Item[]): Item[][] {
  if (items.length < 2) return [items];
  return items.flatMap((item, i) => permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
}

export function upsetsIn(order: string[], games: Game[]) {
  const position = new Map(order.map((id, i) => [id, i]));
  return games.filter(([winner, loser]) => Number(position.get(winner)) > Number(position.get(loser))).length;
}

/** Games between random pairs, won by the lower number more often than not. */
export function randomGames(entrants: number, count: number, seed: number): Game[] {
  const random = new Random(seed);
  return Array.from({ length: count }, () => {
    const one = random.below(entrants);
    const other = (one + 1 + random.below(entrants - 1)) % entrants;
    const wins = random.float() < 1 / (1 + Math.exp((4 * (one - other)) / entrants));
    return wins ? [`e${one}`, `e${other}`] : [`e${other}`, `e${one}`];
  });
}
