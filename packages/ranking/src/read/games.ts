import { counted, shown } from "@feedarc/graph-core/internal";
import { plainName } from "@feedarc/io-formats/internal";
import { ContestBuilder, type GameDetails } from "../contests.js";
import { columnOf, columnsNamed, isMissing, nameOf, numbersIn, type Reading, type Sheet, wordSet } from "./cells.js";
import { dateColumnOf, matchingRows } from "./conditions.js";
import type { GameLayout } from "./game-layout.js";
import type { Pair } from "./twins.js";
import { isDrawWord, isUnplayed, parseScore, type Verdict, verdictOfScore, verdictsIn } from "./verdicts.js";
import { gameWeights } from "./weights.js";

const YES = wordSet("true t yes y 1 10 x");
const NO = wordSet("false f no n 0 00 win won w decisive decided");
/** Where a draw leaves the winner empty, one of these says so. */
const STATUS_NAMES = wordSet("status victorystatus result outcome");
/** Stands for a side in a fixture that has none yet, or none at all. */
const isNobody = (name: string): boolean => name.length <= 3 && /^(bye|tbd|tba|\?)$/i.test(name);

export function readGames(sheet: Sheet, layout: GameLayout): Reading {
  const { table, chosen, options } = sheet;
  const { names, ids = names } = layout;
  const builder = new ContestBuilder("games");
  const scoreOf = scoresIn(sheet, layout);
  const outcomesOf = layout.wins ? talliesIn(sheet, layout, layout.wins) : verdictIn(sheet, layout, scoreOf);
  const { weightOf, repeatsOf, words } = gameWeights(sheet, layout, scoreOf);
  const isStanding = options.keepWhere?.length
    ? matchingRows(table, options.keepWhere, "any", sheet.notice)
    : undefined;
  // FiveThirtyEight's NBA file lists each game again from the other side.
  const copy = table.header?.indexOf("_iscopy") ?? -1;
  const rowOfGame: number[] = [];
  const standing: number[] = [];
  let skipped = 0;
  let selfPlay = 0;
  for (const [row, cells] of table.rows.entries()) {
    if (!chosen[row] || (copy >= 0 && cells[copy] === "1")) continue;
    const first = cells[ids[0]] ?? "";
    const second = cells[ids[1]] ?? "";
    const isOpen = (first === second && isMissing(first)) || isNobody(first) || isNobody(second);
    const outcomes = isOpen ? [] : outcomesOf(row);
    if (outcomes.length === 0) skipped++;
    else if (first === "" || second === "") {
      const column = shown(nameOf(table, ids[first === "" ? 0 : 1]));
      throw table.error(
        `${column} is empty, so this game lacks a side. Fill it in or remove the row.`,
        table.lines[row],
      );
    } else if (first === second) {
      if (!options.ignoreSelfLoops) throw table.error(playsItself(cells[names[0]]), table.lines[row]);
      selfPlay++;
    } else {
      const one = builder.entrant(first, layout.ids && cells[names[0]]);
      const other = builder.entrant(second, layout.ids && cells[names[1]]);
      for (const [verdict, times] of outcomes) {
        const drawn = verdict === "draw";
        const firstWon = (verdict === "first") !== Boolean(options.reverse);
        if (isStanding?.[row] && !drawn) standing.push(rowOfGame.length);
        rowOfGame.push(row);
        const weight = drawn ? 1 : weightOf(row);
        builder.addGame(firstWon ? one : other, firstWon ? other : one, drawn, weight, times * repeatsOf(row));
      }
    }
  }
  if (selfPlay > 0) sheet.notice(`left out ${counted(selfPlay, "game")} of a side against itself.`);
  noteWalkovers(sheet);

  const date = dateColumnOf(table);
  const detailsOf = (game: number): GameDetails => {
    const index = rowOfGame[game];
    const score = scoreOf(index)?.toSorted((a, b) => (options.reverse ? a - b : b - a));
    return {
      index,
      ...(table.lines[index] > 0 && { line: table.lines[index] }),
      ...(table.rows[index][date] && { date: table.rows[index][date] }),
      ...(score && { score: score.join("-") }),
    };
  };
  return { contests: builder.build(detailsOf), description: describe(sheet, layout) + words, skipped, standing };
}

