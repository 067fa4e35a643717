// Places as people write them, and which columns of a table hold the places of candidates.
import { isNumber, plainName, type Table } from "@feedarc/io-formats/internal";
import { isMissing, type Row, sampleOf, shareOf } from "./cells.js";

const ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth".split(" ");
const ABOUT_THE_VOTER =
  /^(|id|no|nr|row|index|unnamed0|n|age|year|name|precinct|ward|district|timestamp|totalscore|score|(voter|ballot|judge|respondent|response|user|participant)(id|no|number)?)$/;
const ASIDES = /comment|mail|note|user/i;
/** A table of numbers is taken for ranks if this share of its rows are rankings. Scores and ratings seldom are. */
const RANKED_SHARE = 0.7;

/** The place in `2`, `2nd`, `Second choice`, `Rank 2` or `1 (best)`. NaN for other text. */
export function placeIn(text: string): number {
  if (isNumber(text)) return Number(text.replace(",", "."));
  const bare = text
    .toLowerCase()
    .replace(/\(.*\)| [-–=] .*|choice|preference|rank(ed)?|place|pick|[#.:_]/g, "")
    .trim();
  return ORDINALS.indexOf(bare) + 1 || Number(/^(\d+)(st|nd|rd|th)?$/.exec(bare)?.[1]);
}

export const isUnranked = (cell: string): boolean =>
  isMissing(cell) ||
  /^(skipped|undervote|overvote|blank|unranked|not ranked|no (opinion|preference|choice)|abstain)$/i.test(cell);

export const isAboutVoter = ({ header }: Table, column: number): boolean =>
  header !== undefined && ABOUT_THE_VOTER.test(plainName(header[column]));

/** NaN for an empty column. */
export const shareOfPlaces = (sample: readonly Row[], column: number): number =>
  shareOf(sample, column, (cell) => isUnranked(cell) || !Number.isNaN(placeIn(cell)));

/** 1 for a row whose places start at 1 and leave no gap but after a tie, and a little more if it has no tie. */
function fitOf(row: Row, columns: readonly number[]): number {
  const cells = columns.map((column) => row[column] ?? "").filter((cell) => !isUnranked(cell));
  const places = cells.map(placeIn).sort((a, b) => a - b);
  // A cell that is no place says nothing here, and gets its own error.
  if (places.includes(Number.NaN)) return 1;
  const isSpread = places.length < 2 || places[0] < places[places.length - 1];
  if (!isSpread || !places.every((place, i) => place >= 1 && (place <= i + 1 || place % 1 === 0.5))) return 0;
  return new Set(places).size === places.length ? 1.01 : 1;
}

/** Of the columns that hold numbers, those under which the rows are rankings. Undefined if too few rows are. */
export function rankColumnsAmong(table: Table, numeric: readonly number[]): number[] | undefined {
  const { header } = table;
  if (!header) return undefined;
  const sample = sampleOf(table);
  const isFilled = (column: number): boolean => shareOfPlaces(sample, column) > 0;
  const isSmall = (column: number) => !(shareOf(sample, column, (cell) => !(placeIn(cell) > numeric.length)) <= 0.5);
  const possible = numeric.filter((column) => isSmall(column) && (isFilled(column) || !ASIDES.test(header[column])));
  const likely = possible.filter((column) => !isAboutVoter(table, column));
  // A candidate may be called No, and the first column may number the voters under any name.
  const widened = possible.map((added) => possible.filter((column) => column === added || likely.includes(column)));
  const isNumbered = sample.length > 2 && new Set(sample.map(([first]) => first)).size === sample.length;
  const readings = [
    likely,
    ...widened.filter(({ length }) => length > likely.length),
    likely.filter((column) => column > 0 || !isNumbered),
  ];
  const fits = readings.map((columns) => sample.reduce((sum, row) => sum + fitOf(row, columns), 0));
  const best = Math.max(...fits);
  const columns = readings[fits.indexOf(best)];
  const isNamed = !columns.every((column) => isNumber(header[column]));
  return isNamed && columns.filter(isFilled).length > 1 && best >= RANKED_SHARE * sample.length ? columns : undefined;
}
