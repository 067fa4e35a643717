// Chooses the source and the target column as a pair, and says so where the file leaves the choice open.
import type { Collector } from "../input/collector.js";
import { isWhole } from "../input/numbers.js";
import type { Report } from "../input/report.js";
import { shown } from "../printable.js";
import { columnFor, isIndexName, plainName } from "./column-names.js";
import { countsRows, isNumeric, mostly, profileOf, sharedPart } from "./column-profile.js";
import { type Column, type Ends, isNamed, isUsual, type Reading, readingsOf, rivalOf } from "./readings.js";

/** Pairs grow with the square of the columns, so beyond this many only the ones with telling names compete. */
const COMPETING_COLUMNS = 30;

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
  const arcs = (each: Ends) => `from ${columnName(names, each.source)} to ${columnName(names, each.target)}`;
  if (isUsual(best) && !rival) return;
  if (others.every(isWeight) && !isLopsided) {
    if (names.length === 0 || isNamed(best) || best.shares || columns[0].cells.length < 3) return;
    const text = `read arcs ${arcs(ends)}, which seem to share no name. --source-column and --target-column confirm them.`;
    const holdsSentences = columns.some(({ cells }) => mostly(cells, (cell) => cell.split(" ").length > 4));
    if (holdsSentences) report.guess("columns", text);
    else report.quiet.assume("columns", text);
    return;
  }
  const passedOver = rival && isNamed(rival) ? `, not ${arcs(rival)}` : "";
  const message = `read arcs ${arcs(ends)}${passedOver}. --source-column and --target-column choose others.`;
  const isObvious = isNamed(best) || (columns.slice(0, 2).every(isEnd) && others.every(isNumeric));
  if (rival || !isObvious || (names.length > 0 && isLopsided)) report.guess("columns", message);
  else report.guessQuietly("columns", message);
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
