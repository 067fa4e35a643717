import type { Collector } from "../input/collector.js";
import { parseNumber } from "../input/numbers.js";
import type { Source } from "../input/source.js";
import { counted, shown } from "../printable.js";
import { unguarded } from "../write/csv.js";
import { plainName } from "./column-names.js";
import { Rows, SEMICOLON, SPACE } from "./rows.js";
import { type Sample, usualWidth } from "./sample.js";
import { isBlankCell, marginOf, matrixLabels } from "./shape.js";

/** Adds the arc that a matrix cell stands for, unless the cell is zero. */
export function addCell(collector: Collector, source: number, target: number, text: string): void {
  const value = parseNumber(text);
  if (value === 0) return;
  if (Number.isNaN(value)) {
    throw collector.report.error(`the matrix entry ${shown(text)} is not a number. Write 0 where there is no arc.`);
  }
  collector.add(source, target, value === 1 && !collector.weights.wanted ? 1 : collector.weights.own(text));
}

/** R and spreadsheets rewrite column names: `1 a` becomes `X1.a`. */
const looselyEqual = (column: string, row: string): boolean =>
  [plainName(row), `x${plainName(row)}`].includes(plainName(column));

/** The entry in row i and column j is the arc from i to j. Labelled rows may come in any order. */
export async function readMatrix(input: Source, sample: Sample, collector: Collector): Promise<void> {
  if (sample.rows.length === 0) return;
  const { report, nodes, weights, options } = collector;
  const spaced = sample.delimiter === SPACE;
  const margin = marginOf(sample);
  const sampled = sample.rows.map((row) => row.slice(margin));
  const { top, left } = matrixLabels(sampled, options.header);
  const body = sampled.slice(+top).map((row) => row.slice(+left));
  const widest = spaced ? usualWidth(body) : Math.max(...body.map((row) => row.length));
  const hasCorner = left && (sampled[0][0] === "" || sampled[0].length > widest);
  const columnNames = top ? sampled[0].slice(+hasCorner).map(unguarded) : undefined;
  weights.learnMark(body.flat(), sample.delimiter === SEMICOLON);

  // Cells wait as (row, column) until all the labels are known.
  const rowNames: string[] = [];
  const firstCell = margin + +left;
  let size = columnNames?.length ?? widest;
  const rows = new Rows(sample.delimiter, report);
  rows.onRow = (row) => {
    if (report.line < sample.lines[0] + +top) return;
    const cells = row.count - firstCell;
    if (!top && !spaced) size = Math.max(size, cells);
    if (cells > size || cells + (spaced ? 0 : row.trailing) < size) {
      throw report.error(`this row of the matrix has ${counted(cells, "value")}, not ${size}. Complete or correct it.`);
    }
    const source = rowNames.push(left ? unguarded(row.text(margin)) : "") - 1;
    for (let column = 0; column < cells; column++) {
      if (row.whole(firstCell + column) === 0) continue;
      const text = row.text(firstCell + column);
      if (isBlankCell(text) || /^false$/i.test(text) || (column === source && /^x$/i.test(text))) continue;
      addCell(collector, source, column, /^(x|true)$/i.test(text) ? "1" : text);
    }
  };
  await rows.read(input.blocks);

  const isAligned = !columnNames || !left || rowNames.every((name, i) => looselyEqual(columnNames[i] ?? "\0?", name));
  if (isAligned && rowNames.length !== size) {
    throw report.error(
      `the matrix has ${counted(size, "column")} but ${counted(rowNames.length, "row")}. It may be cut short. ` +
        "If it is a list of arcs, pass --format edgelist.",
    );
  }
  const ofRows = left ? rowNames : (columnNames ?? rowNames.map((_, i) => `${i + 1}`));
  const ofColumns = isAligned ? ofRows : columnNames;
  for (const names of [ofRows, ofColumns]) {
    if (new Set(names).size === names.length && !names.includes("")) continue;
    const repeated = names.find((name, i) => name === "" || names.indexOf(name) < i) ?? "";
    throw report.error(
      `the matrix label ${shown(repeated)} is ${repeated ? "repeated" : "empty"}. Give each node its own.`,
    );
  }
  const [sourceOf, targetOf] = [ofRows, ofColumns].map((names) => names.map((name) => nodes.of(name)));
  if (nodes.ids.length === ofRows.length + ofColumns.length) {
    throw report.error("no row label of the matrix is also a column label. Give rows and columns the same names.");
  }
  if (nodes.ids.length > Math.min(ofRows.length, ofColumns.length)) {
    report.notice("the matrix's row and column labels differ. Nodes were matched by name; look for totals and typos.");
  }
  for (let arc = 0; arc < collector.arcCount; arc++) {
    collector.sources[arc] = sourceOf[collector.sources[arc]];
    collector.targets[arc] = targetOf[collector.targets[arc]];
  }
}
