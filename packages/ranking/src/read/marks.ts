// The one form of races, judges' scores, ranked ballots and benchmark tables: marks, each with a ballot, an entrant
// and a rank or a score. A ballot is some rows by some columns of the table, so long and wide tables differ only in that.

import { shown, shownList } from "@feedarc/graph-core/internal-text";
import { decimalMarkOf, isAmbiguous } from "@feedarc/io-formats/internal";
import { nameOf, sampleOf } from "@feedarc/io-formats/internal-games";
import { BallotBuilder, LAST } from "./ballot-builder.js";
import { groupedRows } from "./cells.js";
import { choicesIn } from "./choices.js";
import { isNoFinish, isNoMark, isUnranked, placeIn, scoreIn } from "./places.js";
import { isSummary } from "./rank-columns.js";
import type { Results, Sheet } from "./session.js";
import { ballotWeights } from "./weights.js";

export interface MarkLayout {
  /** What a cell holds. `ranks`: the lowest is best. `scores`: the highest. `choices`: a name. `list`: a whole order. */
  readonly holds: "ranks" | "scores" | "choices" | "list";
  /** The columns of those cells. */
  readonly columns: readonly number[];
  /** A ballot is a row, a column, or the rows that agree in these columns. */
  readonly by: "row" | "column" | readonly number[];
  /** The column that names a row's entrant, and the one that tells namesakes apart. */
  readonly entrant?: number;
  readonly id?: number;
  /** Or the entrant of each of `columns`. */
  readonly names?: readonly string[];
  /** Says how many voters cast a row, where no name or option does. */
  readonly count?: number;
  /** Or finds that number in a list. */
  readonly countMark?: RegExp;
  /** Only the numbers suggest that they are ranks. */
  readonly isGuessed?: boolean;
  /** False for races and tasks, which have starters and no voters. */
  readonly isVote?: boolean;
}

interface Ballot {
  rows: readonly number[];
  /** Indices into the layout's columns. */
  slots: readonly number[];
}

export function readMarks(sheet: Sheet, layout: MarkLayout): Results {
  const { table, used } = sheet;
  const { holds, columns, by, entrant, id, isVote } = layout;
  for (const column of [...columns, ...(typeof by === "string" ? [] : by), entrant, id]) used.add(column ?? -1);
  const builder = new BallotBuilder(sheet);
  const rows = rowsOf(sheet, layout);
  const groups = typeof by === "string" ? undefined : groupedRows(table.rows, rows, by);
  const slots = [...columns.keys()];
  function* ballots(): Iterable<Ballot> {
    if (groups) for (const group of groups) yield { rows: group, slots };
    else if (by === "row") for (const row of rows) yield { rows: [row], slots };
    else for (const slot of slots) yield { rows, slots: [slot] };
  }
  const { weightOf, repeatsOf, words, isWeighted } = ballotWeights(sheet, layout, groups);
  const codes: string[] = [];
  const hasNames = holds === "choices" || holds === "list";
  const mark = hasNames ? choicesIn(sheet, layout, builder) : valuesIn(sheet, layout, builder, ballots(), codes);
  for (const { rows, slots } of ballots()) {
    markAll(rows, slots, mark);
    builder.close(weightOf(rows[0]), repeatsOf(rows[0]));
  }
  if (codes.length > 0) {
    sheet.account.assume(
      "no-finish",
      `those with ${shownList(codes.sort(), 8)} tie for last. To leave them out, use --where or empty those cells.`,
    );
  }
  return builder.finish(describe(sheet, layout) + words, {
    isVote,
    isWeighted,
    mayRunTogether: groups !== undefined && (holds === "scores" || !isVote),
  });
}

function markAll(
  rows: Ballot["rows"],
  slots: Ballot["slots"],
  mark: (row: number, slot: number, position: number) => void,
): void {
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j < slots.length; j++) mark(rows[i], slots[j], i * slots.length + j);
  }
}

