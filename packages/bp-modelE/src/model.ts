import type { DecimationSettings, Model, ThermodynamicPoint } from "@feedarc/decimation";
import { startBeliefs } from "./beliefs.js";
import { COST_RANGE, type EngineFactory } from "./engine.js";
import { type DegreeSample, type PopulationOptions, runPopulation } from "./population.js";
import { ReferenceEngine } from "./reference.js";
import { threadedEngine } from "./threads.js";

/** The relaxed model. Pass it to `decimate` or `equilibrium` of `@feedarc/decimation`. */
export interface ModelE extends Model {
  /** The figures of an infinite random graph whose pairs of in- and out-degrees are those of the sample's nodes. */
  populationDynamics(sample: DegreeSample, options: PopulationOptions): Promise<ThermodynamicPoint>;
}

const DEFAULTS: DecimationSettings = { levels: 160, beta: 25, epsilon: 0.005, sweeps: 3, damping: 0.25 };

export function modelOn(createEngine: EngineFactory): ModelE {
  return {
    defaults: DEFAULTS,
    costLimit: COST_RANGE.most,
    start: (graph, settings) => startBeliefs(graph, settings, createEngine),
    populationDynamics: (sample, options) =>
      runPopulation(sample, { ...options, levels: options.levels ?? DEFAULTS.levels }, createEngine),
  };
}

/** On the WebAssembly SIMD kernel. */
export const modelE: ModelE = /* @__PURE__ */ modelOn(threadedEngine);

/** In plain TypeScript, always with 64-bit floats. */
export const referenceModelE: ModelE = /* @__PURE__ */ modelOn((shape) => new ReferenceEngine(shape));
