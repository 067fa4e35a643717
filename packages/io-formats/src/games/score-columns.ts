// Finds the two columns that belong to the two sides of a game.
import { plainName } from "../table/column-names.js";
import { nameOf, sampleOf, shareOf, twoColumnsOf } from "./cells.js";
import { type ColumnPair, holdsNumbers, type Pair, STEMS } from "./column-pairs.js";
import type { GameTable } from "./options.js";
import { isUnplayed, type Sides } from "./result-values.js";

export function pairWithStem(
  stem: RegExp,
  { markers, names }: Sides,
  columnPairs: readonly ColumnPair[],
): Pair | undefined {
  const fitting = columnPairs.filter(
    (pair) => stem.test(pair.stem) && !pair.columns.some((each) => names.includes(each)),
  );
  const own = fitting.find((pair) => pair.markers.join() === markers?.join());
  const turned = fitting.find((pair) => pair.markers.toReversed().join() === markers?.join());
  if (own || turned) return own?.columns ?? (turned && [turned.columns[1], turned.columns[0]]);
  // Numbers, letters and initials follow the order of the columns: home, away, score1, score2.
  const alike = fitting.find((pair) => pair.markers[0] === markers?.[0][0]);
  const counted = fitting.find((pair) => /^(1|p1|a)$/.test(pair.markers[0]));
  return alike?.columns ?? (names[0] < names[1] ? counted?.columns : undefined);
}

export function scoresOf(
  { table, options }: GameTable,
  sides: Sides,
  columnPairs: readonly ColumnPair[],
): Pair | undefined {
  if (options.scoreColumns !== undefined) return twoColumnsOf(table, options.scoreColumns, "scoreColumns");
  const sample = sampleOf(table);
  const isScore = (column: number) =>
    shareOf(sample, column, (cell) => /^[\d½+-]/.test(cell) || isUnplayed(cell)) >= 0.5;
  const beside: Pair = [sides.names[0] + 1, sides.names[1] + 1];
  const isBeside = beside.every((column) => STEMS.score.test(plainName(nameOf(table, column)).replace(/1$/, "")));
  const found = [
    pairWithStem(STEMS.score, sides, columnPairs),
    pairWithStem(/^$/, sides, columnPairs),
    isBeside ? beside : undefined,
  ];
  return found.find((columns, i) => columns?.every(isScore) && (i !== 1 || holdsNumbers(sample, columns)));
}
