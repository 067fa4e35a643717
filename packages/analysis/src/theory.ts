// The replica-symmetric theory of a graph or an ensemble: Zhao & Zhou (2016), Appendices B and C.
import type { ModelE } from "@feedarc/bp-model-e";
import type { ThermodynamicPoint } from "@feedarc/decimation";
import type { Ensemble, GenerateOptions } from "@feedarc/generators";
import { type GraphOptions, InputError, openGraph, type RunOptions, type SolveResult } from "@feedarc/graph-core";
import { checkOptions, withDefaults } from "@feedarc/graph-core/internal";
import type { AnalysisInput } from "./input.js";
import { THEORY_OPTIONS } from "./options.js";
import { chooseCalculation } from "./theory/calculation.js";
import { zeroEntropyOf } from "./theory/zero-entropy.js";

/** A random ensemble, with the parameters of its generator. */
export interface TheoryEnsemble extends Omit<GenerateOptions, "model" | "nodes" | "seed"> {
  ensemble: Ensemble;
  /** The size of the sample of degrees (model E: 100,000), or of the one instance that stands in (model R: 10,000). */
  nodes?: number;
}

export interface TheoryOptions extends RunOptions, GraphOptions {
  /** The relaxed model, `e` (the default), or the restricted one. */
  model?: "e" | "r";
  /** The inverse temperatures: 0.5, 1, 2, 3, 4 and 5 by default. */
  beta?: number | readonly number[];
  /** The number of levels, D (50). */
  levels?: number;
  /** Sweeps before the averaging starts (200). */
  warmup?: number;
  /** Sweeps to average over, unless the messages converge first (200). */
  sweeps?: number;
  /** The change per sweep that counts as none (1e-10). */
  tolerance?: number;
  /** On one graph: the share of the old message that an update keeps (0). It biases points that do not converge. */
  damping?: number;
  /** On one graph: the weight that counts as an energy of 1 (1). */
  weightUnit?: number;
  /** In population dynamics: the messages kept for each direction (10,000). */
  population?: number;
}

type Settled = "levels" | "warmup" | "sweeps" | "tolerance" | "seed";
export type TheorySettings = Pick<TheoryOptions, "damping" | "weightUnit" | "population"> &
  Required<Pick<TheoryOptions, Settled>>;

export interface TheoryResult {
  schema: "feedarc.theory/1";
  model: "e" | "r";
  method: "belief-propagation" | "population-dynamics" | "homogeneous";
  graph?: SolveResult["graph"];
  ensemble?: TheoryEnsemble;
  options: TheorySettings & { beta: number[] };
  seconds: number;
  /** After an abort, `points` holds those that were finished. */
  stoppedBy: "effort" | "signal";
  points: ThermodynamicPoint[];
  /** Where the entropy is found to cross 0: the theory's estimate of the least feedback fraction. */
  zeroEntropy: { beta: number; rho: number } | null;
}

const REPORT_MILLISECONDS = 100;

const isEnsemble = (subject: AnalysisInput | TheoryEnsemble): subject is TheoryEnsemble =>
  typeof (subject as TheoryEnsemble | undefined)?.ensemble === "string";

/** The feedback fraction, free energy and entropy of a whole graph or of an ensemble, at each inverse temperature. */
export async function theory(
  subject: AnalysisInput | TheoryEnsemble,
  options: TheoryOptions = {},
): Promise<TheoryResult> {
  return theoryWith((await import("@feedarc/bp-model-e")).modelE, subject, options);
}

export async function theoryWith(
  modelE: ModelE,
  subject: AnalysisInput | TheoryEnsemble,
  given: TheoryOptions,
): Promise<TheoryResult> {
  const started = performance.now();
  const options = checkOptions(THEORY_OPTIONS, given);
  const { model, levels, warmup, sweeps, tolerance, seed, beta } = withDefaults(THEORY_OPTIONS, options);
  const { damping, weightUnit, population, signal, onProgress } = options;
  const settings = { levels, warmup, sweeps, tolerance, damping, weightUnit, population, seed };
  const betas = [beta].flat();
  if (betas.length === 0) throw new InputError("The list of beta is empty. Give at least one inverse temperature.");
  const opened = isEnsemble(subject) ? subject : openGraph(subject, options).graph;
  const { pointAt, findZeroEntropy, ...description } = await chooseCalculation(opened, model, settings, modelE);

  const points: ThermodynamicPoint[] = [];
  const seconds = () => Math.round(performance.now() - started) / 1000;
  let reportedAt = performance.now();
  const report = (fraction: number, value?: number) => {
    reportedAt = performance.now();
    const [done, total] = [points.length + fraction, betas.length].map((n) => Math.round(n * (warmup + sweeps)));
    onProgress?.({ type: "step", seconds: seconds(), unit: "sweeps", done, total, value });
  };
  const onSweep = (fraction: number) => {
    if (performance.now() - reportedAt >= REPORT_MILLISECONDS) report(fraction);
  };
  let exactZero: ThermodynamicPoint | undefined;
  try {
    for (const beta of betas) {
      signal?.throwIfAborted();
      const point = await pointAt({ ...settings, beta, signal, onSweep });
      points.push(point);
      report(0, point.rho);
    }
    exactZero = await findZeroEntropy?.(signal).catch(ignoreInputError);
  } catch (error) {
    if (!signal?.aborted || error !== signal.reason) throw error;
  }
  return {
    schema: "feedarc.theory/1",
    model,
    ...description,
    options: { beta: betas, ...settings },
    seconds: seconds(),
    stoppedBy: signal?.aborted ? "signal" : "effort",
    points,
    zeroEntropy: exactZero ? { beta: exactZero.beta, rho: exactZero.rho } : zeroEntropyOf(points),
  };
}

/** The points that were asked for stand, even if the solution cannot be followed on to the zero of the entropy. */
function ignoreInputError(error: unknown): undefined {
  if (!(error instanceof InputError)) throw error;
}