/** The chosen rows, without totals and without those that name no entrant or no ballot. */
function rowsOf({ table, chosen, report, account }: Sheet, { holds, columns, by, entrant }: MarkLayout): number[] {
  const hasNumbers = holds === "ranks" || holds === "scores";
  const labels =
    typeof by !== "string"
      ? [...by, entrant ?? 0]
      : hasNumbers && !columns.includes(entrant ?? 0)
        ? [entrant ?? 0]
        : [];
  const rows: number[] = [];
  const lineOf = (row: number): string[] => [`${report.unit} ${table.lines[row]}`];
  for (let row = 0; row < chosen.length; row++) {
    if (!chosen[row]) continue;
    const cells = table.rows[row];
    if (labels.some((column) => isSummary(cells[column])))
      report.leaveOut("totals", "row(s) of totals or means", lineOf(row));
    else if (entrant !== undefined && isNoMark(cells[entrant] ?? "")) {
      const hasValue = !cells[entrant] && columns.some((column) => cells[column]);
      if (hasValue) report.unread("no-entrant", `row(s) with nothing in ${shown(nameOf(table, entrant))}`, lineOf(row));
      else account.leaveOut("no-entrant", "row(s) naming no entrant", lineOf(row));
    } else if (typeof by !== "string" && by.every((column) => !cells[column])) {
      report.unread("no-ballot", `row(s) with nothing in ${shown(nameOf(table, by[0]))}. Fill it in`, lineOf(row));
    } else rows.push(row);
  }
  return rows;
}

/** Returns what marks a cell that holds a rank or a score. It adds the codes that it meets, such as DNF, to `codes`. */
function valuesIn(
  sheet: Sheet,
  layout: MarkLayout,
  builder: BallotBuilder,
  ballots: Iterable<Ballot>,
  codes: string[],
) {
  const { table, options, account } = sheet;
  const { holds, columns, names, entrant = 0, id, isGuessed } = layout;
  const entrants = names?.map((name) => builder.entrant(name));
  const nameAt = (row: number, slot: number): string => names?.[slot] ?? table.rows[row][entrant];
  const sampled = [...new Set(sampleOf(table).flatMap((cells) => columns.map((column) => cells[column] ?? "")))];
  const decimal = options.decimal ?? decimalMarkOf(sampled) ?? (table.semicolons ? "comma" : undefined);
  const most = names?.length ?? table.rows.length;
  const places = new Map<string, number>();
  const unranked =
    holds === "ranks" && !options.reverse ? unrankedValue(sheet, layout, ballots, sampled, most) : undefined;

  const placeOf = (cell: string, row: number, slot: number): number => {
    const error = (fault: string) =>
      table.error(
        `the ${holds.slice(0, -1)} ${shown(cell)} of ${shown(nameAt(row, slot))} ${fault}.`,
        table.lines[row],
      );
    if (isUnranked(cell) || (holds === "scores" && cell === "\\N")) return Number.NaN;
    if (decimal === undefined && cell.includes(",") && isAmbiguous(cell)) {
      throw error("could have a decimal comma. Pass --decimal point or --decimal comma");
    }
    let value = scoreIn(cell, decimal);
    if (Number.isNaN(value) && holds === "ranks") {
      // A form lists all the ranks that a voter ticked for one candidate.
      const ticked = cell.split(/[,;]\s*/).map(placeIn);
      value = Number.isNaN(placeIn(cell)) ? (options.reverse ? Math.max : Math.min)(...ticked) : placeIn(cell);
      if (ticked.length > 1 && value)
        sheet.report.assume("marked-twice", `of several ranks in a cell, as in ${shown(cell)}, the highest counts.`);
    }
    if (Number.isNaN(value) && isNoFinish(cell, holds === "ranks" && !isGuessed)) {
      codes.push(cell);
      return LAST;
    }
    if (!Number.isFinite(value)) throw error("is unknown. Write a number or DNF, or leave it empty");
    if (value === unranked) return Number.NaN;
    if (isGuessed && (value < 0 || value > most)) {
      throw error(`is not from 1 to ${most}. Correct it, or pass --layout ranks to allow any number`);
    }
    return holds === "scores" ? -value : value;
  };
  return (row: number, slot: number): void => {
    const cells = table.rows[row];
    const cell = cells[columns[slot]] ?? "";
    let place = places.get(cell);
    if (place === undefined) {
      place = placeOf(cell, row, slot);
      if (places.size < 1e6) places.set(cell, place);
    }
    if (Number.isNaN(place)) {
      if (typeof layout.by !== "string")
        account.leaveOut("no-mark", `row(s) without a ${holds.slice(0, -1)}`, [nameAt(row, slot)]);
    } else if (entrants) builder.mark(entrants[slot], place);
    else
      builder.mark(
        id === undefined ? builder.entrant(cells[entrant]) : builder.entrant(cells[id], cells[entrant]),
        place,
      );
  };
}

