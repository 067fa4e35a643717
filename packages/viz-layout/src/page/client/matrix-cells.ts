import { type WeightScale, weightScale } from "../../matrix/weight-scale.js";
import type { PageGraph } from "./graph.js";

export type MatrixCells = ReturnType<typeof createMatrixCells>;

/** Sums arcs into cells on demand. `bin` is the number of nodes along a cell's side. */
export function createMatrixCells(graph: PageGraph, size: number) {
  const nodeAt = new Int32Array(size);
  graph.marks.forEach((position, node) => {
    if (position >= 0) nodeAt[position] = node;
  });
  // The drawn arcs row by row, so that a frame reads memory in sequence.
  const starts = new Int32Array(size + 1);
  const arcs = new Int32Array(graph.sources.length);
  let arcCount = 0;
  for (let row = 0; row < size; row++) {
    for (const arc of graph.arcsFrom(nodeAt[row])) if (graph.links[arc] >= 0) arcs[arcCount++] = arc;
    starts[row + 1] = arcCount;
  }
  const columns = arcs.map((arc) => graph.marks[graph.targets[arc]]);
  const roles = new Uint8Array(arcs.map((arc) => graph.roles[arc]));
  const weights = new Float64Array(arcs).map(graph.weightOf);
  const slotsOf = (row: number, bin: number) => [row, row + 1].map((end) => starts[Math.min(size, end * bin)]);
  const sums = new Float64Array(3 * size).fill(-1);

  /** Visits each role of each cell in a row that has arcs, from the column `first` to `last`. */
  function visitRow(
    row: number,
    bin: number,
    [first, last]: number[],
    visit: (column: number, role: number, weight: number) => void,
  ): void {
    const keys: number[] = [];
    const [start, end] = slotsOf(row, bin);
    for (let slot = start; slot < end; slot++) {
      const column = Math.floor(columns[slot] / bin);
      if (column < first || column > last) continue;
      const key = 3 * column + roles[slot];
      if (sums[key] < 0) keys.push(key);
      sums[key] = Math.max(0, sums[key]) + weights[slot];
    }
    for (const key of keys) {
      visit(Math.floor(key / 3), key % 3, sums[key]);
      sums[key] = -1;
    }
  }

  const scales = new Map<number, WeightScale>();

  /** Over the whole matrix, so that panning changes no shade. */
  function scaleFor(bin: number): WeightScale {
    const known = scales.get(bin);
    if (known) return known;
    let [least, most] = [Infinity, 0];
    const widen = (_column: number, _role: number, weight: number) => {
      if (weight > 0) least = Math.min(least, weight);
      most = Math.max(most, weight);
    };
    for (let row = 0; row * bin < size; row++) visitRow(row, bin, [0, size], widen);
    const scale = weightScale(least, Math.min(most, Number.MAX_VALUE));
    scales.set(bin, scale);
    return scale;
  }

  /** For each cell in a row, the class whose arcs weigh most in it. */
  function classesInRow(row: number, bin: number, classOf: ArrayLike<number>): Map<number, number> {
    const sumsOfCell = new Map<number, number[]>();
    const commonest = new Map<number, number>();
    const [start, end] = slotsOf(row, bin);
    for (let slot = start; slot < end; slot++) {
      const [column, own] = [Math.floor(columns[slot] / bin), classOf[arcs[slot]]];
      const classSums = sumsOfCell.get(column) ?? [];
      sumsOfCell.set(column, classSums);
      classSums[own] = (classSums[own] ?? 0) + weights[slot];
      if (classSums[own] >= classSums[commonest.get(column) ?? own]) commonest.set(column, own);
    }
    return commonest;
  }

  function arcsIn(row: number, column: number, bin: number): number[] {
    const [start, end] = slotsOf(row, bin);
    return [...arcs.subarray(start, end).filter((_, i) => Math.floor(columns[start + i] / bin) === column)];
  }

  return { nodeAt, visitRow, scaleFor, classesInRow, arcsIn };
}
