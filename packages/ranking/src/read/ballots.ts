import { shown } from "@feedarc/graph-core/internal";
import { ContestBuilder } from "../contests.js";
import { type BallotLayout, gridPartsOf } from "./ballot-layout.js";
import { countColumnOf, nameOf, type Reading, type Sheet } from "./cells.js";
import { isUnranked, placeIn } from "./rank-columns.js";
import { askedColumn, rowWeights, weightColumnsOf } from "./weights.js";

/** Names from the best to the worst, with those that are tied together. */
export type Tiers = string[][];

export const listedTwice = (name: string): string => `${shown(name)} is twice on this ballot. Keep one of the two.`;

/** The first name that a ballot repeats. */
export function repeatedIn(tiers: Tiers): string | undefined {
  const seen = new Set<string>();
  return tiers.flat().find((name) => seen.size === seen.add(name).size);
}

export function readBallots(sheet: Sheet, layout: BallotLayout): Reading {
  const { table, options } = sheet;
  const { kind, columns } = layout;
  const builder = new ContestBuilder("ballots");
  const count = countColumnOf(sheet);
  const weight = askedColumn(sheet, weightColumnsOf(sheet)[0] ?? (options.weighted ? count : undefined));
  const { weightOf, repeatsOf, words } = rowWeights(sheet, weight, count);
  if (kind === "ranks") for (const name of candidatesOf(sheet, columns)) builder.entrant(name);
  let skipped = 0;
  for (const [row, tiers] of ballotsIn(sheet, layout)) {
    const repeated = repeatedIn(tiers);
    if (repeated !== undefined) throw table.error(listedTwice(repeated), table.lines[row]);
    const numbered = tiers.map((tied) => tied.map((name) => builder.entrant(name)));
    if (tiers.length === 0) skipped++;
    else builder.addBallot(options.reverse ? numbered.reverse() : numbered, weightOf(row), repeatsOf(row));
  }
  const [first, second, third] = columns.map((column) => nameOf(table, column));
  const span = `${first} to ${nameOf(table, columns[columns.length - 1])}`;
  const description = {
    choices: `a ballot in each row, with choices in ${span}`,
    ranks: `a ballot in each row, with ranks in ${span}, ${options.reverse ? "highest" : "lowest"} best`,
    list: `a ballot in each row, listed in ${first}`,
    marks: `a ballot for each ${first}, with ${second} ranked by ${third}`,
  }[kind];
  return { contests: builder.build(), description: description + words, skipped };
}

function candidatesOf({ table }: Sheet, columns: readonly number[]): string[] {
  const names = columns.map((column) => (table.header ? gridPartsOf(nameOf(table, column)).row : String(column + 1)));
  const repeated = repeatedIn([names]);
  if (repeated !== undefined) throw table.error(`two columns are named ${shown(repeated)}. Give each candidate one.`);
  const prefix = /^rank(ing)?[ _:.-]+/i;
  return names.every((name) => prefix.test(name)) ? names.map((name) => name.replace(prefix, "")) : names;
}

/** Each ballot with its row. */
function* ballotsIn(sheet: Sheet, { kind, columns, isGuessed }: BallotLayout): Iterable<[number, Tiers]> {
  const { table, chosen } = sheet;
  const rows = [...table.rows.keys()].filter((row) => chosen[row]);
  const cellAt = (row: number, column: number): string => table.rows[row][column] ?? "";
  const markAt = (row: number, column: number, name: string): Mark[] => {
    const cell = cellAt(row, column);
    if (isUnranked(cell) || (kind === "marks" && /^(\\N|dn[fsq]|dsq|ret)$/i.test(cell))) return [];
    const place = placeIn(cell);
    if (isGuessed && (place < 1 || place > columns.length)) {
      const fault = `the rank ${shown(cell)} of ${shown(name)} is not from 1 to ${columns.length}`;
      throw table.error(`${fault}. Correct it, or pass --layout ranks to allow any number.`, table.lines[row]);
    }
    if (!Number.isNaN(place)) return [{ name, place }];
    const isRepeated = cell.split(/[,;]/).every((part) => !Number.isNaN(placeIn(part.trim())));
    const unknown = `the rank ${shown(cell)} of ${shown(name)} is unknown. Write a number, or leave it empty.`;
    throw table.error(isRepeated ? listedTwice(name) : unknown, table.lines[row]);
  };
  if (kind === "marks") {
    const voters = new Map<string, { row: number; marks: Mark[] }>();
    for (const row of rows) {
      const [voter, name] = [cellAt(row, columns[0]), cellAt(row, columns[1])];
      const ballot = voters.get(voter) ?? { row, marks: [] };
      if (ballot.marks.some((mark) => mark.name === name)) throw table.error(listedTwice(name), table.lines[row]);
      ballot.marks.push(...markAt(row, columns[2], name));
      voters.set(voter, ballot);
    }
    for (const { row, marks } of voters.values()) yield [row, tiersOf(marks)];
  } else if (kind === "ranks") {
    const names = candidatesOf(sheet, columns);
    for (const row of rows) yield [row, tiersOf(columns.flatMap((column, i) => markAt(row, column, names[i])))];
  } else if (kind === "list") {
    const cells = rows.map((row) => cellAt(row, columns[0]));
    const separator = [">", ";", "|"].find((mark) => cells.some((cell) => cell.includes(mark))) ?? ",";
    for (const [i, row] of rows.entries()) yield [row, listIn(cells[i], separator)];
  } else {
    const known = new Set(table.rows.flatMap((row) => columns.map((column) => row[column])));
    const isChoice = (cell = ""): boolean => !isUnranked(cell) || /^none$/i.test(cell);
    for (const row of rows) {
      const cells = columns.map((column) => cellAt(row, column)).filter(isChoice);
      yield [row, cells.map((cell) => tiedIn(cell, known))];
    }
  }
}

interface Mark {
  name: string;
  place: number;
}

function tiersOf(marks: readonly Mark[]): Tiers {
  const tiers = new Map<number, string[]>();
  for (const { name, place } of marks.toSorted((a, b) => a.place - b.place)) {
    tiers.set(place, [...(tiers.get(place) ?? []), name]);
  }
  return [...tiers.values()];
}

/** A list from JSON is kept in its cell as JSON. */
function jsonList(cell: string): unknown[] | undefined {
  try {
    return cell.startsWith("[") ? JSON.parse(cell) : undefined;
  } catch {
    return undefined;
  }
}

const parted = (text: string, separator: string | RegExp): string[] =>
  text
    .split(separator)
    .map((part) => part.trim())
    .filter(Boolean);

const listIn = (cell: string, separator: string): Tiers =>
  jsonList(cell)?.map((tied) => [tied].flat().map(String)) ?? parted(cell, separator).map((tied) => parted(tied, "="));

/** A cell holds a tie if its parts are candidates elsewhere in the table. */
function tiedIn(cell: string, known: ReadonlySet<string>): string[] {
  const parts = parted(cell, /[=;,|]/);
  return jsonList(cell)?.map(String) ?? (parts.length > 1 && parts.every((part) => known.has(part)) ? parts : [cell]);
}
