// If every weight is a multiple of one step, so is every cost, and a bound may be raised to the next multiple.
import type { Digraph } from "@feedarc/graph-core";
import { hasWholeWeights } from "@feedarc/graph-core/internal";

/** Unless the weights are whole, a bound within this share of a cost meets it. */
export const BOUND_TOLERANCE = 1e-9;

const MAX_DECIMALS = 12;
/** How far, as a share of itself, a weight may lie from the decimal that it stands for. */
const DECIMAL_ERROR = 1e-13;

/** Every cost is a multiple of `step`, to within the share `error`. A step of 0 means that none was found. */
export interface Grid {
  readonly step: number;
  readonly error: number;
}

export function gridOf(weights: Float64Array | readonly number[] | undefined): Grid {
  if (!weights) return { step: 1, error: 0 };
  for (let decimals = 0; decimals <= MAX_DECIMALS; decimals++) {
    const grid = decimalGrid(weights, 10 ** decimals);
    if (grid) return grid;
  }
  return { step: 0, error: 0 };
}

function decimalGrid(weights: Float64Array | readonly number[], scale: number): Grid | undefined {
  let divisor = 0;
  let total = 0;
  let exact = scale === 1;
  for (let i = 0; i < weights.length; i++) {
    if (weights[i] === Infinity) continue;
    const scaled = weights[i] * scale;
    let whole = Math.round(scaled);
    total += whole;
    if (Math.abs(scaled - whole) > DECIMAL_ERROR * whole || total > Number.MAX_SAFE_INTEGER) return undefined;
    exact &&= scaled === whole;
    while (divisor !== 1 && whole > 0) {
      const rest = divisor % whole;
      divisor = whole;
      whole = rest;
    }
  }
  return { step: (divisor || 1) / scale, error: exact ? 0 : 2 * DECIMAL_ERROR };
}

/** The best bound that follows from `value`, itself a bound but for the rounding errors of `terms` additions. */
export function roundBound(value: number, { step, error }: Grid, terms: number): number {
  const safe = Math.min(value, Number.MAX_VALUE) * (1 - (terms + 8) * Number.EPSILON);
  if (!(safe > 0)) return 0;
  if (step === 0) return safe;
  return Math.max(safe, Math.ceil((safe * (1 - error)) / step) * step * (1 - error));
}

export const meets = (cost: number, bound: number, whole: boolean): boolean =>
  bound >= (whole ? cost : cost * (1 - BOUND_TOLERANCE));

/** Whether `bound` proves `cost` optimal: exactly with whole weights, otherwise to within `BOUND_TOLERANCE`. */
export const meetsBound = (cost: number, bound: number, graph: Digraph): boolean =>
  meets(cost, bound, hasWholeWeights(graph));
