// What a row weighs, and how many games or voters it stands for.
import { shown } from "@feedarc/graph-core/internal";
import { isNumber } from "@feedarc/io-formats/internal";
import { columnOf, columnsNamed, countColumnOf, findColumn, nameOf, numbersIn, type Sheet, wordSet } from "./cells.js";
import type { GameLayout } from "./game-layout.js";
import type { Pair } from "./twins.js";

export interface RowWeights {
  weightOf(row: number): number;
  repeatsOf(row: number): number;
  /** For the description. */
  words: string;
}

const WEIGHT_NAMES = wordSet("weight value margin");
const one = (): number => 1;

export const weightColumnsOf = ({ table }: Sheet): number[] => columnsNamed(table, WEIGHT_NAMES);

/** The column that the options ask for. `own` is the one that the file offers. */
export function askedColumn({ table, options, notice }: Sheet, own: number | undefined): number | undefined {
  const { weight, weighted } = options;
  if (weight !== undefined)
    return weight === "games" && findColumn(table, weight) < 0 ? undefined : columnOf(table, weight);
  if (weighted && own === undefined) throw table.error("no column is known to hold weights. Name one with --weight.");
  if (own !== undefined && !weighted) {
    notice(`${shown(nameOf(table, own))} is not used, so each result costs 1. To use it, pass --weighted.`);
  }
  return weighted ? own : undefined;
}

export function rowWeights(sheet: Sheet, weight: number | undefined, count: number | undefined): RowWeights {
  const { table } = sheet;
  const isWeighted = weight !== undefined && weight !== count;
  return {
    weightOf: isWeighted ? numbersIn(sheet, weight, "weight") : one,
    repeatsOf: count === undefined ? one : numbersIn(sheet, count, "count"),
    words:
      (count === undefined ? "" : `, counts in ${nameOf(table, count)}`) +
      (isWeighted ? `, weighted by ${nameOf(table, weight)}` : ""),
  };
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
    return { weightOf, repeatsOf, words: `${words}, weighted by margin` };
  }
  const unnamed = !table.header && layout.winnerFirst && isNumber(table.rows[0]?.[2] ?? "") ? 2 : undefined;
  const own = weightColumnsOf(sheet)[0] ?? (given === undefined ? count : undefined) ?? unnamed;
  const weight = askedColumn(sheet, own === given ? undefined : own);
  return rowWeights(sheet, weight, weight === count ? count : given);
}
