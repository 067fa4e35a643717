// From a table to its games or ballots.
import { counted, type OnNotice } from "@feedarc/graph-core/internal";
import { isNumber, type Table } from "@feedarc/io-formats/internal";
import type { ReadResultsOptions } from "../options.js";
import { type BallotLayout, ballotLayoutOf } from "./ballot-layout.js";
import { readBallots } from "./ballots.js";
import { describeColumns, isMissing, type Reading, type Sheet, widthOf } from "./cells.js";
import { matchingRows } from "./conditions.js";
import { arcLayoutOf, type GameLayout, gameLayoutOf } from "./game-layout.js";
import { readGames } from "./games.js";

const GAME_OPTIONS = [
  "winnerColumn",
  "loserColumn",
  "targetColumn",
  "sideColumns",
  "scoreColumns",
  "resultColumn",
] as const;

export const namesGameColumns = (options: ReadResultsOptions): boolean =>
  GAME_OPTIONS.some((name) => options[name] !== undefined);

export function layoutOf(sheet: Sheet): GameLayout | BallotLayout | undefined {
  const { layout, ballotColumns } = sheet.options;
  if (layout === "choices" || layout === "ranks" || ballotColumns !== undefined) return ballotLayoutOf(sheet);
  const games = gameLayoutOf(sheet);
  return games ?? (layout === "games" || namesGameColumns(sheet.options) ? undefined : ballotLayoutOf(sheet));
}

/** Square with numbers in it, and labelled alike both ways or else with nothing on the diagonal. */
export function isMatrix(table: Table): boolean {
  const rows = table.header ? [table.header, ...table.rows] : table.rows;
  const isCell = (cell: string): boolean => isNumber(cell) || isMissing(cell) || /^x$/i.test(cell);
  if (rows.length < 2 || rows.length > 2 * widthOf(table) + 2) return false;
  const heads = new Set(rows[0]);
  const labelled = rows.slice(1).filter((row) => heads.has(row[0]) && row.slice(1).every(isCell));
  const isDistinct = new Set(labelled.map((row) => row[0])).size === labelled.length;
  const hasLabels = isDistinct && labelled.length > Math.max(1, (rows.length - 1) / 2);
  if (hasLabels && (!isNumber(rows[0][0]) || rows.slice(1).every((row, i) => !Number(row[i + 1])))) return true;
  const body = rows[0].every(isCell) ? rows : rows.slice(1);
  const margin = Number(body.some((row) => !isCell(row[0])));
  const isEmptyAt = (row: string[], i: number) => !Number(row[i + margin]);
  return (
    body.length > 1 &&
    body.every((row, i) => row.length === body.length + margin && row.slice(margin).every(isCell) && isEmptyAt(row, i))
  );
}

export function readSheet(table: Table, options: ReadResultsOptions, notice: OnNotice): Reading & { excluded: number } {
  if (table.rows.length === 0) throw table.error("there are no results in it.");
  const chosen = matchingRows(table, options.where ?? [], "all", notice);
  if (!chosen.includes(1)) throw table.error(`the conditions leave none of its ${counted(chosen.length, "row")}.`);
  const sheet: Sheet = { table, chosen, options, notice };
  const layout = layoutOf(sheet) ?? arcLayoutOf(sheet);
  if (!layout) {
    throw table.error(
      `cannot tell who won. ${describeColumns(table)} Pass --winner-column and --loser-column; or --side-columns ` +
        "with --score-columns or --result-column; or --layout matrix, choices or ranks.",
    );
  }
  if ("kind" in layout && options.keepWhere?.length) throw table.error(notFor("--keep-where", "ballots"));
  const reading = "kind" in layout ? readBallots(sheet, layout) : readGames(sheet, layout);
  return { ...reading, excluded: chosen.length - chosen.reduce((sum, isChosen) => sum + isChosen, 0) };
}

export const notFor = (flag: string, what: string): string => `${flag} does not apply to ${what}. Leave it out.`;
