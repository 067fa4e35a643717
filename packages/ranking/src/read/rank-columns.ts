// Which columns of a wide table hold the places of candidates.

import { isNumber, plainName, type Table } from "@feedarc/io-formats/internal";
import { type Row, sampleOf, shareOf } from "@feedarc/io-formats/internal-games";
import { isNoFinish, isUnranked, placeIn, shareOfPlaces } from "./places.js";

const ABOUT_THE_VOTER =
  /^(|id|no|nr|row|index|unnamed0|n|age|year|name|precinct|ward|district|timestamp|totalscore|score|(voter|ballot|judge|respondent|response|user|participant)(id|no|number)?)$/;
const ASIDES = /comment|mail|note|user/i;
/** A table of numbers is taken for ranks if this share of its rows are rankings. Scores and ratings seldom are. */
const RANKED_SHARE = 0.7;

export const isAboutVoter = ({ header }: Table, column: number): boolean =>
  header !== undefined && ABOUT_THE_VOTER.test(plainName(header[column]));

/** A row or a column that sums the others up. */
export const isSummary = (name = ""): boolean =>
  /^(grand |overall )?(totals?|sum|average|avg\.?|mean|overall)( (score|points|rank))?( \(.*\))?$/i.test(name);

/** 1 for cells whose places start at 1 and leave no gap but after a tie, and a little more if there is no tie. */
export function rankingFit(cells: readonly string[]): number {
  const marked = cells.filter((cell) => !isUnranked(cell) && !isNoFinish(cell)).map(placeIn);
  // A cell that is no place says nothing here, and gets its own error.
  if (marked.includes(Number.NaN)) return 1;
  const places = marked.filter((place) => place !== 0).sort((a, b) => a - b);
  if (places.length < marked.length && (places.length < 2 || cells.length < 3)) return 0;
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
  const widened = possible
    .filter((column) => isAboutVoter(table, column))
    .map((added) => [...likely, added].sort((a, b) => a - b));
  const isNumbered = sample.length > 2 && new Set(sample.map(([first]) => first)).size === sample.length;
  const readings = [likely, ...widened, likely.filter((column) => column > 0 || !isNumbered)];
  const cellsOf = (row: Row, columns: number[]): string[] => columns.map((column) => row[column] ?? "");
  const fits = readings.map((columns) => sample.reduce((sum, row) => sum + rankingFit(cellsOf(row, columns)), 0));
  const best = Math.max(...fits);
  const columns = readings[fits.indexOf(best)];
  const isNamed = !columns.every((column) => isNumber(header[column]));
  return isNamed && columns.filter(isFilled).length > 1 && best >= RANKED_SHARE * sample.length ? columns : undefined;
}
