// Scores a pair of columns as the source and the target, by their names and by their values:
// the two ends of real arcs draw on the same names.
import { isMeasureName, type Naming, namingOf } from "./column-names.js";
import { countsRows, isNumeric, type Profile, sharedPart } from "./column-profile.js";

export interface Ends {
  source: number;
  target: number;
}

export interface Column extends Profile {
  place: number;
  name: string;
}

export interface Reading extends Ends {
  naming: Naming;
  shares: boolean;
  sharesText: boolean;
  score: number;
}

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
const SHARED_TIMES = 0.25;
const UNLIKE_KINDS = 1.5;
const KIND_PENALTY = { empty: 3, flag: 4, date: 4.2, year: 1.8, fraction: 2, whole: 0, text: 0 };
/** A key that counts the rows may be an end, as in `id,parent`, but loses a tie. */
const OWN_KEY = 0.5;
const MEASURE = 3;
/** Among columns that share words: enough to prefer names to a few categories, and too little to beat a usual pair. */
const VARIETY = 0.3;
const OVERLAP = 0.1;
/** For each column further right. It decides only between readings that are otherwise equal. */
const LATENESS = 0.004;
/** A reading that scores within this of the best is worth a notice. */
const CLOSE = 1.5;

const isTime = ({ kind }: Column): boolean => kind === "date" || kind === "year";

function penaltyOf(column: Column, naming: Naming, areIds: boolean): number {
  if (naming === "standard" && column.kind !== "date") return 0;
  if (isNumeric(column) && isMeasureName(column.name)) return MEASURE;
  if (areIds && isTime(column)) return 0;
  const isOwnKey = /(id|key|no|nr|number)$/i.test(column.name) && countsRows(column);
  return KIND_PENALTY[column.kind] + (isOwnKey ? OWN_KEY : 0);
}

function readingOf(left: Column, right: Column, isLeading: boolean): Reading {
  const { naming, reversed } = namingOf(left.name, right.name);
  const shared = sharedPart(left, right);
  const shares = shared > 0;
  const sharesText = shares && left.kind === "text" && right.kind === "text";
  // Years and dates can be ids too, if they come first, meet, and are not headed like the bounds of a period.
  const areIds = isLeading && shares && left.kind === right.kind && naming !== "pair" && naming !== "vague";
  const belongTogether = isLeading || naming !== "none" || (right.place === left.place + 1 && shared >= 0.5);

  let score = NAMING_SCORE[naming] - Math.max(penaltyOf(left, naming, areIds), penaltyOf(right, naming, areIds));
  if (sharesText) {
    const variety = (left.values.size + right.values.size) / (2 * left.cells.length);
    score += SHARED_TEXT + OVERLAP * shared + VARIETY * variety;
  } else if (shares && belongTogether) {
    score += isTime(left) && !areIds ? SHARED_TIMES : SHARED_NUMBERS;
  } else if (isNumeric(left) !== isNumeric(right) && naming !== "standard") {
    score -= UNLIKE_KINDS;
  }
  score -= LATENESS * (left.place + right.place);
  const [source, target] = reversed ? [right.place, left.place] : [left.place, right.place];
  return { source, target, naming, shares, sharesText, score };
}

/** Every pair of the columns, the likeliest first. */
export function readingsOf(columns: Column[]): Reading[] {
  const readings = columns.flatMap((left, i) =>
    columns.slice(i + 1).map((right, gap) => readingOf(left, right, i + gap === 0)),
  );
  return readings.sort((a, b) => b.score - a.score);
}

export const isUsual = ({ naming }: Reading): boolean => NAMING_SCORE[naming] >= NAMING_SCORE.pair;
export const isNamed = ({ naming }: Reading): boolean => NAMING_SCORE[naming] >= NAMING_SCORE.vague;

/** The reading that comes nearest to the best, by its names, by its values or by both. */
export function rivalOf([best, ...others]: Reading[]): Reading | undefined {
  const isApart = (each: Ends) => ![best.source, best.target].some((end) => end === each.source || end === each.target);
  const rivals = others.filter(
    (each) =>
      each.score > best.score - CLOSE ||
      (isNamed(each) && (best.naming !== "standard" || (each.naming === "pair" && isApart(each)))) ||
      (each.sharesText && !best.shares && each.naming !== "twins"),
  );
  return rivals.find((each) => isNamed(each) && isApart(each)) ?? rivals[0];
}
