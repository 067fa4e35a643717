// Finds the columns of a table of games: from the options, else from the header, else from the cells.
import { isNumber } from "../input/numbers.js";
import {
  columnOf,
  columnsNamed,
  isChain,
  type Row,
  sampleOf,
  shareOf,
  twoColumnsOf,
  widthOf,
  wordSet,
} from "./cells.js";
import {
  type ColumnPair,
  columnPairsOf,
  holdsNumbers,
  namesWinner,
  type Pair,
  STEMS,
  sidePairs,
} from "./column-pairs.js";
import type { GameTable } from "./options.js";
import { isDrawWord, outcomeOfScore, outcomesIn, parseScore, type Sides } from "./result-values.js";
import { pairWithStem, scoresOf } from "./score-columns.js";

export interface GameLayout extends Sides {
  /** The first side won, unless `draw` or equal scores say that nobody did. */
  readonly winnerFirst?: boolean;
  readonly scores?: Pair;
  /** Says who won, or holds both scores. */
  readonly result?: number;
  /** How often each side won. */
  readonly wins?: Pair;
  readonly draw?: number;
}

const RESULT_NAMES = wordSet(
  "winner winnername winnerid winningteam winningside ftr res result result1 gameresult matchresult outcome victor " +
    "won win wl homewin whitewin whiteresult preferred preference choice chosen selected vote outcome judgment label " +
    "ft scoreft score finalscore fulltime ergebnis resultado resultat",
);
const DRAW_NAMES = wordSet("draw drawn isdraw tie tied istie draws ties winnertie");
const ARC_NAMES = [wordSet("source from"), wordSet("target to")];
/** A column is taken for the result if more than this share of it is understood. The rest then gets an error. */
const UNDERSTOOD = 0.5;
/** Allows for the winner being behind in one game of twenty, as after a retirement. */
const ONE_SIDED = 0.9;

export function gameLayoutOf(games: GameTable): GameLayout | undefined {
  const { table, options } = games;
  const sample = sampleOf(table);
  const columnPairs = columnPairsOf(table);
  const candidates = sidePairs(columnPairs, sample);
  const withIds = ({ columns, markers, stem }: ColumnPair): Sides => {
    const ids = columnPairs.find((pair) => pair.markers === markers && pair.stem !== stem && STEMS.id.test(pair.stem));
    const isFilled = ids?.columns.every((column) => table.rows.every((row) => row[column] || !row[columns[0]]));
    return { names: columns, markers, ...(ids && isFilled && { ids: ids.columns }) };
  };
  const named = (columns: Pair): Sides => {
    const pair = columnPairs.find((pair) => pair.columns.every((column) => columns.includes(column)));
    if (pair?.columns[0] === columns[0]) return withIds(pair);
    return { names: columns, markers: pair && [pair.markers[1], pair.markers[0]] };
  };

  const { winnerColumn = options.sourceColumn, loserColumn = options.targetColumn, sideColumns } = options;
  if (loserColumn !== undefined) {
    const winner = columnOf(table, winnerColumn ?? "winner");
    return winnerLayout(games, named([winner, columnOf(table, loserColumn)]), columnPairs);
  }
  if (sideColumns !== undefined)
    return sidesLayout(games, named(twoColumnsOf(table, sideColumns, "sideColumns")), columnPairs);

  const winners = candidates.find(namesWinner);
  const sides = candidates.filter((pair) => !namesWinner(pair)).map(withIds);
  const bySides = () => sides.map((each) => sidesLayout(games, each, columnPairs)).find(Boolean);
  const isAskedFor = (winnerColumn ?? options.resultColumn ?? options.scoreColumns) !== undefined;
  if (winners) {
    // Where a draw leaves winner and loser empty, only the sides say who played.
    const hasGaps = table.rows.some((row) => !row[winners.columns[0]] || !row[winners.columns[1]]);
    const columns: Pair = [winnerColumn ? columnOf(table, winnerColumn) : winners.columns[0], winners.columns[1]];
    return ((hasGaps || isAskedFor) && bySides()) || winnerLayout(games, named(columns), columnPairs);
  }
  return table.header ? bySides() : layoutOfCells(games, sample);
}

/** An edge list, whose sources are taken for the winners. */
export function arcLayoutOf(games: GameTable): GameLayout | undefined {
  const [sources, targets] = ARC_NAMES.map((names) => columnsNamed(games.table, names));
  if (sources.length === 0 || targets.length === 0) return undefined;
  return winnerLayout(games, { names: [sources[0], targets[0]] }, []);
}

function drawColumnOf({ table, options }: GameTable, { names }: Sides): number | undefined {
  if (options.drawColumn !== undefined) return columnOf(table, options.drawColumn);
  return columnsNamed(table, DRAW_NAMES).find((column) => !names.includes(column));
}