/**
 * The number that says "not ranked" among ranks: a lone negative one such as -1, or else 0, unless each ballot counts
 * from it, with a 0, and a 1 only after a single 0.
 */
function unrankedValue(
  { table, report }: Sheet,
  { columns }: MarkLayout,
  ballots: Iterable<Ballot>,
  sampled: string[],
  most: number,
): number | undefined {
  const values = sampled.map((cell) => scoreIn(cell));
  const [negative, ...others] = values.filter((value) => value < 0);
  // Times, errors and strokes under par are no ranks.
  if (others.length > 0 || values.some((value) => value % 0.5 > 0 || value > most)) return undefined;
  if (negative !== undefined) {
    if (values.includes(0) || !values.includes(1)) return undefined;
    report.assume(
      "zero-rank",
      `a rank of ${negative} means not ranked. If it is the best, read the ranks as scores, with --reverse.`,
    );
    return negative;
  }
  const isZero = (cell: string): boolean => cell.charCodeAt(0) === 48;
  if (!table.rows.some((cells) => cells.some(isZero))) return undefined;
  let hasZero = false;
  let countsFromZero = true;
  for (const { rows, slots } of ballots) {
    let [zeros, ones] = [0, 0];
    for (const row of rows) {
      for (const slot of slots) {
        const cell = table.rows[row][columns[slot]] ?? "";
        const digit = cell.length === 1 || cell[1] === "." ? cell.charCodeAt(0) - 48 : -1;
        if (digit === 0 && Number(cell) === 0) zeros++;
        else if (digit === 1) ones++;
      }
    }
    hasZero ||= zeros > 0;
    countsFromZero &&= ones === 0 || zeros === 1;
  }
  if (!hasZero) return undefined;
  const text = countsFromZero
    ? "the ranks count from 0, since every ballot has one. If 0 means not ranked, empty those cells."
    : "a rank of 0 means not ranked. If it is the best, read the ranks as scores, with --reverse.";
  report.assume("zero-rank", text);
  return countsFromZero ? undefined : 0;
}

function describe({ table, options }: Sheet, { holds, columns, by, entrant }: MarkLayout): string {
  const name = (column: number): string => nameOf(table, column);
  const span = [...new Set([columns[0], columns[columns.length - 1]])].map(name).join(" to ");
  if (holds === "list") return `a ballot in each row, listed in ${span}`;
  if (holds === "choices")
    return by === "row"
      ? `a ballot in each row, with choices in ${span}`
      : `a ballot in each of ${span}, from the top down`;
  const best = `${(holds === "scores") !== Boolean(options.reverse) ? "highest" : "lowest"} best`;
  if (by === "row") return `a ballot in each row, with ${holds} in ${span}, ${best}`;
  if (by === "column") return `a ballot in each of ${span}, with ${holds} for ${name(entrant ?? 0)}, ${best}`;
  return `a ballot for each ${by.map(name).join(" and ")}, with ${name(entrant ?? 0)} ranked by ${span}, ${best}`;
}
