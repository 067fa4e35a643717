// From a table to its games or ballots.

import { counted } from "@feedarc/graph-core/internal-text";
import { plainName, type Table } from "@feedarc/io-formats/internal";
import {
  arcLayoutOf,
  describeColumns,
  type GameLayout,
  gameLayoutOf,
  holdsNumbers,
  nameOf,
  sampleOf,
  widthOf,
} from "@feedarc/io-formats/internal-games";
import type { ReadResultsOptions } from "../options.js";
import { asksForBallots, ballotLayoutOf } from "./ballot-layout.js";
import { matchingRows } from "./conditions.js";
import { checkResults } from "./doubts.js";
import { readGames } from "./games.js";
import { longFlags, possibleLongLayout } from "./long-layout.js";
import { type MarkLayout, readMarks } from "./marks.js";
import { withoutRepeatedHeader } from "./repeated-header.js";
import { flagWith, notFor, type Results, type Session, type Sheet, sessionOf } from "./session.js";

const GAME_OPTIONS = [
  "winnerColumn",
  "loserColumn",
  "targetColumn",
  "sideColumns",
  "scoreColumns",
  "resultColumn",
] as const;
/** Numbers that say which row it is, or when. */
const NO_SCORE = /(^|[a-z])id$|^(|no|nr|row|index|unnamed0|key|year|season|round|week|day|month|time|timestamp)$|date/;
/** Rows enough to try a reading before it is advised. */
const TRIAL_ROWS = 5000;

export const namesGameColumns = (options: ReadResultsOptions): boolean =>
  GAME_OPTIONS.some((name) => options[name] !== undefined);

export function layoutOf(sheet: Sheet): GameLayout | MarkLayout | undefined {
  const { options, table } = sheet;
  const asksForGames = options.layout === "games" || namesGameColumns(options);
  if (!asksForBallots(options)) return gameLayoutOf(sheet) ?? (asksForGames ? undefined : ballotLayoutOf(sheet));
  if (namesGameColumns(options) && options.layout === undefined && options.ballotColumns === undefined) {
    throw table.error("some flags name the columns of games, and others those of ballots. Keep one kind.");
  }
  return ballotLayoutOf(sheet);
}

/** The table with all rows chosen, except where its header comes again, as when files were joined. */
export function sheetOf(whole: Table, session: Session): Sheet {
  const table = withoutRepeatedHeader(whole, session.report);
  return { ...session, table, chosen: new Uint8Array(table.rows.length).fill(1), used: new Set() };
}

export function readSheet(whole: Table, session: Session): Results {
  const sheet = sheetOf(whole, session);
  const { table, options, chosen, account } = sheet;
  if (table.rows.length === 0) {
    const isUnknown = table.header !== undefined && !gameLayoutOf(sheet);
    throw table.error(
      `there are no results in it.${isUnknown ? " If its one row is a result, pass --no-header." : ""}`,
    );
  }
  chosen.set(matchingRows(sheet, options.where ?? [], "all"));
  const excluded = chosen.length - chosen.reduce((sum, isChosen) => sum + isChosen, 0);
  if (excluded === chosen.length)
    throw table.error(`the conditions leave none of its ${counted(chosen.length, "row")}.`);
  account.leaveOut("where", "row(s) not chosen by --where", [], excluded);
  const recognised = layoutOf(sheet);
  const layout = recognised ?? (asksForBallots(options) ? undefined : arcLayoutOf(sheet));
  if (!layout) throw table.error(`cannot tell who won. ${describeColumns(table)} ${adviceOn(sheet)}`);
  if ("holds" in layout && options.keepWhere?.length) throw table.error(notFor("--keep-where", "ballots"));
  if (!recognised && !("holds" in layout) && !options.reverse) {
    const [winner, loser] = layout.names.map((column) => nameOf(table, column));
    account.assume("direction", `${winner} is the winner, and ${loser} the loser. --reverse turns that round.`);
  }
  const results = "holds" in layout ? readMarks(sheet, layout) : readGames(sheet, layout);
  accountForColumns(sheet, recognised === undefined);
  return { ...results, excluded };
}

