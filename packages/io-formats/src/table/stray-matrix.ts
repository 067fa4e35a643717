// Any two columns of a matrix that was not recognised would pass for the ends of arcs.
import { isNumber } from "../input/numbers.js";
import { namesBothEnds } from "./column-names.js";
import { asWhole, isBlankCell, isCell } from "./pivot.js";
import type { Sample } from "./sample.js";

/** The labels are among the first few columns. */
const LEADING_COLUMNS = 4;

const isEmpty = (cell = ""): boolean => isBlankCell(cell) || Number(cell) === 0;

/** The cause of a refusal, if the table holds a matrix with columns of text beside it, or without its rows' labels. */
export function strayMatrixCause({ rows: [top, ...body], complete }: Sample): string | undefined {
  if (body.length < 2 || top.length < 3 || isNumber(top[0]) || namesBothEnds(top)) return undefined;
  const valuesIn = (column: number) => body.map((row) => asWhole(row[column] ?? ""));
  const all = [...top.keys()];
  const numeric = all.filter((column) => top[column] && body.every((row) => isCell(row[column] ?? "")));
  const leading = all.slice(0, LEADING_COLUMNS);

  const labelsRows = (column: number): boolean => {
    const labels = new Set(valuesIn(column));
    const named = numeric.filter((other) => other > column && labels.has(asWhole(top[other])));
    // Small numbers meet by chance.
    const least = named.some((other) => isNumber(top[other])) ? Math.max(3, body.length) : 2;
    const isOtherEnd = (other: number) =>
      other !== column && !numeric.includes(other) && valuesIn(other).filter((name) => labels.has(name)).length > 1;
    return (
      labels.size === body.length &&
      named.length >= least &&
      body.some((row) => named.some((other) => !isEmpty(row[other]))) &&
      !leading.some(isOtherEnd)
    );
  };
  if (leading.some(labelsRows)) {
    return "its columns are named after its rows, as a matrix's are, but it has further columns. Leave one column of names and the matrix.";
  }

  const square = numeric.filter((column) => column > 0 || valuesIn(column).some(Boolean));
  const cells = body.flatMap((row) => square.map((column) => row[column]));
  const isUnlabelled =
    complete &&
    square.length > 2 &&
    square.length === body.length &&
    square.length < top.length &&
    square.every((column, row) => !isNumber(top[column]) && isEmpty(body[row][column])) &&
    cells.filter(isEmpty).length > cells.length / 2;
  const endsAreText = all.filter((column) => !numeric.includes(column)).length > 1;
  return isUnlabelled && !endsAreText
    ? "it holds a square matrix, but no column names its rows. Put the names in the first column, and remove any other text."
    : undefined;
}
