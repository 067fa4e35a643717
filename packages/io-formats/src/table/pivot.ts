// The layers that pandas, R and Excel put around a table's header: captions, names of levels and row numbers.
import { isNumber } from "../input/numbers.js";
import { isIndexName, isNumbered } from "./column-names.js";
import { countsRows, profileOf } from "./column-profile.js";
import { SPACE } from "./rows.js";
import { below, marginOf, type Sample } from "./sample.js";

/** Enough for Excel's filters above a pivot table, or for the levels of pandas' columns. */
const CAPTION_ROWS = 8;

/** A matrix cell that stands for no arc. */
export const isBlankCell = (text: string): boolean => /^\s*(|-|–|—|\.|NA|<NA>|N\/A|NaN|NULL|None)\s*$/i.test(text);
/** A matrix cell that stands for an arc without a weight. */
export const isMark = (text: string): boolean => /^\s*(x|true|[×✕✗✓✔•●])$/i.test(text);
/** What people fill a diagonal with, to guide the eye. */
export const isDiagonalMark = (text: string): boolean => /^([x×✕✗•●■□▪█*#\\/-]+)$/i.test(text);
export const isCell = (text: string): boolean =>
  isNumber(text) || isBlankCell(text) || isMark(text) || /^\s*false$/i.test(text);

/** pandas writes the whole numbers of a column with gaps as `2.0`. */
export const asWhole = (label: string): string => label.replace(/^(\d+)\.0+$/, "$1");

/** How many of the rows' labels stand above a column too, if all else is numbers. */
export function sharedLabels([top, ...body]: string[][]): number {
  const names = new Set(body.map((row) => asWhole(row[0] ?? "")));
  if (names.size < body.length || !body.every((row) => row.slice(1).every(isCell))) return 0;
  return top.slice(1).filter((label) => names.has(asWhole(label))).length;
}

/** Such as `Sum of weight, Column Labels`, or one name above every column. */
function isCaption(row: string[]): boolean {
  const words = new Set(row.filter(Boolean));
  return words.size <= 2 && (row.length <= 2 || row.slice(1).every((cell) => cell === "" || !isCell(cell)));
}

/** The sample as a plain labelled matrix, if it is a pivot table with more around it than that. */
export function unwrappedPivot(sample: Sample): Sample | undefined {
  const edge = marginOf(sample);
  const hasIndex = sample.rows[0][edge] === "" && countsRows(profileOf(sample.rows.slice(1), edge));
  if (hasIndex && sample.rows[0].length > edge + 4 && sharedLabels(sample.rows.map((row) => row.slice(edge + 1))) > 1) {
    const [corner, ...labels] = sample.rows[0].slice(edge + 1);
    if (!isNumber(corner) && !(isIndexName(corner) && isNumbered(labels)))
      return { ...sample, margin: edge + 1, isPivot: true };
  }
  const rows = sample.rows.map((row) => row.slice(edge));
  for (let top = 0; top < Math.min(CAPTION_ROWS, rows.length - 2); top++) {
    // pandas gives the name of the rows' index a line of its own. Below a plain header, that is a node without arcs.
    const namesIndex =
      rows[top + 1].length === 1 && (top > 0 || sample.delimiter === SPACE) && !rows[top].includes(rows[top + 1][0]);
    const hasLevels = top === 0 || rows[top - 1][0] === "" || sample.delimiter === SPACE;
    const skipped = namesIndex && hasLevels ? 1 : 0;
    const body = rows.slice(top + 1 + skipped);
    const isEven = sample.delimiter !== SPACE || body.every((row) => row.length === rows[top].length);
    const isLabelled = rows[top].length > 2 && !isNumber(rows[top][0]) && !body.some((row) => row[0] === rows[top][0]);
    if (top + skipped > 0 && isEven && isLabelled && sharedLabels([rows[top], ...body]) > 1) {
      const { rows: cells, lines } = below(sample, top + 1 + skipped);
      return {
        ...sample,
        rows: [sample.rows[top], ...cells],
        lines: [sample.lines[top], ...lines],
        margin: edge,
        isPivot: true,
      };
    }
    if (!isCaption(rows[top])) break;
  }
  return undefined;
}

/** pandas puts the levels of its columns' names on lines of their own, and the names of the index below them. */
export function withJoinedHeader(sample: Sample): Sample {
  const { rows } = sample;
  const indexWidth = rows[0]?.findIndex(Boolean) ?? 0;
  const last = rows.slice(0, CAPTION_ROWS).findIndex((row) => row[0] !== "");
  if (indexWidth < 2 || last < 1 || rows[last].length !== indexWidth || rows[last].some(isNumber)) return sample;
  const levels = rows.slice(0, last);
  if (!levels.every((row) => row.findIndex(Boolean) === indexWidth)) return sample;
  const names = Array.from(
    { length: sample.span },
    (_, column) =>
      rows[last][column] ??
      levels
        .map((row) => row[column])
        .filter(Boolean)
        .join("_"),
  );
  const rest = below(sample, last);
  return { ...rest, rows: [names, ...rest.rows.slice(1)], hasHeader: true };
}
