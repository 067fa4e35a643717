import { DEFAULT_SEED, type Digraph, InputError, weightOf } from "@feedarc/graph-core";
import { contextOf, inContext } from "@feedarc/runtime";
import {
  type AveragingOptions,
  averageSweeps,
  type Measurement,
  stepsOfSweep,
  type ThermodynamicPoint,
  thermodynamicPoint,
} from "./averaging.js";
import type { Beliefs, Model } from "./model.js";
import { checkSettings } from "./settings.js";
import { inWeightUnit } from "./weights.js";

export interface EquilibriumOptions extends AveragingOptions {
  beta: number;
  /** The number of levels, D. By default, the model's own. */
  levels?: number;
  /** 0 by default. Damping biases the figures unless the messages converge. */
  damping?: number;
  /** The weight that counts as an energy of 1: an arc's factor is exp(-beta × weight / weightUnit). 1 by default. */
  weightUnit?: number;
  seed?: number;
}

export interface Equilibrium {
  point: ThermodynamicPoint;
  /** Each arc's probability of being feedback. */
  probabilities: Float64Array;
}

/** Runs belief propagation on the whole graph at one inverse temperature. */
export async function equilibrium(graph: Digraph, model: Model, options: EquilibriumOptions): Promise<Equilibrium> {
  const { beta = Number.NaN, levels = model.defaults.levels, damping = 0, seed = DEFAULT_SEED } = options;
  checkSettings({ ...options, beta });
  if (graph.nodeCount === 0) throw new InputError("The graph has no nodes, so it has no figures per node.");
  const scaled = inWeightUnit(graph, options.weightUnit ?? 1);
  const beliefs = await model.start(scaled, { levels, beta, damping, seed, ...inContext(contextOf(options)) });
  try {
    const latest = new Float64Array(graph.arcCount);
    const sums = new Float64Array(graph.arcCount);
    let count = 0;
    const steps = stepsOfSweep(graph.arcCount, levels);
    const iteration = { steps, sweep: () => beliefs.sweep(), measure: () => measure(scaled, beliefs, latest) };
    const average = await averageSweeps(iteration, options, () => {
      for (let arc = 0; arc < sums.length; arc++) sums[arc] += latest[arc];
      count++;
    });
    const probabilities = average.converged || count === 0 ? latest : sums.map((sum) => sum / count);
    refuseCappedCosts(scaled, probabilities, beta, model.costLimit);
    return { point: thermodynamicPoint(beta, average), probabilities };
  } finally {
    beliefs.dispose();
  }
}

function measure(graph: Digraph, beliefs: Beliefs, probabilities: Float64Array): Measurement {
  const { nodeCount, arcCount } = graph;
  beliefs.arcProbabilities(probabilities);
  let arcs = 0;
  let energy = 0;
  for (let arc = 0; arc < arcCount; arc++) {
    const weight = weightOf(graph, arc);
    arcs += probabilities[arc];
    if (weight !== Number.POSITIVE_INFINITY) energy += weight * probabilities[arc];
  }
  return { rho: arcs / (arcCount || 1), energy: energy / nodeCount, logPartition: beliefs.logPartition() / nodeCount };
}

const NEGLIGIBLE = 1e-9;

/** Capping an arc's cost changes nothing as long as the arc is never feedback. */
function refuseCappedCosts(graph: Digraph, probabilities: Float64Array, beta: number, limit?: number): void {
  if (limit === undefined) return;
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const cost = beta * weightOf(graph, arc);
    if (cost <= limit || probabilities[arc] < NEGLIGIBLE || graph.sources[arc] === graph.targets[arc]) continue;
    throw new InputError(
      `An arc that may be feedback has beta × weight = ${cost}, and the model holds at most ${limit}. Lower --beta, or set --weight-unit to a typical weight.`,
    );
  }
}
