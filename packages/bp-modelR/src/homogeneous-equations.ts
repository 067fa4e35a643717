// Belief propagation when every arc carries the same two messages: Zhao & Zhou (2016), Appendix B.3.
// kernel.ts explains the terms. Running sums and normalisers are unknowns too, so that each level's equations involve
// only the adjacent levels. Every unknown is a logarithm.
import type { Measurement } from "@feedarc/decimation";

const UP = 0;
const DOWN = 1;
/** The sum of `up` to this level inclusive, which ends at 1. */
const UP_SUM = 2;
/** The cut factor plus the supported cavity weight from this level up. That weight is 1 in all. */
const TAIL = 3;
const UP_SCALE = 4;
const DOWN_SCALE = 5;
export const UNKNOWNS_PER_LEVEL = 6;

export interface Chain {
  /** Each node's in- and out-degree, K. */
  degree: number;
  levels: number;
}

const logSum = (a: number, b: number): number => Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));

/** The chance that one of `count` arcs gives the support. */
const supportOf = (share: number, count: number): number =>
  count && -Math.expm1(count * Math.log1p(-Math.min(1, share)));

function termsAt(unknowns: Float64Array, level: number, degree: number, cut: number) {
  const at = level * UNKNOWNS_PER_LEVEL;
  const below = level === 0 ? 0 : Math.exp(unknowns[at - UNKNOWNS_PER_LEVEL + UP_SUM]);
  const logFactor = Math.log(cut + (1 - cut) * below);
  let logSupport = 0;
  let othersSupport = 1;
  if (level > 0) {
    const logShare = unknowns[at - UNKNOWNS_PER_LEVEL + UP] - logFactor;
    logSupport = logShare < -100 ? Math.log(degree) + logShare : Math.log(supportOf(Math.exp(logShare), degree));
    othersSupport = supportOf(Math.exp(logShare), degree - 1);
  }
  const logCavity = unknowns[at + DOWN_SCALE] + degree * unknowns[at + DOWN] + (degree - 1) * logFactor;
  return {
    below,
    logUp: unknowns[at + UP_SCALE] + (degree - 1) * unknowns[at + DOWN] + degree * logFactor + logSupport,
    supported: Math.exp(logCavity) * othersSupport,
    unsupported: Math.exp(logCavity) * (1 - othersSupport),
  };
}

/** By how much each equation fails. */
export function errorsOf({ degree, levels }: Chain, beta: number, unknowns: Float64Array): Float64Array {
  const cut = Math.exp(-beta);
  const errors = new Float64Array(unknowns.length);
  let tailAbove = cut;
  let unsupportedAbove = 0;
  for (let level = levels - 1; level >= 0; level--) {
    const at = level * UNKNOWNS_PER_LEVEL;
    const [previous, next] = [at - UNKNOWNS_PER_LEVEL, at + UNKNOWNS_PER_LEVEL];
    const { logUp, supported, unsupported } = termsAt(unknowns, level, degree, cut);
    const upSum = level === 0 ? unknowns[UP] : logSum(unknowns[previous + UP_SUM], unknowns[at + UP]);
    errors[at + UP] = unknowns[at + UP] - logUp;
    errors[at + DOWN] = unknowns[at + DOWN] - Math.log(unsupportedAbove + cut + (1 - cut) * (tailAbove - cut));
    errors[at + UP_SUM] = unknowns[at + UP_SUM] - upSum;
    errors[at + TAIL] = unknowns[at + TAIL] - Math.log(tailAbove + supported);
    errors[at + UP_SCALE] =
      level === levels - 1 ? unknowns[at + UP_SUM] : unknowns[at + UP_SCALE] - unknowns[next + UP_SCALE];
    errors[at + DOWN_SCALE] =
      level === 0 ? unknowns[TAIL] - Math.log1p(cut) : unknowns[at + DOWN_SCALE] - unknowns[previous + DOWN_SCALE];
    tailAbove = Math.exp(unknowns[at + TAIL]);
    unsupportedAbove = unsupported;
  }
  return errors;
}

/** The figures of a solution. With these scales, a node's partition sum is an arc's over exp(UP_SCALE). */
export function measure({ degree, levels }: Chain, beta: number, unknowns: Float64Array): Measurement {
  const cut = Math.exp(-beta);
  let arcSum = 0;
  let notDown = 0;
  for (let level = 0, at = 0; level < levels; level++, at += UNKNOWNS_PER_LEVEL) {
    const { below, supported } = termsAt(unknowns, level, degree, cut);
    arcSum += Math.exp(unknowns[at + UP] + unknowns[at + DOWN]);
    notDown += cut * supported * (1 - below);
  }
  const rho = notDown / arcSum;
  return { rho, energy: degree * rho, logPartition: (1 - degree) * Math.log(arcSum) - unknowns[UP_SCALE] };
}

/** At β = 0 with one level, every node is at level 0 and every weight is 1. */
export const singleLevelSolution = (): Float64Array => Float64Array.of(0, 0, 0, Math.LN2, 0, 0);

/** A guess for more levels at β = 0: the middle level is repeated, and `up` keeps its slope there. */
export function stretched(unknowns: Float64Array, extraLevels: number): Float64Array {
  const middle = UNKNOWNS_PER_LEVEL * Math.floor(unknowns.length / UNKNOWNS_PER_LEVEL / 2);
  const slope = middle === 0 ? -1 : unknowns[middle + UP] - unknowns[middle - UNKNOWNS_PER_LEVEL + UP];
  return new Float64Array(unknowns.length + extraLevels * UNKNOWNS_PER_LEVEL).map((_, i) => {
    const shift = Math.max(0, Math.min(extraLevels, Math.floor((i - middle) / UNKNOWNS_PER_LEVEL)));
    return unknowns[i - shift * UNKNOWNS_PER_LEVEL] + (i % UNKNOWNS_PER_LEVEL === UP ? shift * slope : 0);
  });
}
