// Places and scores as people write them.

import { type DecimalMark, isNumber, parseNumber, plainName } from "@feedarc/io-formats/internal";
import { isMissing, type Row, shareOf, wordSet } from "@feedarc/io-formats/internal-games";

const ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth".split(" ");
const NO_FINISH = wordSet(
  "dnf dns dnq dnpq dnc dsq dq nc ret retired disqualified didnotfinish didnotstart didnotqualify notclassified " +
    "wd withdrawn withdrew ex excluded cut mc otl ocs lapped timeout",
);
const TIME = /^(?:(\d+):)?(\d+):(\d\d(?:[.,]\d+)?)$/;

/** The place in `2`, `2nd`, `T2`, `=2`, `Second choice`, `Rank 2` or `1 (best)`. NaN for other text. */
export function placeIn(text: string): number {
  if (isNumber(text)) return Number(text.replace(",", "."));
  const bare = text
    .toLowerCase()
    .replace(/\(.*\)| [-–=] .*|choice|preference|rank(ed)?|place|pick|[#.:_]/g, "")
    .trim();
  return ORDINALS.indexOf(bare) + 1 || Number(/^(?:[tp=]-?)?(\d+)(st|nd|rd|th)?[t=*†]?$/.exec(bare)?.[1]);
}

/** The number in `61.2`, `61.2%`, `61.2 ± 0.3` or `**61.2**`, or the seconds in `1:23.4`. NaN for other text. */
export function scoreIn(text: string, mark?: DecimalMark): number {
  const [, hours = "0", minutes, seconds] = TIME.exec(text) ?? [];
  if (minutes) return 3600 * Number(hours) + 60 * Number(minutes) + Number(seconds.replace(",", "."));
  const bare = text.replace(/\s*(±|\+\/?-).*|[*†‡%]/g, "").replace("−", "-");
  return parseNumber(bare.replace("½", mark === "comma" ? ",5" : ".5"), mark);
}

/** What a cast vote record has in place of a mark. */
export const isNoMark = (cell: string): boolean =>
  /^\$?(|skipped|under ?vote|over ?vote|blank|unranked|not ranked|no (opinion|preference|choice)|abstain)$/i.test(cell);

export const isUnranked = (cell: string): boolean => isMissing(cell) || isNoMark(cell);

/** Among a race's places, any short word in capitals is such a code, and so is a database's `\N`. */
export const isNoFinish = (cell: string, isPlace = false): boolean =>
  NO_FINISH.has(plainName(cell)) || (isPlace && /^([A-Z]{1,4}|\\N)$/.test(cell) && !isMissing(cell));

/** NaN for an empty column. */
export const shareOfPlaces = (sample: readonly Row[], column: number): number =>
  shareOf(sample, column, (cell) => isUnranked(cell) || isNoFinish(cell) || !Number.isNaN(placeIn(cell)));

/** Whether most of a column's filled cells are places, scores or codes, and some are no codes. */
export function holdsMarks(sample: readonly Row[], column: number): boolean {
  const isValue = (cell: string): boolean => !Number.isNaN(scoreIn(cell)) || !Number.isNaN(placeIn(cell));
  const isMark = (cell: string): boolean => isValue(cell) || isUnranked(cell) || isNoFinish(cell, true);
  return shareOf(sample, column, isMark) > 0.5 && shareOf(sample, column, isValue) > 0.2;
}
