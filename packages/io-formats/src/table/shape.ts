// Tells an edge list from a matrix, an adjacency list and SIF, and finds where the table starts.
import { isNumber, isWhole } from "../input/numbers.js";
import type { Report } from "../input/report.js";
import { counted, shown } from "../printable.js";
import { isIndexName, isNumbered, namesBothEnds } from "./column-names.js";
import { mostly, valuesOf } from "./column-profile.js";
import { withKeyColumn } from "./key-column.js";
import { asWhole, isCell, isDiagonalMark, sharedLabels, unwrappedPivot, withJoinedHeader } from "./pivot.js";
import { SPACE } from "./rows.js";
import { below, commentHeader, lacksIndexName, marginOf, type Sample, usualWidth } from "./sample.js";
import { isTotal } from "./totals.js";

export type Shape = "edgelist" | "matrix" | "adjlist" | "sif";

const TITLE_ROWS = 10;

const filled = (row: string[]): number => row.filter(Boolean).length;

function titleRows(sample: Sample): number {
  const { rows, lines, delimiter } = sample;
  const named = rows.slice(0, TITLE_ROWS).findIndex(namesBothEnds);
  const isSetApart = lines[named] > lines[named - 1] + 1;
  const isUnlikeRows = () => rows.slice(0, named).every((row) => filled(row) !== filled(rows[named]));
  const standsAlone = () => {
    const later = new Set(rows.slice(named + 1).flat());
    return later.size > 0 && rows.slice(0, named + 1).every((row) => !later.has(row[0]) && !later.has(row[1]));
  };
  if (named === 0 || (named > 0 && (isSetApart || isUnlikeRows() || standsAlone()))) return named;
  if (lacksIndexName(sample) && rows[0].length > 1) return 0;
  const width = usualWidth(rows);
  const numeric = rows.slice(-Math.ceil(rows.length / 2)).every((row) => row.length > 1 && row.every(isNumber));
  const isTitle = (row: string[]) =>
    delimiter === SPACE
      ? numeric && !isNumber(row[0]) && Math.abs(row.length - width) > +(width > 3) && !row.slice(1).every(isNumber)
      : filled(row) === 1 && !isNumber(row.join("")) && width > 1;
  const first = rows.findIndex((row) => !isTitle(row));
  return first > 0 && first <= TITLE_ROWS ? first : 0;
}

/** The table proper: one row of names at most, and then the data. */
export function withoutTitle(whole: Sample, mayBeMatrix: boolean, report: Report): Sample {
  if (whole.rows.length === 0 || whole.hasHeader !== undefined) return whole;
  const sample = (mayBeMatrix ? (withKeyColumn(whole) ?? unwrappedPivot(whole)) : undefined) ?? withJoinedHeader(whole);
  if (sample !== whole) return sample;
  const count = commentHeader(sample) ? 0 : titleRows(sample);
  if (count > 0) {
    const title = shown(sample.rows[0].filter(Boolean).join(" "));
    report.leaveOut("title", `${report.unit}(s) above the table, as a title`, [title], count);
  }
  const table = below(sample, count);
  return (mayBeMatrix && count > 0 ? withKeyColumn(table) : undefined) ?? table;
}

export interface MatrixLabels {
  top: boolean;
  left: boolean;
}

