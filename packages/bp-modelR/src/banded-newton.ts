// Newton's method for a chain of blocks, in which a block's equations involve only itself and its two neighbours.
// The Jacobian is banded, so a step takes time linear in the length of the chain.

export type Equations = (unknowns: Float64Array) => Float64Array;

const MAX_STEPS = 12;
const TOLERANCE = 1e-10;
const DIFFERENCE = 1e-7;

export const largest = (values: Float64Array): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** A band matrix with room for the fill-in of row exchanges. */
class Band {
  readonly entries: Float64Array;

  constructor(
    readonly size: number,
    readonly reach: number,
  ) {
    this.entries = new Float64Array(size * (3 * reach + 1));
  }

  /** Entry (row, column) is at `rowStart(row) + column`. */
  rowStart(row: number): number {
    return (3 * row + 1) * this.reach;
  }

  /** Gaussian elimination with partial pivoting. Overwrites the matrix, and `right` with the solution. */
  solve(right: Float64Array): Float64Array {
    const { size, reach, entries } = this;
    for (let pivot = 0; pivot < size; pivot++) {
      const lastRow = Math.min(size - 1, pivot + reach);
      const lastColumn = Math.min(size - 1, pivot + 2 * reach);
      let best = pivot;
      for (let row = pivot + 1; row <= lastRow; row++) {
        if (Math.abs(entries[this.rowStart(row) + pivot]) > Math.abs(entries[this.rowStart(best) + pivot])) best = row;
      }
      const top = this.rowStart(pivot);
      for (let column = pivot; column <= lastColumn; column++)
        swap(entries, top + column, this.rowStart(best) + column);
      swap(right, pivot, best);
      for (let row = pivot + 1; row <= lastRow; row++) {
        const start = this.rowStart(row);
        const multiple = entries[start + pivot] / entries[top + pivot];
        if (multiple === 0) continue;
        for (let column = pivot; column <= lastColumn; column++)
          entries[start + column] -= multiple * entries[top + column];
        right[row] -= multiple * right[pivot];
      }
    }
    for (let row = size - 1; row >= 0; row--) {
      const start = this.rowStart(row);
      for (let column = Math.min(size - 1, row + 2 * reach); column > row; column--) {
        right[row] -= entries[start + column] * right[column];
      }
      right[row] /= entries[start + row];
    }
    return right;
  }
}

function swap(values: Float64Array, one: number, other: number): void {
  const value = values[one];
  values[one] = values[other];
  values[other] = value;
}

/** By differences. Unknowns three blocks apart share no equation, so they are nudged together. */
function jacobian(equations: Equations, unknowns: Float64Array, errors: Float64Array, blockSize: number): Band {
  const band = new Band(unknowns.length, 2 * blockSize - 1);
  const period = 3 * blockSize;
  for (let first = 0; first < period; first++) {
    const nudged = equations(unknowns.map((value, i) => (i % period === first ? value + DIFFERENCE : value)));
    for (let column = first; column < band.size; column += period) {
      const block = column - (column % blockSize);
      for (let row = Math.max(0, block - blockSize); row < Math.min(band.size, block + 2 * blockSize); row++) {
        band.entries[band.rowStart(row) + column] = (nudged[row] - errors[row]) / DIFFERENCE;
      }
    }
  }
  return band;
}

/** A root near `guess`, or undefined if the steps do not close in on one. */
export function findRoot(equations: Equations, guess: Float64Array, blockSize: number): Float64Array | undefined {
  let unknowns = guess;
  for (let steps = 0; steps <= MAX_STEPS; steps++) {
    const errors = equations(unknowns);
    if (largest(errors) <= TOLERANCE) return unknowns;
    if (!Number.isFinite(largest(errors))) break;
    const step = jacobian(equations, unknowns, errors, blockSize).solve(errors);
    unknowns = unknowns.map((value, i) => value - step[i]);
  }
  return undefined;
}
