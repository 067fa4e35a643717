export { type DegreeSample, generate, sampleDegrees } from "./generate.js";
export { ENSEMBLES, type Ensemble, type GenerateOptions } from "./options.js";
export { randomizeDirections, shuffleWeights } from "./randomize.js";
export { type RewireOptions, rewire } from "./rewire.js";
