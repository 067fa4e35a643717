// Finds the columns of a table of ballots: from the options, else from the header, else from the cells.

import { shown, shownList } from "@feedarc/graph-core/internal-text";
import { isNumber, plainName, type Table } from "@feedarc/io-formats/internal";
import {
  columnOf,
  columnPairsOf,
  columnsOf,
  findColumn,
  holdsNumbers,
  isChain,
  nameOf,
  type Row,
  sampleOf,
  shareOf,
  sidePairs,
  widthOf,
  wordSet,
} from "@feedarc/io-formats/internal-games";
import type { ReadResultsOptions } from "../options.js";
import { countColumnOf } from "./cells.js";
import { countMarkOf } from "./choices.js";
import { LONG_OPTIONS, longLayoutOf } from "./long-layout.js";
import type { MarkLayout } from "./marks.js";
import { holdsMarks, placeIn, shareOfPlaces } from "./places.js";
import { isAboutVoter, isSummary, rankColumnsAmong, rankingFit } from "./rank-columns.js";
import { flagWith, notFor, type Sheet } from "./session.js";
import { weightColumnsOf } from "./weights.js";

const CHOICE_WORD = /choice|pref|rank|place|pick|position|wahl|choix/i;
const NUMBERED_CHOICE = RegExp(String.raw`(?:${CHOICE_WORD.source})[a-z]*\W*_?(\d+)`, "i");
const LIST_NAMES = wordSet("ranking ballot order preferences preference choices vote");
const ABOUT_THE_ENTRANT = /^(|id|no|nr|index|unnamed0|rank|place|position|pos|year|age|bib|number)$/;

export const isListName = (name = ""): boolean => LIST_NAMES.has(plainName(name));

/** A form's grid heads each column with its question, and then its row in brackets. */
function gridPartsOf(name = ""): { question?: string; row: string } {
  const [, question, row = name] = /^(.*?)\s*\[(.+)\]$/s.exec(name) ?? [];
  return { question, row };
}

/** The place that a column's name gives it, or NaN. */
function placeOfColumn(name: string): number {
  const { row } = gridPartsOf(name);
  const word = /\b(first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth|\d+(st|nd|rd|th))\b/i.exec(
    row.replaceAll("_", " "),
  );
  const inWords = word?.[0] ?? NUMBERED_CHOICE.exec(row)?.[1] ?? /\d+(?![\da-z])/i.exec(row)?.[0] ?? "";
  return (/^[tp]\d/i.test(row) ? 0 : placeIn(row)) || (CHOICE_WORD.test(row) ? placeIn(inWords) : Number.NaN);
}

function askedColumns(table: Table, list: string): number[] {
  const ofQuestion = table.header?.flatMap((name, column) => (gridPartsOf(name).question === list ? [column] : []));
  return ofQuestion?.length ? ofQuestion : columnsOf(table, list);
}

/** The columns of the one grid, if some are in a grid. A question with one column is a name with brackets. */
function ofOneQuestion(table: Table, columns: number[]): number[] {
  const questions = columns.map((column) => gridPartsOf(table.header?.[column]).question);
  const grids = [
    ...new Set(questions.filter((question, i) => question && questions.indexOf(question) < i)),
  ] as string[];
  if (grids.length > 1) {
    throw table.error(`the form has several questions: ${shownList(grids)}. Name one with --ballot-columns.`);
  }
  return grids.length === 0 ? columns : columns.filter((_, i) => questions[i] === grids[0]);
}

function candidatesOf(table: Table, columns: readonly number[]): string[] {
  const parts = columns.map((column) => gridPartsOf(table.header?.[column]));
  const isGrid = parts.every(({ question }) => question === parts[0].question);
  const names = columns.map((column, i) =>
    !table.header ? String(column + 1) : (isGrid && parts[i].row) || nameOf(table, column),
  );
  const seen = new Set<string>();
  const repeated = names.find((name) => seen.size === seen.add(name).size);
  if (repeated !== undefined) throw table.error(`two columns are named ${shown(repeated)}. Give each candidate one.`);
  const prefix = /^rank(ing)?[ _:.-]+/i;
  return names.every((name) => prefix.test(name)) ? names.map((name) => name.replace(prefix, "")) : names;
}

export const asksForBallots = (options: ReadResultsOptions): boolean =>
  options.transpose === true ||
  ["choices", "ranks", "scores"].includes(options.layout ?? "") ||
  [...LONG_OPTIONS, "entrantColumn" as const, "ballotColumns" as const].some((name) => options[name] !== undefined);

