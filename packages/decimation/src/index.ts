export {
  AVERAGING_DEFAULTS,
  type Average,
  type AveragingOptions,
  averageSweeps,
  type Iteration,
  type Measurement,
  type ThermodynamicPoint,
  thermodynamicPoint,
} from "./averaging.js";
export { type Decimation, type DecimationOptions, decimate } from "./decimate.js";
export { type Equilibrium, type EquilibriumOptions, equilibrium } from "./equilibrium.js";
export { requireMemory } from "./memory.js";
export type { Beliefs, DecimationSettings, Model, ModelSettings } from "./model.js";
export { checkSettings } from "./settings.js";
export { medianWeight } from "./weights.js";
