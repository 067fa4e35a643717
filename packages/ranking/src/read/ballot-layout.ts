// Finds the columns of a table of ballots: from the options, else from the header, else from the cells.
import { shownList } from "@feedarc/graph-core/internal";
import { isNumber, plainName, type Table } from "@feedarc/io-formats/internal";
import { columnsNamed, columnsOf, countColumnOf, type Sheet, sampleOf, shareOf, widthOf, wordSet } from "./cells.js";
import { isAboutVoter, placeIn, rankColumnsAmong, shareOfPlaces } from "./rank-columns.js";
import { holdsNumbers } from "./twins.js";
import { weightColumnsOf } from "./weights.js";

export interface BallotLayout {
  /**
   * `choices`: a column for each place, holding names. `ranks`: a column for each candidate, holding places.
   * `list`: one column, holding the whole order. `marks`: a row for each voter and candidate, with the place third.
   */
  readonly kind: "choices" | "ranks" | "list" | "marks";
  readonly columns: readonly number[];
  /** Only the numbers suggest that they are ranks. */
  readonly isGuessed?: boolean;
}

const CHOICE_WORD = /choice|pref|rank|place|pick|position|wahl|choix/i;
const LIST_NAMES = wordSet("ranking ballot order preferences preference choices vote");
const MARK_NAMES = [
  "voter voterid ballot ballotid judge juror respondent race raceid event contest",
  "candidate alternative option item entrant competitor contestant driver driverid player team name",
  "rank place position preference",
].map(wordSet);

/** A form's grid heads each column with its question, and then its row in brackets. */
export function gridPartsOf(name: string): { question: string; row: string } {
  const [, question = "", row = name] = /^(.*?)\s*\[(.+)\]$/s.exec(name) ?? [];
  return { question, row };
}

/** The place that a column's name gives it, or NaN. */
function placeOfColumn(name: string): number {
  const { row } = gridPartsOf(name);
  const word = /\b(first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth|\d+(st|nd|rd|th))\b/i.exec(
    row.replaceAll("_", " "),
  );
  const inWords = word?.[0] ?? /\d+/.exec(row)?.[0] ?? "";
  return placeIn(row) || (CHOICE_WORD.test(row) ? placeIn(inWords) : Number.NaN);
}

function askedColumns(table: Table, list: string): number[] {
  const ofQuestion = table.header?.flatMap((name, column) => (gridPartsOf(name).question === list ? [column] : []));
  return ofQuestion?.length ? ofQuestion : columnsOf(table, list);
}

/** The columns of the one grid, if some are in a grid. */
function ofOneQuestion(table: Table, columns: number[]): number[] {
  const questionOf = (column: number): string => gridPartsOf(table.header?.[column] ?? "").question;
  const questions = [...new Set(columns.map(questionOf))].filter(Boolean);
  if (questions.length > 1) {
    throw table.error(`the form has several questions: ${shownList(questions)}. Name one with --ballot-columns.`);
  }
  return columns.filter((column) => questionOf(column) === (questions[0] ?? ""));
}

export function ballotLayoutOf(sheet: Sheet): BallotLayout | undefined {
  const { table, options } = sheet;
  const { header } = table;
  const sample = sampleOf(table);
  const asked = options.ballotColumns === undefined ? undefined : askedColumns(table, options.ballotColumns);
  const marks = MARK_NAMES.map((names) => columnsNamed(table, names)[0]);
  if (!asked && !options.layout && marks.every((column) => column !== undefined))
    return { kind: "marks", columns: marks };

  const taken = [
    countColumnOf(sheet),
    ...weightColumnsOf(sheet),
    ...(options.weight ? columnsOf(table, options.weight).slice(0, 1) : []),
  ];
  const all = Array.from({ length: widthOf(table) }, (_, column) => column);
  const free = asked ?? all.filter((column) => !taken.includes(column));
  const holdsPlaces = (column: number): number => shareOfPlaces(sample, column);
  const isOwn = (column: number): boolean => !isAboutVoter(table, column);

  const placeOf = (column: number): number => (header ? placeOfColumn(header[column]) : column + 1);
  const placed =
    asked ??
    ofOneQuestion(
      table,
      free.filter((column) => placeOf(column) >= 0),
    );
  const byPlace = asked && !asked.every(placeOf) ? asked : placed.toSorted((a, b) => placeOf(a) - placeOf(b));
  const choices: BallotLayout = { kind: "choices", columns: byPlace };
  const isList = (column: number) => {
    const marker = asked || LIST_NAMES.has(plainName(header?.[column] ?? "")) ? /[>;,|]/ : />|;.*;$/;
    return shareOf(sample, column, (cell) => marker.test(cell)) > 0.5;
  };
  const lists = options.layout === "ranks" || (header && placed.length > 1) ? [] : free.filter(isList);
  if (lists.length === 1) return { kind: "list", columns: lists };
  if (options.layout === "choices")
    return placed.length > 1 ? choices : { kind: "choices", columns: free.filter(isOwn) };
  if (options.layout !== "ranks" && placed.length > 1) {
    const saysChoice = header && placed.every((column) => !isNumber(header[column]));
    if (asked ? !placed.some((column) => holdsPlaces(column) > 0.5) : saysChoice) return choices;
    if (!placed.some((column) => holdsNumbers(sample, [column]) && holdsPlaces(column) > 0)) return choices;
  }

  const numeric =
    asked ??
    ofOneQuestion(
      table,
      free.filter((column) => !(holdsPlaces(column) <= 0.5)),
    );
  if (asked || options.layout === "ranks") return { kind: "ranks", columns: asked ?? numeric.filter(isOwn) };
  const columns = rankColumnsAmong(table, numeric);
  return columns && { kind: "ranks", columns, isGuessed: true };
}
