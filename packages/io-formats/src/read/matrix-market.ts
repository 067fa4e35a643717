// Matrix Market, in coordinate or array form. The entry (i, j) is the arc from i to j.
import type { Collector } from "../input/collector.js";
import { shown } from "../printable.js";
import { addEntry, countFrom, linesOf, numberedNode, wordsOf } from "./lines.js";

const BANNER =
  /^\s*%%?MatrixMarket\s+matrix\s+(coordinate|array)\s+(real|double|(?:unsigned-)?integer|complex|pattern)\s+(general|symmetric|skew-symmetric|hermitian)\b/i;

export function readMatrixMarket(text: string, collector: Collector): void {
  const { report, weights } = collector;
  const banner = BANNER.exec(text);
  if (!banner) throw report.error('expected a first line such as "%%MatrixMarket matrix coordinate real general".', 1);
  const [layout, field, symmetry] = banner.slice(1).map((word) => word.toLowerCase());
  if (symmetry !== "general") collector.requireAsDirected(`the matrix is declared ${symmetry}`);
  if (field === "complex" && weights.required)
    throw report.error("complex entries cannot be weights. Leave out --weighted.");
  if (field === "complex" && weights.wanted) weights.fault = "complex entries cannot be weights";
  const valueCount = field === "pattern" ? 0 : field === "complex" ? 2 : 1;
  // An array lists each column in turn, a symmetric one from the diagonal down.
  const firstRow = (column: number) => (symmetry === "general" ? 0 : column + +(symmetry === "skew-symmetric"));
  let size: number | undefined;
  let announced = 0;
  let entries = 0;
  let row = firstRow(0);
  let column = 0;
  for (const line of linesOf(text, report)) {
    if (line === "" || line.startsWith("%")) continue;
    const words = wordsOf(line);
    if (size === undefined) {
      size = countFrom(words[0], "rows", report);
      if (countFrom(words[1], "columns", report) !== size) {
        throw report.error(`the matrix is ${size} by ${words[1]}. Only a square matrix is a directed graph.`);
      }
      const stored = symmetry === "general" ? size * size : (size * (size + 1)) / 2 - size * firstRow(0);
      announced = layout === "array" ? stored : countFrom(words[2], "entries", report);
      collector.checkClaim(size, layout === "array" ? 0 : announced);
      continue;
    }
    if (layout === "coordinate") {
      row = numberedNode(words.shift(), size, collector);
      column = numberedNode(words.shift(), size, collector);
    }
    if (words.length < valueCount || (layout === "array" && words.length > valueCount)) {
      throw report.error(`${shown(line)} is not one ${field} entry. Correct the line, or copy the file again.`);
    }
    if (valueCount === 0) collector.add(row, column);
    else addEntry(collector, row, column, valueCount === 2 && Number(words[0]) === 0 ? words[1] : words[0]);
    entries++;
    if (++row === size) row = firstRow(++column);
  }
  size ??= countFrom(undefined, "rows", report);
  collector.checkCount(entries, announced, "matrix value");
  if (layout === "coordinate")
    report.quiet.leaveOut("zero-entries", "stored zero(s)", [], entries - collector.arcCount);
  collector.nodes.addNumbered(size);
}
