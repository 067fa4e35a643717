// Plumbing that feedarc's own packages share. It is not for users, and may change in any release.
export { baselinesWithin } from "./baselines.js";