export function ballotLayoutOf(sheet: Sheet): MarkLayout | undefined {
  const { table, options } = sheet;
  const { layout, ballotColumns, transpose } = options;
  const isLong =
    LONG_OPTIONS.some((name) => options[name] !== undefined) || (options.entrantColumn !== undefined && !transpose);
  if (isLong && (transpose || ballotColumns !== undefined)) {
    throw table.error(notFor(transpose ? "--transpose" : "--ballot-columns", "a table with a row for each entrant"));
  }
  const asked = ballotColumns === undefined ? undefined : askedColumns(table, ballotColumns);
  if (transpose) return columnLayout(sheet, asked);
  // A table with two sides in each row holds games, even where their results cannot be found.
  const mayBeLong =
    !asked && (!layout || layout === "scores") && sidePairs(columnPairsOf(table), sampleOf(table)).length === 0;
  const long = isLong || mayBeLong ? longLayoutOf(sheet) : undefined;
  return long ?? rowLayout(sheet, asked) ?? (layout ? undefined : columnLayout(sheet, asked));
}

/** A ballot in each column. Unless an option says what they hold, each must be a ranking of the rows. */
function columnLayout({ table, options }: Sheet, asked: number[] | undefined): MarkLayout | undefined {
  const { layout, entrantColumn, transpose } = options;
  const sample = sampleOf(table);
  const all = Array.from({ length: widthOf(table) }, (_, column) => column);
  const isAside = (column: number): boolean =>
    table.header !== undefined &&
    (isSummary(table.header[column]) || ABOUT_THE_ENTRANT.test(plainName(table.header[column])));
  const words = all.filter((column) => !holdsMarks(sample, column) && sample.some((cells) => cells[column]));
  if (layout === "choices")
    return { holds: "choices", by: "column", columns: asked ?? words.filter((column) => !isAside(column)) };
  const distinct = (column: number): number => new Set(sample.map((cells) => cells[column])).size;
  const entrant =
    entrantColumn === undefined
      ? (words.find((column) => distinct(column) === sample.length) ?? words[0] ?? 0)
      : columnOf(table, entrantColumn);
  const columns = asked ?? all.filter((column) => column !== entrant && holdsMarks(sample, column) && !isAside(column));
  const found = { by: "column", columns, entrant, isVote: false } as const;
  if (columns.length === 0) return undefined;
  if (transpose && entrantColumn === undefined && words.length === 0 && sample.some(([cell]) => !/^\d+$/.test(cell))) {
    throw table.error("no column names the rows. Add one, or name it with --entrant-column.");
  }
  if (layout === "ranks" || layout === "scores") return { ...found, holds: layout };
  const isRanking = (column: number): boolean => rankingFit(table.rows.map((cells) => cells[column] ?? "")) > 0;
  const isLikely =
    table.header &&
    columns.length > 1 &&
    sample.length > 2 &&
    words.length === 1 &&
    distinct(entrant) === sample.length;
  return (transpose || isLikely) && columns.every(isRanking)
    ? { ...found, holds: "ranks", isGuessed: true }
    : undefined;
}

/** Without a header, a first column of numbers before names counts the voters, unless it numbers or names them. */
function leadingColumn({ table, account }: Sheet, sample: readonly Row[]): { skipped: number[]; count?: number } {
  const firsts = table.rows.slice(0, 2000).map(([cell]) => cell);
  const later = new Set(sample.flatMap((cells) => cells.slice(1)));
  if (table.header || later.size === 0 || firsts.some((cell) => later.has(cell))) return { skipped: [] };
  const isCounted = firsts.every((cell) => /^\d+$/.test(cell)) && ![...later].some(isNumber);
  const isNumbered = firsts.length > 2 && firsts.every((cell, row) => Number(cell) === Number(firsts[0]) + row);
  if (isCounted && !isNumbered) {
    account.assume(
      "first-column",
      "the first column counts the voters. If it does not, name the others with --ballot-columns.",
    );
    return { skipped: [0], count: 0 };
  }
  const namesVoters = isNumbered || (firsts.length > Math.max(3, later.size) && new Set(firsts).size === firsts.length);
  if (namesVoters)
    account.assume(
      "first-column",
      "the first column names the voters. If it holds choices, list it in --ballot-columns.",
    );
  return { skipped: namesVoters ? [0] : [] };
}