/** Where a matrix has its labels. `rows` are without their margin. */
export function matrixLabels(rows: string[][], header: boolean | undefined): MatrixLabels {
  const [first, ...body] = rows;
  const rowNames = body.map((row) => row[0]);
  if (header !== false && !isNumber(first[0]) && first.length > 2 && sharedLabels(rows) > 1)
    return { top: true, left: true };
  const repeatsTop = body.length > 1 && new Set(rowNames).size === body.length;
  const matchesTop = (offset: number) => repeatsTop && rowNames.every((name, i) => name === first[i + offset]);
  const isCrossTable =
    repeatsTop &&
    first.length > 2 &&
    !isNumbered(first) &&
    rowNames.filter((name) => first.includes(name)).length > first.length / 2;
  const hasNoCorner = (matchesTop(0) || isCrossTable) && body.every((row) => row.length === first.length + 1);
  const hasCorner = first[0] === "" && body.every((row) => row[0] !== "");
  if (header !== false && (hasCorner || hasNoCorner || (matchesTop(1) && (first.length > 3 || !isNumber(first[0]))))) {
    return { top: true, left: true };
  }
  const left = rowNames.some((name) => !isCell(name));
  // pandas numbers the columns of an unnamed table.
  const countsUp =
    (body.length === first.length || first.length > 10) && first.every((name, i) => name === `${i + Number(first[0])}`);
  // Numbers are labels too, above a square that has nothing on its diagonal.
  const isAboveSquare =
    !left &&
    body.length === first.length &&
    first.length > 2 &&
    new Set(first).size === first.length &&
    first.every(isWhole) &&
    body.every((row, i) => Number(row[i]) === 0);
  return { left, top: header ?? (countsUp || isAboveSquare || !first.slice(left ? 1 : 0).every(isCell)) };
}

function isMatrix(sample: Sample, header: boolean | undefined, report: Report): boolean {
  const margin = marginOf(sample);
  const rows = sample.rows.map((row) => row.slice(margin));
  if (rows.length < 2) return rows[0].length > 10 && rows[0].every(isNumber);
  const { top, left } = matrixLabels(rows, header);
  const body = rows.slice(+top).map((row) => row.slice(+left));
  const cells = body.flatMap((row, i) =>
    top && left ? row.filter((cell, j) => j !== i || isCell(cell) || !isDiagonalMark(cell)) : row,
  );
  if (cells.filter(isCell).length < 0.9 * cells.length) return false;
  const width = sample.delimiter === SPACE ? usualWidth(body) : Math.max(...body.map((row) => row.length));
  if (sample.delimiter === SPACE && body.filter((row) => row.length !== width).length > 1) return false;
  if (top && left) {
    const columns = new Set(rows[0].filter(Boolean).map(asWhole));
    const names = new Set(rows.slice(1).map((row) => asWhole(row[0])));
    if (names.size < body.length || columns.size < 2) return false;
    if (sample.delimiter === SPACE && width < columns.size - 1) return false;
    const shared = [...names].filter((name) => columns.has(name)).length;
    if (
      /^,?0,1(,2)?$/.test(rows[0].join()) &&
      body.length > columns.size &&
      cells.filter((cell) => !Number(cell)).length < cells.length / 3
    )
      return false;
    if (rows[0].some((name, i) => isIndexName(name) && (shared === 0 || i > 0))) return false;
    if (isIndexName(rows[0][0]) && isNumbered(rows[0].slice(1)) && body.length >= columns.size) return false;
    // Rows and columns of a cross table need not share a label. It is mostly empty, as columns of ends never are.
    const isSparse =
      cells.filter((cell) => !Number(cell)).length + (body.length * width - cells.length) >= 0.4 * body.length * width;
    if (shared === 0 && width > 2 && isSparse && ![...names].some(isNumber)) return true;
    const isSquare = columns.size === body.length && body.every((row, i) => !Number(row[i]));
    return (
      shared >
        Math.min(...[names, columns].map((labels) => [...labels].filter((label) => !isTotal(label)).length)) / 2 ||
      (rows[0][0] === "" && columns.size > (isSquare ? 2 : 3))
    );
  }
  const zeros = cells.filter((cell) => Number(cell) === 0).length;
  if (!sample.complete || body.length !== width) {
    if (top) return !sample.complete && width > 10 && width >= body.length;
    return width > 10 || (width > 3 && zeros > cells.length / (width > 4 ? 3 : 2));
  }
  const emptyDiagonal = body.every((row, i) => !Number(row[i]));
  if (width > 4 || (width === 4 && emptyDiagonal)) return true;
  const asMatrix = width > 2 && (emptyDiagonal || (!left && !body.every((row) => row.slice(0, 2).every(isWhole))));
  if (width > 2 || (emptyDiagonal && !left)) {
    const [taken, other, flag] = asMatrix
      ? ["a matrix", "a list of arcs", "edgelist"]
      : [counted(width, "arc"), "a matrix", "matrix"];
    report.assume(
      "layout",
      `read this ${width}-by-${width} table as ${taken}. If it is ${other}, pass --format ${flag}.`,
    );
  }
  return asMatrix;
}

