// Belief-propagation-guided decimation: Zhao & Zhou (2016), Appendix D.
import {
  type ArcMask,
  arcsOf,
  costOf,
  DEFAULT_SEED,
  type Digraph,
  deriveSeed,
  feedbackOfOrder,
  InputError,
  makeMinimal,
  type Ordering,
  Random,
  type RunOptions,
  selectArcs,
  topologicalOrder,
  weightOf,
} from "@feedarc/graph-core";
import { takingBreaks } from "./breaks.js";
import { levelsByDegree, orderByLevels, orderOfProtected } from "./finish.js";
import type { DecimationSettings, Model } from "./model.js";
import { Remainder } from "./remainder.js";
import { checkSettings } from "./settings.js";
import { inWeightUnit, medianWeight } from "./weights.js";

export interface DecimationOptions extends Partial<DecimationSettings>, RunOptions {
  /** Seconds after which the rest of the graph is ordered by its current mean levels, as it is after an abort. */
  timeLimit?: number;
  /** Asked between sweeps. While a promise that it returns is pending, the work and its clock stand still. */
  pause?: () => Promise<void> | undefined;
}

export interface Decimation extends Ordering {
  /** A minimal feedback arc set: the arcs that point backward in `order`. */
  readonly feedback: ArcMask;
  readonly stoppedBy: "effort" | "time-limit" | "signal";
}

/** Cuts the likeliest feedback arcs, a few at a time, until no cycle is left. Never cuts an arc of weight `Infinity`. */
export async function decimate(graph: Digraph, model: Model, options: DecimationOptions = {}): Promise<Decimation> {
  checkSettings(options);
  if (!orderOfProtected(graph)) {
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
  const { signal, onProgress, pause, timeLimit = Number.POSITIVE_INFINITY } = options;
  let started = performance.now();
  const seconds = () => (performance.now() - started) / 1000;
  const takeBreak = takingBreaks();
  const remainder = new Remainder(graph, cut);
  const probabilities = new Float64Array(graph.arcCount);
  const beliefs = await model.start(graph, { levels, beta, damping, seed, approximate: true });
  try {
    for (let arcsCut = 0, sweepsDone = 0; remainder.arcs.length > 0; ) {
      await takeBreak();
      const paused = pause?.();
      if (paused) {
        const pausedAt = performance.now();
        await paused;
        started += performance.now() - pausedAt;
      }
      if (signal?.aborted || seconds() >= timeLimit) {
        const meanLevels = levelsByDegree(graph);
        if (sweepsDone > 0) beliefs.meanLevels(meanLevels);
        cutByLevels(graph, remainder.arcs, meanLevels, cut);
        return signal?.aborted ? "signal" : "time-limit";
      }
      const residual = beliefs.sweep();
      if (++sweepsDone % sweeps !== 0) continue;

      beliefs.arcProbabilities(probabilities);
      const candidates = remainder.arcs.filter((arc) => Number.isFinite(weightOf(graph, arc)));
      const chosen = likeliest(candidates, probabilities, Math.max(1, Math.round(epsilon * remainder.arcs.length)));
      for (const arc of chosen) cut[arc] = 1;
      arcsCut += chosen.length;
      beliefs.removeArcs(remainder.prune());
      const arcsRemaining = remainder.arcs.length;
      const fraction = 1 - arcsRemaining / graph.arcCount;
      onProgress?.({ type: "decimation", seconds: seconds(), fraction, arcsRemaining, arcsCut, residual });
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

function cutByLevels(graph: Digraph, arcs: Int32Array, levels: Float64Array, cut: ArcMask): void {
  const rest = selectArcs(graph, arcs);
  const order = orderByLevels(rest, levels, orderOfProtected(rest) as Int32Array);
  for (const arc of arcsOf(feedbackOfOrder(rest, order))) cut[arcs[arc]] = 1;
}
