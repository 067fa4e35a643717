// The values of a column that says who won: a name, a side, a code or a score.
import { plainName } from "../table/column-names.js";
import type { Table } from "../table/records.js";
import { isMissing, nameOf, type Row, wordSet } from "./cells.js";
import type { Pair } from "./column-pairs.js";

export type Outcome = "first" | "second" | "draw" | "unplayed";

export interface Sides {
  /** The columns that are shown. */
  readonly names: Pair;
  /** The columns that tell namesakes apart. */
  readonly ids?: Pair;
  readonly markers?: Pair<string>;
}

const DRAWS = wordSet(
  "draw drawn drew tie tied d t x equal same both neither bothbad bothgood tiebothbad tievote bothbadvote " +
    "nopreference stalemate remis unentschieden empate nul",
);
const UNPLAYED = wordSet(
  "postponed ppd pp cancelled canceled canc abandoned aband aborted suspended void noresult nr nocontest nc " +
    "notplayed unplayed scheduled tbd tba bye v vs skip skipped ongoing",
);
const WINS = wordSet("win won w victory true yes");
const LOSSES = wordSet("loss lost lose l defeat false no");
/** A 0 under these names could be the first side as well as a loss of the first side. */
const NAMES_A_SIDE = /winner|choice|chosen|prefer|label|vote|selected/;
const SCORE = /^(\d{1,3}(?:[.,]5|½)?|½|1\/2)\s*[-–—−:]\s*(\d{1,3}(?:[.,]5|½)?|½|1\/2)(?![\d/:.-])/;

export const isUnplayed = (cell: string): boolean =>
  !(cell[0] >= "0" && cell[0] <= "9") &&
  (isMissing(cell) || /^[-–+*/:? ]+$/.test(cell) || UNPLAYED.has(plainName(cell)));

export const isDrawWord = (cell: string): boolean => cell === "=" || DRAWS.has(plainName(cell));

/** `2-1`, `½-½` or `2:1 (0:0)`. For `6-4 3-6 7-5` it is the sets. */
export function parseScore(cell: string): Pair | undefined {
  const points = (text: string): number => Number(text.replace(/1\/2|½|,5/, ".5"));
  const scoreOf = (text: string): Pair | undefined => {
    const found = SCORE.exec(text);
    return found ? [points(found[1]), points(found[2])] : undefined;
  };
  const sets = cell
    .replace(/\(.*?\)/g, "")
    .trim()
    .split(/,?\s+/)
    .map(scoreOf);
  if (sets.length < 2 || !sets[0] || !sets[1]) return scoreOf(cell);
  const setsWon = (side: number): number => sets.filter((set) => set && set[side] > set[1 - side]).length;
  return [setsWon(0), setsWon(1)];
}

export const outcomeOfScore = ([first, second]: Pair): Outcome =>
  first > second ? "first" : first < second ? "second" : "draw";

/** What numbers mean, given all that the column has: 1 and 2 for the sides, 1 and -1, or the first side's points. */
function numberCodes(values: Iterable<string>, columnName: string): Map<number, Outcome> {
  const numbers = new Set(
    Array.from(values, (value) => (value === "½" ? 0.5 : Number(value.replace(",", ".") || "x"))),
  );
  const codes = (second: number, draw: number) =>
    new Map<number, Outcome>().set(1, "first").set(second, "second").set(draw, "draw");
  if (numbers.has(0.5)) return codes(0, 0.5);
  if (numbers.has(-1)) return codes(-1, 0);
  if (numbers.has(2)) return codes(2, 0);
  return numbers.has(0) && NAMES_A_SIDE.test(columnName) ? new Map() : codes(0, 0.5);
}

function sideWords(table: Table, { names, markers }: Sides, side: 0 | 1): Set<string> {
  const marker = markers?.[side] ?? "";
  const stems = [plainName(nameOf(table, names[side])), side === 0 ? "first" : "second"];
  if (marker !== "") stems.push(marker, `${marker}team`, `model${marker}`, `team${marker}`, `player${marker}`);
  const words = stems.flatMap((stem) => ["", "win", "wins", "won", "vote", "isbetter"].map((end) => stem + end));
  const hasInitial = markers !== undefined && markers[0][0] !== markers[1][0] && markers[0] !== "team";
  const others = markers?.[0] === "home" ? [side === 0 ? "h" : "a"] : markers?.[0] === "1" ? ["ab"[side]] : [];
  return new Set([...words, ...(hasInitial ? [marker[0]] : []), ...others].filter((word) => !/^\d$/.test(word)));
}

/**
 * Reads a row's outcome, or undefined for a value that means nothing. `given` are the user's values for a win of the
 * first side, a win of the second and a draw.
 */
export function outcomesIn(table: Table, column: number, sides: Sides, given: readonly string[] = []) {
  const values = new Set(table.rows.map((row) => row[column] ?? ""));
  const numbers = given.length > 0 ? new Map() : numberCodes(values, plainName(nameOf(table, column)));
  const [firstWords, secondWords] = [sideWords(table, sides, 0), sideWords(table, sides, 1)];
  const codeOf = (value: string): Outcome | undefined => {
    if (given.includes(value)) return (["first", "second"] as const)[given.indexOf(value)] ?? "draw";
    const word = plainName(value);
    if (firstWords.has(word)) return "first";
    if (secondWords.has(word)) return "second";
    if (isUnplayed(value)) return "unplayed";
    if (isDrawWord(value)) return "draw";
    if (WINS.has(word)) return "first";
    if (LOSSES.has(word)) return "second";
    const score = parseScore(value.replace(/^[WLDT],? /, ""));
    if (score && /^[WLDT]/.test(value)) return codeOf(value[0]);
    return score ? outcomeOfScore(score) : numbers.get(value === "½" ? 0.5 : Number(value.replace(",", ".")));
  };
  const codes = new Map(Array.from(values, (value) => [value, codeOf(value)]));
  const sideNamed = (row: Row, same: (a: string, b: string) => boolean): Outcome | undefined => {
    const isSide = (side: 0 | 1) => [sides.names, sides.ids].some((pair) => pair && same(row[pair[side]], row[column]));
    return row[column] ? (isSide(0) ? "first" : isSide(1) ? "second" : undefined) : undefined;
  };
  const exactly = (row: Row) => sideNamed(row, (a, b) => a === b);
  const loosely = (row: Row) => sideNamed(row, (a = "", b) => a.toLowerCase() === b.toLowerCase());
  // Entrants may be called A or 1. So codes come first only where some value is a code and no name.
  const isCoded = table.rows.some((row) => /first|second/.test(codes.get(row[column]) ?? "") && !exactly(row));
  const hasNames = table.rows.some((row) => !codes.get(row[column] ?? "") && exactly(row));
  if (isCoded && !hasNames) return (row: Row) => codes.get(row[column] ?? "") ?? loosely(row);
  return (row: Row): Outcome | undefined => exactly(row) ?? codes.get(row[column] ?? "") ?? loosely(row);
}
