// Finds the two columns that belong to the two sides of a game.
import { plainName } from "@feedarc/io-formats/internal";
import { nameOf, type Sheet, sampleOf, shareOf, twoColumnsOf } from "./cells.js";
import { holdsNumbers, type Pair, STEMS, type Twin } from "./twins.js";
import { isUnplayed, type Sides } from "./verdicts.js";

export function twinOf(stem: RegExp, { markers, names }: Sides, twins: readonly Twin[]): Pair | undefined {
  const fitting = twins.filter((twin) => stem.test(twin.stem) && twin.columns[0] !== names[0]);
  const own = fitting.find((twin) => twin.markers.join() === markers?.join());
  const turned = fitting.find((twin) => twin.markers.toReversed().join() === markers?.join());
  if (own || turned) return own?.columns ?? (turned && [turned.columns[1], turned.columns[0]]);
  // Numbers, letters and initials follow the order of the columns: home, away, score1, score2.
  const alike = fitting.find((twin) => twin.markers[0] === markers?.[0][0]);
  const counted = fitting.find((twin) => /^(1|p1|a)$/.test(twin.markers[0]));
  return alike?.columns ?? (names[0] < names[1] ? counted?.columns : undefined);
}

export function scoresOf({ table, options }: Sheet, sides: Sides, twins: readonly Twin[]): Pair | undefined {
  if (options.scoreColumns !== undefined) return twoColumnsOf(table, options.scoreColumns, "scoreColumns");
  const sample = sampleOf(table);
  const isScore = (column: number) =>
    shareOf(sample, column, (cell) => /^[\d½+-]/.test(cell) || isUnplayed(cell)) >= 0.5;
  const beside: Pair = [sides.names[0] + 1, sides.names[1] + 1];
  const isBeside = beside.every((column) => STEMS.score.test(plainName(nameOf(table, column)).replace(/1$/, "")));
  const found = [twinOf(STEMS.score, sides, twins), twinOf(/^$/, sides, twins), isBeside ? beside : undefined];
  return found.find((columns, i) => columns?.every(isScore) && (i !== 1 || holdsNumbers(sample, columns)));
}
