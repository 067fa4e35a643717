export { type ModelE, modelE, referenceModelE } from "./model.js";
export type { PopulationOptions } from "./population.js";
