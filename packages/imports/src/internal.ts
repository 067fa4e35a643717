// Plumbing that feedarc's own packages share. It is not for users, and may change in any release.
export { describeLeftOut, pathOf } from "./describe.js";
export { type AdvisedImport, adviseCuts, type Cut } from "./advice.js";
