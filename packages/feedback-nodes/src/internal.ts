// Plumbing that feedarc's own packages share. It is not for users, and may change in any release.
export { findNodes } from "./find.js";
export { arcsAt, type NodeGraph, splitNodes } from "./node-graph.js";
export { checkPaceId } from "./pace.js";
export { checkShape } from "./parse-result.js";
export { listedNodes, nodeProblem } from "./problem.js";
export { describeRemovedNode } from "./result.js";
