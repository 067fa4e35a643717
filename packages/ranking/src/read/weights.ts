// What a row weighs, and how many games or voters it stands for.

import { shown } from "@feedarc/graph-core/internal-text";
import { isNumber } from "@feedarc/io-formats/internal";
import {
  columnOf,
  columnsNamed,
  findColumn,
  type GameLayout,
  nameOf,
  type Pair,
  wordSet,
} from "@feedarc/io-formats/internal-games";
import { countColumnOf, numbersIn } from "./cells.js";
import type { MarkLayout } from "./marks.js";
import type { Sheet } from "./session.js";

export interface RowWeights {
  weightOf(row: number): number;
  repeatsOf(row: number): number;
  /** For the description. */
  words: string;
  isWeighted: boolean;
}

const WEIGHT_NAMES = wordSet("weight value margin");
const one = (): number => 1;

export const weightColumnsOf = ({ table }: Sheet): number[] => columnsNamed(table, WEIGHT_NAMES);

/** Whether `weight` is one of the words that name no column, as `games` and `majority` do where the table has none. */
const isKeyword = ({ table, options: { weight = "" } }: Sheet): boolean =>
  /^(games|majority)$/.test(weight) && findColumn(table, weight) < 0;

/** The column that the options ask for. `own` is the one that the file offers. */
function askedColumn(sheet: Sheet, own: number | undefined): number | undefined {
  const { table, options, report, used } = sheet;
  const { weight, weighted } = options;
  if (weight !== undefined && !isKeyword(sheet)) return columnOf(table, weight);
  if (weight === "games") return undefined;
  if (weighted && own === undefined) throw table.error("no column is known to hold weights. Name one with --weight.");
  if (own !== undefined && !weighted) {
    used.add(own);
    report.assume(
      "unused-weights",
      `${shown(nameOf(table, own))} is not used, so each result costs 1. To use it, pass --weighted.`,
    );
  }
  return weighted ? own : undefined;
}

function rowWeights(sheet: Sheet, weight: number | undefined, count: number | undefined): RowWeights {
  const { table } = sheet;
  const isWeighted = weight !== undefined && weight !== count;
  return {
    weightOf: isWeighted ? numbersIn(sheet, weight, "weight") : one,
    repeatsOf: count === undefined ? one : numbersIn(sheet, count, "count"),
    words:
      (count === undefined ? "" : `, counts in ${nameOf(table, count)}`) +
      (isWeighted ? `, weighted by ${nameOf(table, weight)}` : ""),
    isWeighted,
  };
}

/** Where a ballot has several rows, `groups` lists them, and a column that differs among them is not the ballot's. */
export function ballotWeights(sheet: Sheet, layout: MarkLayout, groups: readonly number[][] = []): RowWeights {
  const { table, options, used } = sheet;
  const isNamed = options.countColumn !== undefined || (options.weight !== undefined && !isKeyword(sheet));
  if (layout.by === "column") {
    if (isNamed || options.weighted)
      throw table.error("with a ballot in each column, no row can weigh or count one. Leave that flag out.");
    return rowWeights(sheet, undefined, undefined);
  }
  const differs = (column: number) =>
    groups.find((rows) => rows.some((row) => table.rows[row][column] !== table.rows[rows[0]][column]));
  const isFree = (column: number | undefined): boolean => column !== undefined && !used.has(column) && !differs(column);
  const count =
    options.countColumn === undefined ? (layout.count ?? [countColumnOf(sheet)].find(isFree)) : countColumnOf(sheet);
  const weight = askedColumn(sheet, weightColumnsOf(sheet).find(isFree) ?? (options.weighted ? count : undefined));
  for (const column of [count, weight]) {
    const rows = column === undefined ? undefined : differs(column);
    if (rows)
      throw table.error(
        `${shown(nameOf(table, column as number))} differs among the rows of this ballot, so it cannot weigh or count it.`,
        table.lines[rows[0]],
      );
  }
  const weights = rowWeights(sheet, weight, count);
  const { countMark, columns } = layout;
  if (!countMark) return weights;
  const repeatsOf = (row: number): number =>
    weights.repeatsOf(row) * Number(countMark.exec(table.rows[row][columns[0]])?.[1] ?? 1);
  return { ...weights, repeatsOf, words: ` with its count${weights.words}` };
}

export function gameWeights(sheet: Sheet, layout: GameLayout, scoreOf: (row: number) => Pair | undefined): RowWeights {
  const { table, options } = sheet;
  const count = countColumnOf(sheet);
  // A column such as `n` may as well number the games, so it counts only when asked for.
  const given = options.countColumn === undefined ? undefined : count;
  if (/^margins?$/.test(options.weight ?? "") && findColumn(table, options.weight as string) < 0) {
    if (findColumn(table, "margin") >= 0) return rowWeights(sheet, findColumn(table, "margin"), given);
    const { repeatsOf, words } = rowWeights(sheet, undefined, given);
    const weightOf = (row: number): number => {
      const score = scoreOf(row);
      if (score) return Math.abs(score[0] - score[1]);
      throw table.error(
        "a margin needs two scores, and this game has none. Name them with --score-columns.",
        table.lines[row],
      );
    };
    return { weightOf, repeatsOf, words: `${words}, weighted by margin`, isWeighted: true };
  }
  const unnamed = !table.header && layout.winnerFirst && isNumber(table.rows[0]?.[2] ?? "") ? 2 : undefined;
  const own = weightColumnsOf(sheet)[0] ?? (given === undefined ? count : undefined) ?? unnamed;
  const weight = askedColumn(sheet, own === given ? undefined : own);
  return rowWeights(sheet, weight, weight === count ? count : given);
}
