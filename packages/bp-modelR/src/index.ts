export type { BalancedOptions } from "./homogeneous.js";
export { type ModelR, modelR, referenceModelR } from "./model.js";
