// Warm-up and averaging sweeps: Zhao & Zhou (2016), Appendix C.3.
import { contextOf } from "@feedarc/runtime";
import { checkSettings } from "./settings.js";

/** The state of a model at one inverse temperature. Energies and the entropy are per node. */
export interface ThermodynamicPoint {
  beta: number;
  /** The mean fraction of arcs that are feedback. */
  rho: number;
  /** The mean weight of the feedback arcs. */
  energy: number;
  freeEnergy: number;
  entropy: number;
  /** Whether the iteration settled. If not, the figures are averages over sweeps that kept changing. */
  converged: boolean;
  /** The largest change of a message in the last sweep. */
  residual: number;
  /** The sweeps that were made, warm-up included. */
  sweeps: number;
}

/** The figures after one sweep. The energy and ln Z are per node. */
export interface Measurement {
  rho: number;
  energy: number;
  logPartition: number;
}

export interface Iteration {
  /** The work of one sweep. */
  readonly steps?: number;
  /** Returns the largest change of a message. */
  sweep(): number;
  measure(): Measurement;
}

export interface AveragingOptions {
  /** Sweeps before the averaging starts (200). */
  warmup?: number;
  /** Sweeps to average over, unless the messages converge first (200). */
  sweeps?: number;
  /** The change per sweep, of the messages and of the figures, that counts as none (1e-10). */
  tolerance?: number;
  /** An abort rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Called after each sweep with the share of the most sweeps that is done. */
  onSweep?: (fraction: number) => void;
}

export type Average = Measurement & Pick<ThermodynamicPoint, "converged" | "residual" | "sweeps">;

export const AVERAGING_DEFAULTS = { warmup: 200, sweeps: 200, tolerance: 1e-10 } as const;

/** A step of the budget updates about this many entries of a message. */
const ENTRIES_PER_STEP = 4;

export const stepsOfSweep = (arcCount: number, levels: number): number => (arcCount * levels) / ENTRIES_PER_STEP;

const FIGURES = ["rho", "energy", "logPartition"] as const;

/** Sweeps to a fixed point and measures it. Failing that, averages the sweeps after the warm-up. */
export async function averageSweeps(
  iteration: Iteration,
  options: AveragingOptions = {},
  onAveraged?: (measurement: Measurement) => void,
): Promise<Average> {
  checkSettings(options);
  const { warmup = AVERAGING_DEFAULTS.warmup, sweeps = AVERAGING_DEFAULTS.sweeps } = options;
  const { tolerance = AVERAGING_DEFAULTS.tolerance, signal, onSweep } = options;
  const mean: Measurement = { rho: 0, energy: 0, logPartition: 0 };
  const { budget } = contextOf(options);
  let previous: Measurement | undefined;
  let residual = 0;
  for (let done = 1; done <= warmup + sweeps; done++) {
    if (budget.due) await budget.proceed();
    signal?.throwIfAborted();
    residual = iteration.sweep();
    budget.spend(iteration.steps ?? 1);
    // Only a context can end the budget without an error. The figures are then those of this sweep.
    if (budget.spent && !signal?.aborted) return { ...iteration.measure(), converged: false, residual, sweeps: done };
    onSweep?.(done / (warmup + sweeps));
    const still = residual <= tolerance;
    const current = still || done > warmup ? iteration.measure() : undefined;
    // At a low temperature, entries far below the tolerance still decide the figures, so these must settle too.
    if (still && current && previous && agree(current, previous, tolerance)) {
      return { ...current, converged: true, residual, sweeps: done };
    }
    previous = current;
    if (!current || done <= warmup) continue;
    for (const figure of FIGURES) mean[figure] += current[figure] / sweeps;
    onAveraged?.(current);
  }
  return { ...mean, converged: false, residual, sweeps: warmup + sweeps };
}

const agree = (one: Measurement, other: Measurement, tolerance: number): boolean =>
  FIGURES.every((figure) => Math.abs(one[figure] - other[figure]) <= tolerance * (1 + Math.abs(one[figure])));

export function thermodynamicPoint(beta: number, average: Average): ThermodynamicPoint {
  const { rho, energy, logPartition, converged, residual, sweeps } = average;
  const entropy = logPartition + beta * energy;
  return { beta, rho, energy, freeEnergy: -logPartition / beta, entropy, converged, residual, sweeps };
}
