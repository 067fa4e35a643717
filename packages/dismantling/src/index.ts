export { type Baseline, dismantlingBaselines } from "./baselines.js";
export { type DismantleResult, dismantle } from "./dismantle.js";
export type { DismantleOptions } from "./options.js";
