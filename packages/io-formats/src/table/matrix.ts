import type { Collector } from "../input/collector.js";
import { parseNumber } from "../input/numbers.js";
import type { Source } from "../input/source.js";
import { counted, shown } from "../printable.js";
import { unguarded } from "../write/csv.js";
import { matrixNodes } from "./matrix-labels.js";
import { isBlankCell, isDiagonalMark, isMark } from "./pivot.js";
import { Rows, SEMICOLON, SPACE } from "./rows.js";
import { firstDataLine, marginOf, type Sample, usualWidth } from "./sample.js";
import { matrixLabels } from "./shape.js";
import { isTotal, totalsLabel } from "./totals.js";

const TOTALS = "margin(s) with the matrix's totals";

/** Adds the arc that a matrix cell stands for, unless the cell is zero. */
export function addCell(collector: Collector, source: number, target: number, text: string): void {
  const value = parseNumber(text);
  if (value === 0) return;
  if (Number.isNaN(value)) {
    throw collector.report.error(`the matrix entry ${shown(text)} is not a number. Write 0 where there is no arc.`);
  }
  collector.add(source, target, value === 1 && !collector.weights.wanted ? 1 : collector.weights.own(text));
}

/** The entry in row i and column j is the arc from i to j. Labelled rows may come in any order. */
export async function readMatrix(input: Source, sample: Sample, collector: Collector): Promise<void> {
  if (sample.rows.length === 0) return;
  const { report, weights, options } = collector;
  const spaced = sample.delimiter === SPACE;
  const margin = marginOf(sample);
  const { keyColumns } = sample;
  const sampled = sample.rows.map((row) => row.slice(margin));
  const { top, left } = sample.isPivot
    ? { top: true, left: true }
    : matrixLabels(sampled, options.header ?? sample.hasHeader);
  const body = sampled.slice(+top).map((row) => row.slice(+left));
  const widest = spaced ? usualWidth(body) : Math.max(...body.map((row) => row.length));
  const hasCorner = left && (sampled[0][0] === "" || sampled[0].length > widest || sample.isPivot === true);
  const columnNames = top ? sampled[0].slice(+hasCorner).map(unguarded) : undefined;
  weights.learnMark(body.flat(), sample.delimiter === SEMICOLON);

  // Cells wait as (row, column) until all the labels are known.
  const rowNames: string[] = [];
  const firstCell = margin + +left;
  let size = columnNames?.length ?? widest;
  const labelled = left ? sampled.slice(1) : body.map((row) => ["", ...row]);
  const marginName = columnNames && !keyColumns ? totalsLabel(columnNames, labelled, sample.complete) : undefined;
  const totals = marginName === undefined ? 0 : 1;
  const isMarginRow = (name: string) => name === marginName || (isTotal(name) && !columnNames?.includes(name));
  // A diagonal that repeats the columns' heads guides the eye, and holds no self-loops.
  const isDrawn = sample.isPivot || body.some((row) => row.some(isMark));
  const hasKeysOnDiagonal =
    isDrawn && body.length > 2 && body.slice(0, size).every((row, i) => row[i] === columnNames?.[i]);
  const nameOfKey = new Map<string, string>();
  const firstLine = firstDataLine(sample, top);
  if (totals) report.leaveOut("totals", TOTALS, [columnNames?.pop() ?? ""]);
  const rows = new Rows(sample.delimiter, report);
  rows.onRow = (row) => {
    if (report.line < firstLine) return;
    const cells = row.count - firstCell;
    if (!top && !spaced) size = Math.max(size, cells);
    if (cells > size || cells + (spaced ? 0 : row.trailing) < size) {
      throw report.error(`this row of the matrix has ${counted(cells, "value")}, not ${size}. Complete or correct it.`);
    }
    const name = left ? unguarded(row.text(keyColumns?.key ?? margin) || row.text(keyColumns?.name ?? margin)) : "";
    if (keyColumns?.name !== undefined) nameOfKey.set(name, unguarded(row.text(keyColumns.name)));
    if (isMarginRow(name) && (top || rowNames.length >= size)) {
      report.leaveOut("totals", TOTALS, [name]);
      return;
    }
    const source = rowNames.push(name) - 1;
    for (let column = 0; column < Math.min(cells, size - totals); column++) {
      if (row.whole(firstCell + column) === 0) continue;
      const text = row.text(firstCell + column).trim();
      if (isBlankCell(text) || /^false$/i.test(text)) continue;
      if (column === source && (hasKeysOnDiagonal || isDiagonalMark(text))) {
        report.quiet.leaveOut("diagonal", "mark(s) on the matrix's diagonal");
        continue;
      }
      addCell(collector, source, column, isMark(text) ? "1" : text);
    }
  };
  await rows.read(input.blocks);

  // A cross table has a row only for the nodes with an arc out, and a column only for those with an arc in.
  const usedColumns = new Set(rowNames.length < size - totals ? collector.targets.subarray(0, collector.arcCount) : []);
  const isNamed = sample.isPivot || totals > 0 || (hasCorner && sampled[0][0] !== "");
  const mayLackRows =
    usedColumns.size === size - totals && (isNamed || usedColumns.size - rowNames.length <= Math.max(1, size / 10));
  const named = (keys: string[]) => keys.map((key) => nameOfKey.get(key) || key);
  if (keyColumns || hasKeysOnDiagonal) {
    const text =
      "read a mark as an arc from its row to its column. Design structure matrices differ in that, and --reverse turns them.";
    report.quiet.assume("matrix-direction", text);
  }
  const [sourceOf, targetOf] = matrixNodes(
    left ? named(rowNames) : rowNames.length,
    columnNames ? named(columnNames) : size,
    mayLackRows,
    collector,
  );
  for (let arc = 0; arc < collector.arcCount; arc++) {
    collector.sources[arc] = sourceOf[collector.sources[arc]];
    collector.targets[arc] = targetOf[collector.targets[arc]];
  }
}
