// Plumbing that feedarc's own packages share. It is not for users, and may change in any release.

export type { CoreSearch } from "./cores/core-search.js";
export { type CoreProof, CycleCores } from "./cores/cycle-cores.js";
export { loadHighs } from "./cover-model.js";
export { CyclePool } from "./cycle-pool.js";
export { prove } from "./prove.js";
export { type Grid, gridOf, meets, roundBound } from "./rounding.js";