export const playsItself = (name: string): string =>
  `${shown(name)} plays itself. Correct it, or pass --ignore-self-loops to leave such games out.`;

type Outcomes = readonly (readonly [Verdict, times: number])[];
const ONCE: Record<Verdict, Outcomes> = {
  first: [["first", 1]],
  second: [["second", 1]],
  draw: [["draw", 1]],
  unplayed: [],
};

function scoresIn(sheet: Sheet, { scores, result }: GameLayout): (row: number) => Pair | undefined {
  const { rows } = sheet.table;
  // The 1-0 of a game of chess is a verdict, and no score to show.
  const isChess = result !== undefined && rows.some((row) => /^(1\/2|½)/.test(row[result]));
  if (!scores) return (row) => (result === undefined || isChess ? undefined : parseScore(rows[row][result] ?? ""));
  const [first, second] = scores.map((column) => numbersIn(sheet, column, "score", -Infinity));
  return (row) =>
    scores.every((column) => isUnplayed(rows[row][column] ?? "")) ? undefined : [first(row), second(row)];
}

function verdictIn(sheet: Sheet, layout: GameLayout, scoreOf: (row: number) => Pair | undefined) {
  const { table, options } = sheet;
  const { result, draw, winnerFirst, scores } = layout;
  const given = options.resultValues?.split(",").map((value) => value.trim());
  const verdictOf = result === undefined ? undefined : verdictsIn(table, result, layout, given);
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
    throw unknown(row, column, "Write true for a draw, and false or nothing for a win.");
  };
  return (row: number): Outcomes => {
    if (draw !== undefined && isDrawn(row, draw)) return ONCE.draw;
    const score = scores && scoreOf(row);
    if (winnerFirst) return mayTie && score && score[0] === score[1] ? ONCE.draw : ONCE.first;
    const verdict = verdictOf ? verdictOf(table.rows[row]) : "unplayed";
    if (verdict === "unplayed" && statuses.some((column) => isDrawWord(table.rows[row][column]))) return ONCE.draw;
    if (verdict) return ONCE[verdict === "unplayed" && score ? verdictOfScore(score) : verdict];
    const sides = layout.names.map((column) => shown(table.rows[row][column] ?? "")).join(" nor ");
    const remedy = "Correct it, or pass --result-values <first wins>,<second wins>,<draw>.";
    throw unknown(row, result as number, `It is neither ${sides}, a side, a score or a draw. ${remedy}`);
  };
}

function talliesIn(sheet: Sheet, { draw }: GameLayout, wins: Pair): (row: number) => Outcomes {
  const counters = [...wins, ...(draw === undefined ? [] : [draw])].map((column) => {
    const numberOf = numbersIn(sheet, column, "count");
    return (row: number, cell = sheet.table.rows[row][column]): number =>
      isMissing(cell) || /^false$/i.test(cell) ? 0 : /^true$/i.test(cell) ? 1 : numberOf(row);
  });
  const verdicts = ["first", "second", "draw"] as const;
  return (row) => counters.map((countOf, i) => [verdicts[i], countOf(row)] as const).filter(([, times]) => times > 0);
}

function noteWalkovers({ table, chosen, notice }: Sheet): void {
  for (const name of table.header?.filter((name) => /^(score|comment)$/i.test(name)) ?? []) {
    const column = columnOf(table, name);
    const found = table.rows.filter((cells, row) => chosen[row] && /^(w\/o|walkover)$/i.test(cells[column]));
    if (found.length === 0) continue;
    const remedy = `To leave them out, pass --where '${name}!=${found[0][column]}'.`;
    notice(`counted ${counted(found.length, "walkover")} among the wins. ${remedy}`);
  }
}

function describe({ table }: Sheet, { names, ids, winnerFirst, scores, result, wins, draw }: GameLayout): string {
  const name = (column: number): string => nameOf(table, column);
  const both = (columns: Pair): string => columns.map(name).join(" and ");
  const parts = [
    names.map(name).join(winnerFirst ? " beat " : " against "),
    ids && `ids in ${both(ids)}`,
    scores && `scores in ${both(scores)}`,
    result !== undefined && `result in ${name(result)}`,
    wins && `wins in ${both(wins)}`,
    draw !== undefined && `draws in ${name(draw)}`,
  ];
  return parts.filter(Boolean).join(", ");
}