/** A ballot in each row. */
function rowLayout(sheet: Sheet, asked: number[] | undefined): MarkLayout | undefined {
  const { table, options } = sheet;
  const { header } = table;
  const { layout } = options;
  const sample = sampleOf(table);
  const hasNumbers = layout === "ranks" || layout === "scores";
  const { skipped, count } = asked || hasNumbers ? { skipped: [], count: undefined } : leadingColumn(sheet, sample);
  const taken = [
    ...skipped,
    countColumnOf(sheet),
    ...weightColumnsOf(sheet),
    options.weight && findColumn(table, options.weight),
  ];
  const all = Array.from({ length: widthOf(table) }, (_, column) => column);
  const free = asked ?? all.filter((column) => !taken.includes(column));
  const holdsPlaces = (column: number): number => shareOfPlaces(sample, column);
  const isOwn = (column: number): boolean => !isAboutVoter(table, column);
  const ofNames = (holds: "choices" | "list", columns: number[]): MarkLayout => ({ holds, by: "row", columns, count });
  const ofNumbers = (columns: number[], isGuessed = false): MarkLayout | undefined =>
    columns.length === 0
      ? undefined
      : {
          holds: layout === "scores" ? layout : "ranks",
          by: "row",
          columns,
          names: candidatesOf(table, columns),
          isGuessed,
        };
  if (hasNumbers) {
    const isEmpty = (column: number): boolean => Number.isNaN(holdsPlaces(column)) && layout === "ranks";
    const numeric = free.filter((column) => holdsMarks(sample, column) || holdsPlaces(column) > 0.5 || isEmpty(column));
    return ofNumbers(
      asked ?? ofOneQuestion(table, numeric).filter((column) => isOwn(column) && !isSummary(header?.[column])),
    );
  }

  const places = header?.map(placeOfColumn);
  const placeOf = (column: number): number => places?.[column] ?? column + 1;
  // Beside a choice may stand its share of the votes.
  const named = free.filter((column) => placeOf(column) >= 0);
  const worded = header
    ? named.filter((column) => !holdsNumbers(sample, [column]) || Number.isNaN(holdsPlaces(column)))
    : [];
  const wordedPlaces = new Set(worded.map(placeOf));
  const placed =
    asked ??
    ofOneQuestion(
      table,
      named.filter((column) => !wordedPlaces.has(placeOf(column)) || worded.includes(column)),
    );
  const choices = (): MarkLayout => {
    const byPlace = asked && !asked.every(placeOf) ? asked : placed.toSorted((a, b) => placeOf(a) - placeOf(b));
    const again = asked ? undefined : byPlace.find((column, i) => i > 0 && placeOf(byPlace[i - 1]) === placeOf(column));
    if (again === undefined) return ofNames("choices", byPlace);
    const firsts = byPlace.filter((column, i) => i === 0 || placeOf(byPlace[i - 1]) < placeOf(column));
    const flag = flagWith("--ballot-columns", firsts.map((column) => column + 1).join());
    const fault = `${shown(nameOf(table, again))} is a second column for place ${placeOf(again)}`;
    throw table.error(`${fault}. Name one ballot's columns, as in ${flag}.`);
  };
  const isList = (column: number): boolean => {
    const isNamed = asked !== undefined || isListName(header?.[column]);
    const share = shareOf(sample, column, (cell) => (isNamed ? /[>;,|]/ : /[^-=]>|;.*;$/).test(cell));
    // Many voters name only one, and in some votes all do.
    const hasChain = sample.some((cells) => isChain(cells[column] ?? ""));
    return share > 0.5 || (hasChain && (isNamed || free.length === 1)) || (isNamed && all.length === 1);
  };
  const lists = header && placed.length > 1 ? [] : free.filter(isList);
  if (lists.length === 1) {
    // Without a header, numbers after the list count its voters.
    const after = lists[0] + 1;
    const isCounted = !header && all.length === after + 1 && sample.every((cells) => /^\d+$/.test(cells[after]));
    return {
      ...ofNames("list", lists),
      count: count ?? (isCounted ? after : undefined),
      countMark: countMarkOf(sample, lists[0]),
    };
  }
  if (layout === "choices") return placed.length > 1 ? choices() : ofNames("choices", free.filter(isOwn));
  if (placed.length > 1) {
    const saysChoice = header && placed.every((column) => !isNumber(header[column]));
    if (asked ? !placed.some((column) => holdsPlaces(column) > 0.5) : saysChoice) return choices();
    if (!placed.some((column) => holdsNumbers(sample, [column]) && holdsPlaces(column) > 0)) return choices();
  }
  if (asked) return ofNumbers(asked);
  const numeric = ofOneQuestion(
    table,
    free.filter((column) => !(holdsPlaces(column) <= 0.5)),
  );
  return ofNumbers(rankColumnsAmong(table, numeric) ?? [], true);
}