function winnerLayout(games: GameTable, sides: Sides, columnPairs: readonly ColumnPair[]): GameLayout {
  const { table, options } = games;
  const sample = sampleOf(table);
  // A winner's points may be those of a world ranking. In a score the winner is ahead, or always behind.
  const isOneSided = ({ columns: [first, second] }: ColumnPair): boolean => {
    const leads = sample
      .map((row) => Math.sign(Number(row[first] || "x") - Number(row[second] || "x")))
      .filter(Boolean);
    return Math.abs(leads.reduce((sum, lead) => sum + lead, 0)) >= ONE_SIDED * leads.length;
  };
  const scores = scoresOf(
    games,
    sides,
    columnPairs.filter((pair) => namesWinner(pair) && isOneSided(pair)),
  );
  // A column of results may mark the draws, as in winner, loser, outcome.
  const marksDraws = (column: number) =>
    ![...sides.names, ...(sides.ids ?? [])].includes(column) &&
    table.rows.some((row) => /^(draw|tie)/i.test(row[column]) && isDrawWord(row[column]));
  const marking = options.resultColumn ? [columnOf(table, options.resultColumn)] : columnsNamed(table, RESULT_NAMES);
  return { ...sides, winnerFirst: true, scores, draw: drawColumnOf(games, sides) ?? marking.find(marksDraws) };
}

function sidesLayout(games: GameTable, sides: Sides, columnPairs: readonly ColumnPair[]): GameLayout | undefined {
  const { table, options } = games;
  const { resultColumn = options.winnerColumn } = options;
  const scores = scoresOf(games, sides, columnPairs);
  if (resultColumn !== undefined) return { ...sides, scores, result: columnOf(table, resultColumn) };
  if (options.scoreColumns !== undefined) return { ...sides, scores };

  const sample = sampleOf(table);
  const isFree = (column: number) => ![...sides.names, ...(scores ?? [])].includes(column);
  const candidates = columnsNamed(table, RESULT_NAMES).filter(isFree);
  const result = candidates.find((column) => {
    const outcomeOf = outcomesIn(table, column, sides, options.resultValues?.split(","));
    const scoreIn = (row: Row): Pair | undefined => scores && [Number(row[scores[0]]), Number(row[scores[1]])];
    const agrees = (row: Row, score = scoreIn(row)) =>
      !score || !(Math.abs(score[0] - score[1]) > 0) || outcomeOf(row) === outcomeOfScore(score);
    // Beside scores, a column of numbers is as likely a margin, and adds nothing.
    if (scores && holdsNumbers(sample, [column])) return false;
    return shareOf(sample, column, (_, row) => outcomeOf(row) !== undefined && agrees(row)) > UNDERSTOOD;
  });
  // Beside scores, a column `draw` holds betting odds.
  const draw = scores && options.drawColumn === undefined ? undefined : drawColumnOf(games, sides);
  if (scores || result !== undefined) return { ...sides, scores, result, draw };
  const wins = pairWithStem(STEMS.wins, sides, columnPairs);
  if (wins) return { ...sides, wins, draw };
  // Reading it gives the error that names the line and the value.
  return candidates.length > 0 ? { ...sides, result: candidates[0] } : undefined;
}

/** Without a header: two names, then a weight or a result; or two names and two scores, in any order. */
function layoutOfCells(games: GameTable, sample: readonly Row[]): GameLayout | undefined {
  const all = Array.from({ length: widthOf(games.table) }, (_, column) => column);
  if (sample.some((row) => !row[1])) return undefined;
  if (sample.some((row) => row.some(isChain))) return undefined;
  if (all.length === 2) return { names: [0, 1], winnerFirst: true };
  const mostly = (column: number, passes: (cell: string, row: Row) => boolean) => shareOf(sample, column, passes) > 0.5;
  const numbers = all.filter((column) => mostly(column, isNumber));
  const isResult = (cell: string, row: Row) =>
    parseScore(cell) !== undefined || isDrawWord(cell) || row.indexOf(cell) < row.lastIndexOf(cell);
  const result = all.findLast((column) => !numbers.includes(column) && mostly(column, isResult));
  const isDate = (column: number) => mostly(column, (cell) => /^\d+[-/.]\d+[-/.]\d+/.test(cell));
  const names = all.filter((column) => !numbers.includes(column) && column !== result && !isDate(column));
  if (names.length !== 2) return undefined;
  const sides: Sides = { names: [names[0], names[1]] };
  if (games.options.scoreColumns ?? games.options.resultColumn) return sidesLayout(games, sides, []);
  if (result !== undefined) return numbers.length === 0 ? { ...sides, result } : undefined;
  if (numbers.length === 2) return { ...sides, scores: [numbers[0], numbers[1]] };
  const isWeight = (cell: string) => !/^(0|0\.5|-1)$/.test(cell);
  const hasWeights = numbers.length === 1 && numbers[0] > names[1] && shareOf(sample, numbers[0], isWeight) === 1;
  return hasWeights || numbers.length === 0 ? { ...sides, winnerFirst: true } : undefined;
}
