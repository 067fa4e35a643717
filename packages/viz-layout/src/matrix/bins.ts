// Sums the arcs of an ordered graph into a square grid, in one pass.
import { type ArcMask, type Digraph, weightOf } from "@feedarc/graph-core";

/** The total weight of each cell's arcs, at `row * size + column`. A cell with no arc holds `NO_ARC`. */
export type Cells = Float64Array;

/** An arc may weigh 0, so an empty cell needs another mark. */
export const NO_ARC = -1;

export interface BinnedMatrix {
  /** The number of rows, which are sources, and of columns, which are targets. */
  size: number;
  /** The same for every bin, so that none looks denser by chance. The last may hold fewer. */
  nodesPerBin: number;
  kept: Cells;
  feedback: Cells;
  /** The arcs that are neither kept nor cut. */
  unsolved: Cells;
}

/** `positions` is each node's place in the order. `notKept` is needed only if it holds more than `feedback`. */
export function binMatrix(
  graph: Digraph,
  positions: Int32Array,
  maxSize: number,
  feedback: ArcMask,
  notKept = feedback,
): BinnedMatrix {
  const nodesPerBin = Math.max(1, Math.ceil(graph.nodeCount / maxSize));
  const size = Math.ceil(graph.nodeCount / nodesPerBin);
  const binOf = positions.map((position) => Math.floor(position / nodesPerBin));
  const empty = (): Cells => new Float64Array(size * size).fill(NO_ARC);
  const matrix = { size, nodesPerBin, kept: empty(), feedback: empty(), unsolved: empty() };
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const cells = feedback[arc] ? matrix.feedback : notKept[arc] ? matrix.unsolved : matrix.kept;
    const cell = binOf[graph.sources[arc]] * size + binOf[graph.targets[arc]];
    cells[cell] = Math.max(0, cells[cell]) + weightOf(graph, arc);
  }
  return matrix;
}

/** For each cell, the class whose arcs weigh most in it, or `NO_ARC`. `classOf` is by arc. */
export function commonestClasses(
  graph: Digraph,
  positions: Int32Array,
  { size, nodesPerBin }: BinnedMatrix,
  classOf: Uint8Array,
): Int8Array {
  const classCount = 1 + classOf.reduce((most, each) => Math.max(most, each), 0);
  const sums = new Float32Array(size * size * classCount);
  const commonest = new Int8Array(size * size).fill(NO_ARC);
  const binOf = positions.map((position) => Math.floor(position / nodesPerBin));
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const cell = binOf[graph.sources[arc]] * size + binOf[graph.targets[arc]];
    const [first, own] = [cell * classCount, classOf[arc]];
    sums[first + own] += weightOf(graph, arc);
    if (commonest[cell] === NO_ARC || sums[first + own] > sums[first + commonest[cell]]) commonest[cell] = own;
  }
  return commonest;
}
