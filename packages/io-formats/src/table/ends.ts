// Chooses the source and the target column as a pair, by their names and by their values:
// the two ends of real arcs draw on the same names.
import type { Collector } from "../input/collector.js";
import { isWhole } from "../input/numbers.js";
import type { Report } from "../input/report.js";
import { shown } from "../printable.js";
import { columnFor, isIndexName, isMeasureName, type Naming, namingOf, plainName } from "./column-names.js";
import { countsRows, isNumeric, type Profile, profileOf, sharedPart } from "./column-profile.js";

export interface Ends {
  source: number;
  target: number;
}

interface Column extends Profile {
  place: number;
  name: string;
}

interface Reading extends Ends {
  naming: Naming;
  shares: boolean;
  sharesText: boolean;
  score: number;
}

/** Pairs grow with the square of the columns, so beyond this many only the ones with telling names compete. */
const COMPETING_COLUMNS = 30;

// The scores are spaced so that a usual pair of names beats shared words, which beat any vaguer names,
// and so that shared numbers, which small counts have by chance, only break ties.
const NAMING_SCORE: Record<Naming, number> = {
  standard: 4.5,
  pair: 4,
  roles: 2.4,
  vague: 1.4,
  twins: 1,
  one: 0.3,
  none: 0,
};
const SHARED_TEXT = 2.5;
const SHARED_NUMBERS = 1;
const UNLIKE_KINDS = 1.5;
const KIND_PENALTY = { empty: 3, flag: 4, date: 4.2, year: 1.8, fraction: 2, whole: 0, text: 0 };
/** A reading that scores within this of the best is worth a notice. */
const CLOSE = 1.5;

export const columnName = (names: string[], column: number): string =>
  names[column] ? shown(names[column]) : `column ${column + 1}`;

/** The column that a flag names, or numbers from 1. */
export function findColumn(names: string[], span: number, flag: string, wanted: string, { report }: Collector): number {
  const exact = names.indexOf(wanted);
  const named = exact >= 0 ? exact : names.findIndex((name) => name && plainName(name) === plainName(wanted));
  if (named >= 0) return named;
  if (isWhole(wanted) && Number(wanted) >= 1 && Number(wanted) <= span) return Number(wanted) - 1;
  const choices = names.some(Boolean) ? `one of ${names.filter(Boolean).map(shown).join(", ")}, or ` : "";
  throw report.error(`there is no column ${shown(wanted)}. Give ${flag} ${choices}a number from 1 to ${span}.`, 0);
}

/** The row numbers of pandas and R. Two blank names side by side are the levels of an index, which are ends. */
function isRowIndex(column: Column, columns: Column[]): boolean {
  if (column.name === "") return column === columns[0] && column.kind === "whole" && Boolean(columns[1]?.name);
  return (
    isIndexName(column.name) &&
    column.kind === "whole" &&
    (column.values.size === column.cells.length || !/^index$/i.test(column.name))
  );
}

function penaltyOf(column: Column, naming: Naming): number {
  if (naming === "standard" && column.kind !== "date") return 0;
  if (isNumeric(column) && isMeasureName(column.name)) return 3;
  const isOwnKey = /(id|key|no|nr|number)$/i.test(column.name) && countsRows(column);
  return KIND_PENALTY[column.kind] + (isOwnKey ? 0.5 : 0);
}

function readingOf(left: Column, right: Column, isLeading: boolean): Reading {
  const { naming, reversed } = namingOf(left.name, right.name);
  const shared = sharedPart(left, right);
  const sharesText = shared > 0 && left.kind === "text" && right.kind === "text";
  const isTelling = isLeading || naming !== "none" || (right.place === left.place + 1 && shared >= 0.5);
  let score = NAMING_SCORE[naming] - Math.max(penaltyOf(left, naming), penaltyOf(right, naming));
  if (sharesText)
    score +=
      SHARED_TEXT + 0.1 * shared + 0.3 * Math.min(1, (left.values.size + right.values.size) / left.cells.length / 2);
  else if (shared > 0 && isTelling) score += left.kind === "date" || left.kind === "year" ? 0.25 : SHARED_NUMBERS;
  else if (isNumeric(left) !== isNumeric(right) && naming !== "standard") score -= UNLIKE_KINDS;
  score -= 0.01 * Math.min(10, left.place + right.place) + 0.0001 * right.place;
  const [source, target] = reversed ? [right.place, left.place] : [left.place, right.place];
  return { source, target, naming, shares: shared > 0, sharesText, score };
}

function readingsOf(columns: Column[]): Reading[] {
  const readings = columns.flatMap((left, i) =>
    columns.slice(i + 1).map((right, gap) => readingOf(left, right, i + gap === 0)),
  );
  return readings.sort((a, b) => b.score - a.score);
}

