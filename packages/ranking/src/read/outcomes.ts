// What each row of a table of games says: the score, and who won how often.

import { shown } from "@feedarc/graph-core/internal-text";
import { plainName } from "@feedarc/io-formats/internal";
import {
  columnsNamed,
  type GameLayout,
  isDrawWord,
  isMissing,
  isUnplayed,
  nameOf,
  type Outcome,
  outcomeOfScore,
  outcomesIn,
  type Pair,
  parseScore,
  wordSet,
} from "@feedarc/io-formats/internal-games";
import { numbersIn } from "./cells.js";
import type { Sheet } from "./session.js";

const YES = wordSet("true t yes y 1 10 x");
const NO = wordSet("false f no n 0 00 win won w decisive decided");
/** Where a draw leaves the winner empty, one of these says so. */
const STATUS_NAMES = wordSet("status victorystatus result outcome");

type OutcomeCounts = readonly (readonly [Outcome, times: number])[];
const ONCE: Record<Outcome, OutcomeCounts> = {
  first: [["first", 1]],
  second: [["second", 1]],
  draw: [["draw", 1]],
  unplayed: [],
};

export function scoresIn(sheet: Sheet, { scores, result, winnerFirst }: GameLayout): (row: number) => Pair | undefined {
  const { rows } = sheet.table;
  // The 1-0 of a game of chess is a outcome, and no score to show.
  const isChess = result !== undefined && rows.some((row) => /^(1\/2|½)/.test(row[result]));
  if (!scores) return (row) => (result === undefined || isChess ? undefined : parseScore(rows[row][result] ?? ""));
  const [first, second] = scores.map((column) => numbersIn(sheet, column, "score", -Infinity));
  return (row) => {
    const missing = scores.filter((column) => isUnplayed(rows[row][column] ?? "")).length;
    return missing === 2 || (missing === 1 && winnerFirst) ? undefined : [first(row), second(row)];
  };
}

export function outcomeCountsIn(sheet: Sheet, layout: GameLayout, scoreOf: (row: number) => Pair | undefined) {
  const { table, options } = sheet;
  const { result, draw, winnerFirst, scores } = layout;
  const given = options.resultValues?.split(",").map((value) => value.trim());
  const outcomeOf = result === undefined ? undefined : outcomesIn(table, result, layout, given);
  // Equal scores under a winner may have been settled by penalties, unless the header allows for a tie.
  const mayTie = winnerFirst && draw === undefined && /tie/i.test(nameOf(table, layout.names[0]));
  const statuses = columnsNamed(table, STATUS_NAMES);
  const unknown = (row: number, column: number, remedy: string) =>
    table.error(
      `the result ${shown(table.rows[row][column])} in ${shown(nameOf(table, column))} is unknown. ${remedy}`,
      table.lines[row],
    );
  const isDrawn = (row: number, column: number): boolean => {
    const cell = table.rows[row][column] ?? "";
    if (isMissing(cell) || NO.has(plainName(cell))) return false;
    if (YES.has(plainName(cell)) || isDrawWord(cell)) return true;
    // A column of outcomes may also say how a game was won.
    if (statuses.includes(column)) return false;
    throw unknown(row, column, "Write true for a draw, and false or nothing for a win.");
  };
  return (row: number): OutcomeCounts => {
    if (draw !== undefined && isDrawn(row, draw)) return ONCE.draw;
    const score = scores && scoreOf(row);
    if (winnerFirst) return mayTie && score && score[0] === score[1] ? ONCE.draw : ONCE.first;
    const outcome = outcomeOf ? outcomeOf(table.rows[row]) : "unplayed";
    if (outcome === "unplayed" && statuses.some((column) => isDrawWord(table.rows[row][column]))) return ONCE.draw;
    if (outcome) return ONCE[outcome === "unplayed" && score ? outcomeOfScore(score) : outcome];
    const sides = layout.names.map((column) => shown(table.rows[row][column] ?? "")).join(" nor ");
    const remedy = "Correct it, or pass --result-values <first wins>,<second wins>,<draw>.";
    throw unknown(row, result as number, `It is neither ${sides}, a side, a score or a draw. ${remedy}`);
  };
}

export function talliesIn(sheet: Sheet, { draw }: GameLayout, wins: Pair): (row: number) => OutcomeCounts {
  const counters = [...wins, ...(draw === undefined ? [] : [draw])].map((column) => {
    const numberOf = numbersIn(sheet, column, "count");
    return (row: number, cell = sheet.table.rows[row][column]): number =>
      isMissing(cell) || /^false$/i.test(cell) ? 0 : /^true$/i.test(cell) ? 1 : numberOf(row);
  });
  const outcomes = ["first", "second", "draw"] as const;
  return (row) => counters.map((countOf, i) => [outcomes[i], countOf(row)] as const).filter(([, times]) => times > 0);
}
