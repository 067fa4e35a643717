// Decides which node each row and each column of a matrix stands for.
import type { Collector } from "../input/collector.js";
import { counted, shown } from "../printable.js";
import { AS_EDGE_LIST, advising } from "../signs/advice.js";
import { isDefaultName, plainName } from "./column-names.js";
import { asWhole } from "./pivot.js";

/** Whether two labels could be spellings of one: R turns `1 a` into `X1.a`, and people shorten column heads. */
function areAlike(row: string, column: string): boolean {
  const [a, b] = [plainName(row), plainName(column)];
  if (a === b || `x${a}` === b) return true;
  const digits = (text: string) => text.replace(/\D/g, "");
  const firstWord = (text: string) => text.toLowerCase().split(/\s/)[0];
  const isWordy = Math.max(a.length, b.length) > 12 && firstWord(row) === firstWord(column);
  return digits(a) === digits(b) && (a.startsWith(b) || b.startsWith(a) || isWordy);
}

/** Each side comes as its labels, or as its length if it has none. Returns the nodes of the rows and of the columns. */
export function matrixNodes(
  rows: string[] | number,
  columns: string[] | number,
  mayLackRows: boolean,
  collector: Collector,
): number[][] {
  const { nodes, report } = collector;
  const [rowCount, columnCount] = [rows, columns].map((side) => (typeof side === "number" ? side : side.length));
  const labelled = [rows, columns].filter((side) => typeof side !== "number");
  for (const labels of labelled) {
    const seen = new Set<string>();
    const faulty = labels.find((label) => label === "" || seen.size === seen.add(label).size);
    if (faulty === undefined) continue;
    throw report.error(
      `the matrix label ${shown(faulty)} is ${faulty ? "repeated" : "empty"}. Give each node its own.`,
    );
  }
  const [left = Array.from({ length: rowCount }, (_, i) => `${i + 1}`), written = left] = labelled;
  const rowLabel = new Map(left.map((label) => [asWhole(label), label]));
  const onLeft = new Set(left);
  const top = written.map((label) => (onLeft.has(label) ? label : (rowLabel.get(asWhole(label)) ?? label)));
  const onTop = new Set(top);
  const shared = left.filter((label) => onTop.has(label)).length;
  const isInPlace = (label: string, i: number) =>
    label === top[i] || (!onTop.has(label) && i < top.length && areAlike(label, top[i]));
  const isCrossTable = labelled.length === 2 && (rowCount > columnCount || mayLackRows);
  if (shared > 0 && (isCrossTable || !left.every(isInPlace))) {
    if (shared < Math.max(rowCount, columnCount)) {
      report.assume(
        "matrix-labels",
        "the matrix's row and column labels differ. Nodes were matched by name; look for typos and missing rows.",
      );
    }
    return [left, top].map((labels) => labels.map((label) => nodes.of(label)));
  }
  if (isCrossTable && rowCount !== columnCount && !left.some(isInPlace) && !top.some(isDefaultName)) {
    const message =
      "read as a matrix, though its rows and columns share no label. If it lists arcs, pass --format edgelist.";
    report.guess("layout", message);
    return [left, top].map((labels) => labels.map((label) => nodes.of(label)));
  }
  if (rowCount !== columnCount) {
    const sizes = `${counted(columnCount, "column")} but ${counted(rowCount, "row")}`;
    throw advising(report.error(`the matrix has ${sizes}. It may be cut short.`), AS_EDGE_LIST);
  }
  const differing = left.findIndex((label, i) => label !== top[i]);
  if (differing >= 0) {
    report.assume(
      "matrix-labels",
      `matched rows and columns by position, though labels differ, as ${shown(left[differing])} and ${shown(top[differing])} do.`,
    );
  }
  const inOrder = left.map((label) => nodes.of(label));
  return [inOrder, inOrder];
}
