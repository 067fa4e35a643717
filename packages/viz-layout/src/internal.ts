// Plumbing that feedarc's own packages share. It is not for users, and may change in any release.
export * from "./charts/axes.js";
export * from "./svg.js";
export * from "./text.js";
