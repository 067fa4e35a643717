// What a fast solve needs of this package, and no more, for feedarc's own packages. It may change in any release.
export { type FlatCycles, listCycles } from "./flat-cycles.js";
export { createPackingTeam } from "./packer/kernel.js";
export { boundsFor, packNow, packPaced } from "./packer/packing.js";
export { roundShares } from "./round-shares.js";
export { BOUND_TOLERANCE } from "./rounding.js";
export { solveTiny, TINY_NODES } from "./tiny.js";
