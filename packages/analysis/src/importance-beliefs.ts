import { modelE } from "@feedarc/bp-model-e";
import { modelR } from "@feedarc/bp-model-r";
import { checkSettings, equilibrium, medianWeight } from "@feedarc/decimation";
import {
  DEFAULT_SEED,
  type Digraph,
  InputError,
  identityOrder,
  Random,
  type RunOptions,
  weightOf,
} from "@feedarc/graph-core";
import { counted } from "@feedarc/graph-core/internal-text";
import { type Budget, type Context, deriveSeed, inContext } from "@feedarc/runtime";
import { skippedArcs } from "./add-arcs.js";
import { AnswerTally } from "./answer-tally.js";
import { cyclicCore } from "./cyclic-core.js";
import type { Estimate } from "./estimate.js";
import { StepCounter } from "./step-counter.js";

export interface BeliefOptions extends RunOptions {
  /** The relaxed model, `e`, by default. */
  model?: "e" | "r";
  /** The number of levels, D. */
  levels?: number;
  /** The inverse temperature, β, for an arc of the median weight. */
  beta?: number;
  /** Sweeps to warm up, and as many to average over unless the messages converge (100). */
  sweeps?: number;
  /** The share of the old message that an update keeps (0). */
  damping?: number;
}

export interface BeliefFacts {
  by: "bp";
  /** The options that repeat the run. */
  options: Required<Omit<BeliefOptions, "signal" | "onProgress">>;
  seconds: number;
  /** Belief propagation has no answer before its end, so a signal rejects instead. */
  stoppedBy: "effort";
  /** The sum of weight × probability. */
  expectedCost: number;
  /** If false, the probabilities are averages over sweeps that kept changing. */
  converged: boolean;
  /** The sweeps that were made. */
  sweeps: number;
}

/** Warmer than decimation runs: in the cold the messages do not settle, and the probabilities add up to too little. */
const DEFAULTS = { e: { levels: 100, beta: 6 }, r: { levels: 50, beta: 4 } };
const LEVEL_DRAWS = 32;
const STEPS_PER_DRAWN_ARC = 50;

export async function estimateByBeliefs(
  graph: Digraph,
  options: BeliefOptions,
  context: Context,
): Promise<Estimate<BeliefFacts>> {
  const { model = "e", sweeps = 100, damping = 0, seed = DEFAULT_SEED, signal, onProgress } = options;
  if (model !== "e" && model !== "r") throw new InputError(`model is ${model}; it must be e or r.`);
  const { levels = DEFAULTS[model].levels, beta = DEFAULTS[model].beta } = options;
  const settings = { levels, beta, sweeps, damping, seed };
  checkSettings(settings);
  const steps = new StepCounter("sweeps", 2 * sweeps, onProgress);

  const probabilities = Float64Array.from(graph.sources, (source, arc) => +(source === graph.targets[arc]));
  const { core, coreArcs } = cyclicCore(graph);
  let converged = true;
  if (core.arcCount > 0) {
    const found = await equilibrium(core, model === "e" ? modelE : modelR, {
      ...settings,
      warmup: sweeps,
      weightUnit: medianWeight(core),
      signal,
      ...inContext(context),
      onSweep: () => steps.finishOne(),
    });
    for (let arc = 0; arc < core.arcCount; arc++) probabilities[coreArcs[arc]] = Math.min(1, found.probabilities[arc]);
    converged = found.point.converged;
  }
  const finiteWeightOf = (arc: number): number => (weightOf(graph, arc) < Infinity ? weightOf(graph, arc) : 0);
  const drawn = await drawLevels(graph, probabilities, seed, context.budget);
  signal?.throwIfAborted();
  if (context.budget.spent) {
    const text = `The run ended after ${counted(steps.done, "sweep")}, so the probabilities and the levels are rough.`;
    context.notify({ code: "cut-short", text });
  }
  return {
    facts: {
      by: "bp",
      options: { model, ...settings },
      seconds: steps.seconds,
      stoppedBy: "effort",
      expectedCost: probabilities.reduce((sum, probability, arc) => sum + probability * finiteWeightOf(arc), 0),
      converged,
      sweeps: steps.done,
    },
    probabilities,
    ...drawn,
  };
}

/**
 * A model's own levels spread over all D, so they cannot be compared with a solve's. These come from backbones whose
 * arcs are added in a random order, in which an arc comes last among several in proportion to its probability.
 */
async function drawLevels(graph: Digraph, probabilities: Float64Array, seed: number, budget: Budget) {
  const tally = new AnswerTally(graph);
  for (let draw = 0; draw < LEVEL_DRAWS && (draw === 0 || (await budget.proceed())); draw++) {
    budget.spend(STEPS_PER_DRAWN_ARC * graph.arcCount);
    const random = new Random(deriveSeed(seed, draw));
    const keys = probabilities.map((probability) => probability / -Math.log(random.float()));
    const tryOrder = identityOrder(graph.arcCount).sort((a, b) => keys[a] - keys[b]);
    tally.add(skippedArcs(graph, tryOrder), draw);
  }
  return tally.result();
}