/** Whether the first rows can be read with these options, and leave nothing unread. */
function passes({ table, options }: Sheet, change: ReadResultsOptions): boolean {
  const session = sessionOf({ decimal: options.decimal, weight: "games", ...change });
  try {
    const first = { ...table, rows: table.rows.slice(0, TRIAL_ROWS) };
    const sheet = sheetOf(first, session);
    const layout = layoutOf(sheet);
    if (!layout || !("holds" in layout)) return false;
    checkResults(readMarks(sheet, layout), session);
    return session.report.reading.complete;
  } catch {
    return false;
  }
}

/** The flags of a long form that the cells allow, if reading by them passes. */
function longAdvice(sheet: Sheet, value?: number): string | undefined {
  const long = possibleLongLayout(sheet.table, value);
  if (!long) return undefined;
  const numbered = (columns: readonly number[]): string => columns.map((column) => column + 1).join();
  const ballot = { ballotBy: numbered(long.by as number[]), entrantColumn: numbered([long.entrant ?? 0]) };
  const mark = { [long.holds === "ranks" ? "rankColumn" : "scoreColumn"]: numbered(long.columns) };
  return passes(sheet, { ...ballot, ...mark }) ? longFlags(sheet.table, long) : undefined;
}

function adviceOn(sheet: Sheet): string {
  const sample = sampleOf(sheet.table);
  const isWide =
    Array.from({ length: widthOf(sheet.table) }).filter((_, column) => holdsNumbers(sample, [column])).length > 1;
  const hasLabels = new Set(sample.map(([label]) => label)).size === sample.length && !holdsNumbers(sample, [0]);
  const long = isWide && hasLabels ? undefined : longAdvice(sheet);
  const ways = [
    long && `If each row is one entrant's mark, pass ${long}.`,
    isWide &&
      hasLabels &&
      passes(sheet, { layout: "scores", transpose: true }) &&
      "If each column scores the rows, pass --layout scores --transpose.",
    isWide && !long && passes(sheet, { layout: "scores" }) && "If each row scores the columns, pass --layout scores.",
  ].filter(Boolean);
  return [
    ...ways,
    ways.length > 0 && "The highest score wins, and the lowest rank; --reverse turns either round.",
    "For games, name --winner-column and --loser-column, or --side-columns with --score-columns or --result-column.",
    !long && "For races and the like, name --ballot-by, --entrant-column, and --rank-column or --score-column.",
  ]
    .filter(Boolean)
    .join(" ");
}

/** Names the columns that got no role. Where only the names of two columns said who won, numbers beside them may say more. */
function accountForColumns(sheet: Sheet, isEdgeList: boolean): void {
  const { table, used, report, account, chosen } = sheet;
  const sample = sampleOf(table);
  const width = widthOf(table);
  const unused = Array.from({ length: width }, (_, column) => column).filter(
    (column) => !used.has(column) && sample.some((cells) => cells[column]),
  );
  const isScore = (column: number): boolean =>
    holdsNumbers(sample, [column]) && !NO_SCORE.test(plainName(nameOf(table, column)));
  const scores = unused.filter(isScore);
  const names = (columns: number[]): string[] => columns.map((column) => nameOf(table, column));
  if (isEdgeList && scores.length > 0) {
    const long = longAdvice(sheet, scores[0]);
    const remedy = `To weigh each win, pass ${flagWith("--weight", names(scores)[0])}${long ? `. If they are points that one gave the other, pass ${long}` : ""}`;
    report.unread("unused-scores", `column(s) of numbers that went unused. ${remedy}`, names(scores), scores.length);
  }
  const others = [...(isEdgeList ? [] : scores), ...unused.filter((column) => !scores.includes(column))];
  account.leaveOut("unused-columns", "column(s) that the layout does not use", names(others), others.length);
  const longer = table.lines.filter((_, row) => chosen[row] && table.rows[row]?.length > width);
  const text =
    "row(s) with more cells than the header has. Name those columns, or quote a name that holds the delimiter";
  report.unread(
    "extra-cells",
    text,
    longer.slice(0, 5).map((line) => `${report.unit} ${line}`),
    longer.length,
  );
}