/** Without names, the ends come first, unless a date or the row's number stands there, or other columns share words. */
function unnamedEnds(columns: Column[], readings: Reading[]): Ends {
  const [first, second, third] = columns;
  if (sharedPart(first, second) > 0) return { source: first.place, target: second.place };
  const linked = readings.find((reading) => reading.sharesText);
  if (linked) return linked;
  const isAside = first.kind === "date" || (countsRows(first) && second.kind === "text");
  const [source, target] = isAside && second.kind === third.kind ? [second, third] : [first, second];
  return { source: source.place, target: target.place };
}

const isNamed = ({ naming }: Reading): boolean => NAMING_SCORE[naming] >= NAMING_SCORE.vague;

/** The reading that comes nearest to the best, by its names, by its values or by both. */
function rivalOf([best, ...others]: Reading[]): Reading | undefined {
  const isApart = (each: Ends) => ![best.source, best.target].some((end) => end === each.source || end === each.target);
  const rivals = others.filter(
    (each) =>
      each.score > best.score - CLOSE ||
      (isNamed(each) && (best.naming !== "standard" || (each.naming === "pair" && isApart(each)))) ||
      (each.sharesText && !best.shares && each.naming !== "twins"),
  );
  return rivals.find((each) => isNamed(each) && isApart(each)) ?? rivals[0];
}

/** The choice is a guess unless a usual pair of names makes it, or the other columns are weights. */
function noteChoice(ends: Ends, readings: Reading[], columns: Column[], names: string[], report: Report): void {
  const [best] = readings;
  const isEnd = ({ place }: Column) => place === ends.source || place === ends.target;
  const others = columns.filter((column) => !isEnd(column));
  const isWeight = (column: Column) =>
    names.length > 0 ? columnFor("weight", [column.name]) === 0 : column.place > ends.target && isNumeric(column);
  // Names beside amounts are more likely a list of nodes than of arcs.
  const isLopsided = !isNamed(best) && !best.shares && columns.filter(isEnd).filter(isNumeric).length === 1;
  const rival = rivalOf(readings);
  const isUsual = NAMING_SCORE[best.naming] >= NAMING_SCORE.pair && !rival;
  if (isUsual || (others.every(isWeight) && !isLopsided)) return;
  const arcs = (each: Ends) => `from ${columnName(names, each.source)} to ${columnName(names, each.target)}`;
  const passedOver = rival && isNamed(rival) ? `, not ${arcs(rival)}` : "";
  const message = `read arcs ${arcs(ends)}${passedOver}. --source-column and --target-column choose others.`;
  report.guess(message);
  if (rival || (names.length > 0 && isLopsided) || (!isNamed(best) && !others.every(isNumeric))) report.notice(message);
}

/**
 * `names` is empty for a table without a header, and `rows` are some of its first. Columns count from 0.
 * Where the file leaves the choice open, it is recorded as a guess.
 */
export function chooseEnds(names: string[], rows: string[][], collector: Collector): Ends {
  const { options, report } = collector;
  const span = rows.reduce((most, row) => Math.max(most, row.length), names.length);
  const find = (flag: string, wanted?: string) => (wanted ? findColumn(names, span, flag, wanted, collector) : -1);
  const source = find("--source-column", options.sourceColumn);
  const target = find("--target-column", options.targetColumn);
  if (source >= 0 && source === target)
    throw report.error("--source-column and --target-column name the same column.", 0);
  if (source >= 0 && target >= 0) return { source, target };

  const given = Math.max(source, target);
  const isTelling = (name = "") => columnFor("source", [name]) === 0 || columnFor("target", [name]) === 0;
  const used = Array.from({ length: span }, (_, place) => place)
    .filter((place) => place < COMPETING_COLUMNS || place === given || isTelling(names[place]))
    .filter((place) => place === given || names[place] || rows.some((row) => row[place]))
    .slice(0, 2 * COMPETING_COLUMNS)
    .map((place): Column => ({ ...profileOf(rows, place), place, name: names[place] ?? "" }));
  const unindexed = used.filter((column) => column.place === given || !isRowIndex(column, used));
  const columns = unindexed.length >= 2 ? unindexed : used;
  const around = (other: number): Ends => (source >= 0 ? { source, target: other } : { source: other, target });
  if (columns.length < 2) {
    const first = columns[0]?.place ?? 0;
    return given < 0 ? { source: first, target: first + 1 } : around(given + 1);
  }

  const readings = readingsOf(columns).filter((each) => given < 0 || each.source === given || each.target === given);
  const [best] = readings;
  let ends: Ends = best;
  if (given >= 0) ends = around(best.source === given ? best.target : best.source);
  else if (names.length === 0 && columns.length > 2) ends = unnamedEnds(columns, readings);

  noteChoice(ends, readings, columns, names, report);
  return { source: ends.source, target: ends.target };
}
