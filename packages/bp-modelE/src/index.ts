export { type ModelE, modelE, referenceModelE } from "./model.js";
export type { DegreeSample, PopulationOptions } from "./population.js";
