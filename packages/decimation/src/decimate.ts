// Belief-propagation-guided decimation: Zhao & Zhou (2016), Appendix D.

import {
  type ArcMask,
  arcsOf,
  costOf,
  DEFAULT_SEED,
  type DecimationEvent,
  type Digraph,
  InputError,
  identityOrder,
  makeMinimal,
  type Ordering,
  type PaceOptions,
  Random,
  selectArcs,
  topologicalOrder,
  weightOf,
} from "@feedarc/graph-core";
import { protectingOrder } from "@feedarc/graph-core/internal";
import { contextOf, deriveSeed, inContext } from "@feedarc/runtime";
import { stepsOfSweep } from "./averaging.js";
import { cutByLevels, levelsByDegree } from "./finish.js";
import type { Beliefs, DecimationSettings, Model } from "./model.js";
import { Remainder } from "./remainder.js";
import { checkSettings } from "./settings.js";
import { inWeightUnit, medianWeight } from "./weights.js";

/** After an abort or at the time limit, the rest of the graph is ordered by its current mean levels. */
export interface DecimationOptions extends Partial<DecimationSettings>, PaceOptions {
  seed?: number;
  onProgress?: (event: DecimationEvent) => void;
}

export interface Decimation extends Ordering {
  /** A minimal feedback arc set: the arcs that point backward in `order`. */
  readonly feedback: ArcMask;
  readonly stoppedBy: "effort" | "time-limit" | "signal";
}

/** Cuts the likeliest feedback arcs, a few at a time, until no cycle is left. Never cuts an arc of weight `Infinity`. */
export async function decimate(graph: Digraph, model: Model, options: DecimationOptions = {}): Promise<Decimation> {
  checkSettings(options);
  if (!protectingOrder(graph, identityOrder(graph.nodeCount))) {
    throw new InputError("The protected arcs form a cycle, so no answer keeps them all. Release one of its arcs.");
  }
  const cut = Uint8Array.from(graph.sources, (source, arc) => +(source === graph.targets[arc]));
  const cyclic = new Remainder(graph, cut);
  cyclic.prune();
  let stoppedBy: Decimation["stoppedBy"] = "effort";
  if (cyclic.arcs.length > 0) {
    const core = selectArcs(graph, cyclic.arcs);
    const coreCut = new Uint8Array(core.arcCount);
    stoppedBy = await cutCycles(inWeightUnit(core, medianWeight(core)), coreCut, model, options);
    for (const arc of arcsOf(coreCut)) cut[cyclic.arcs[arc]] = 1;
  }
  const tryOrder = new Random(deriveSeed(options.seed ?? DEFAULT_SEED, 1)).shuffle(arcsOf(cut));
  if (graph.weights) tryOrder.sort((a, b) => weightOf(graph, b) - weightOf(graph, a));
  const feedback = makeMinimal(graph, cut, { tryOrder });
  const order = topologicalOrder(graph, feedback) as Int32Array;
  return { feedback, order, cost: costOf(graph, feedback), stoppedBy };
}

async function cutCycles(graph: Digraph, cut: ArcMask, model: Model, options: DecimationOptions) {
  const { defaults } = model;
  const { levels = defaults.levels, beta = defaults.beta, damping = defaults.damping } = options;
  const { epsilon = defaults.epsilon, sweeps = defaults.sweeps, seed = DEFAULT_SEED } = options;
  const { onProgress } = options;
  const context = contextOf(options);
  const { budget } = context;
  const remainder = new Remainder(graph, cut);
  const finishEarly = (informed?: Beliefs) => {
    const meanLevels = levelsByDegree(graph);
    informed?.meanLevels(meanLevels);
    cutByLevels(graph, remainder.arcs, meanLevels, cut);
    return budget.stoppedBy ?? "effort";
  };
  if (budget.spent) return finishEarly();
  const probabilities = new Float64Array(graph.arcCount);
  const beliefs = await model.start(graph, { levels, beta, damping, seed, approximate: true, ...inContext(context) });
  try {
    for (let arcsCut = 0, sweepsDone = 0; remainder.arcs.length > 0; ) {
      if (budget.due && !(await budget.proceed())) return finishEarly(sweepsDone > 0 ? beliefs : undefined);
      const residual = beliefs.sweep();
      budget.spend(stepsOfSweep(remainder.arcs.length, levels));
      if (++sweepsDone % sweeps !== 0) continue;

      beliefs.arcProbabilities(probabilities);
      const candidates = remainder.arcs.filter((arc) => Number.isFinite(weightOf(graph, arc)));
      const chosen = likeliest(candidates, probabilities, Math.max(1, Math.round(epsilon * remainder.arcs.length)));
      for (const arc of chosen) cut[arc] = 1;
      arcsCut += chosen.length;
      beliefs.removeArcs(remainder.prune());
      const arcsRemaining = remainder.arcs.length;
      const fraction = 1 - arcsRemaining / graph.arcCount;
      onProgress?.({ type: "decimation", seconds: budget.seconds, fraction, arcsRemaining, arcsCut, residual });
    }
    return "effort";
  } finally {
    beliefs.dispose();
  }
}

/** The `count` arcs of the highest probability. Ties go to the earlier arc. */
function likeliest(arcs: Int32Array, probabilities: Float64Array, count: number): Int32Array {
  const values = new Float64Array(arcs.length);
  for (let i = 0; i < arcs.length; i++) values[i] = probabilities[arcs[i]];
  if (Number.isNaN(values.sort().at(-1))) throw new Error("The model gave an arc a probability of NaN.");
  const threshold = values[Math.max(0, arcs.length - count)];
  return arcs
    .filter((arc) => probabilities[arc] >= threshold)
    .sort((a, b) => probabilities[b] - probabilities[a])
    .subarray(0, count);
}
