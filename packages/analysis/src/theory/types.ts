import type { ThermodynamicPoint } from "@feedarc/decimation";
import type { Ensemble, GenerateOptions } from "@feedarc/generators";
import type { GraphOptions, RunOptions, SolveResult } from "@feedarc/graph-core";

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
