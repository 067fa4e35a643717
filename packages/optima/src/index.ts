export { alternativesTo, type CutAlternatives, type Swap } from "./alternatives.js";
export { optima } from "./optima.js";
export type { OptimaOptions } from "./options.js";
export type { OptimaChoice, OptimaResult } from "./result.js";