function isAdjacencyList(sample: Sample): boolean {
  const { rows, comments, complete, delimiter } = sample;
  const heads = new Set(rows.map((row) => row[0]));
  if (heads.size < rows.length) return false;
  if (lacksIndexName(sample) && !rows.slice(1).some((row) => row.includes(rows[0][1]))) return false;
  if (delimiter === SPACE && rows.every((row) => row[0].endsWith(":") || row[1] === ":")) return true;
  if (rows.some((row) => row.includes("") || row[2]?.startsWith("{"))) return false;
  // networkx stamps its adjacency lists with the time.
  if (comments.some((comment) => comment.startsWith("# GMT "))) return true;
  const widths = new Set(rows.map((row) => row.length));
  if (widths.size < 2 || Math.max(...widths) < 3) return false;
  const isClosed = complete && rows.every((row) => row.every((name) => heads.has(name)));
  if (isClosed && (widths.size > 2 || widths.has(1) || !rows.flat().some(isNumber))) return true;
  return widths.size > 2 && rows.every((row) => row.every(isWhole));
}

/** Where every node has as many successors, an adjacency list looks like arcs with further columns. */
function mayListSuccessors({ rows }: Sample): boolean {
  const distinct = (column: number) => new Set(rows.map((row) => row[column])).size;
  const isUneven = rows.some((row) => row.length !== rows[0].length);
  return distinct(0) === rows.length && (distinct(2) > 4 || isUneven) && rows.every((row) => row.every(isWhole));
}

/** Rows of source, relation, target: the middle column has a few words of its own, and the outer two share names. */
export function isSif({ rows }: Sample): boolean {
  const full = rows.filter((row) => row.length > 2);
  if (rows.every((row) => row.length === 3 && /^(--|>)$/.test(row[1]))) return true;
  if (full.length < 2 || rows.some((row) => row.length === 2)) return false;
  const [sources, relations, targets] = [0, 1, 2].map((column) => new Set(full.map((row) => row[column])));
  if ([...relations].some((relation) => sources.has(relation) || targets.has(relation))) return false;
  if ([...targets].every(isNumber))
    return ![...relations].some(isNumber) && [...sources].every(isNumber) && relations.size < 3;
  if (rows[0].length > 3 && mostly(valuesOf(full, 1), isNumber)) return false;
  return relations.size <= full.length / 2 && [...targets].some((name) => sources.has(name));
}

/** A matrix may have nodes called `start` and `end`. Then its first column repeats most of its first row. */
function labelsItsRows({ rows }: Sample): boolean {
  const shared = /^source,target/i.test(rows[0].join()) ? 0 : sharedLabels(rows);
  return shared > 1 && shared > Math.min(rows.length - 1, rows[0].length - 1) / 2;
}

export function shapeOf(sample: Sample, header: boolean | undefined, report: Report): Shape {
  if (sample.isPivot) return "matrix";
  if (sample.rows.length === 0 || sample.hasHeader === false || commentHeader(sample)) return "edgelist";
  if (namesBothEnds(sample.rows[0])) return labelsItsRows(sample) ? "matrix" : "edgelist";
  if (isMatrix(sample, header ?? sample.hasHeader, report)) return "matrix";
  if (header ?? sample.hasHeader) return "edgelist";
  const remedy = "If it is a list of arcs, pass --format edgelist.";
  if (isAdjacencyList(sample)) {
    report.assume("layout", `read as an adjacency list: a node, then its successors. ${remedy}`);
    return "adjlist";
  }
  if (mayListSuccessors(sample)) {
    report.assume(
      "arc-per-row",
      "read one arc from each row. If rows list a node and all its successors, pass --format adjlist.",
    );
  }
  if (!isSif(sample)) return "edgelist";
  report.guess("layout", `read as SIF: source, relation, target. ${remedy}`);
  return "sif";
}
