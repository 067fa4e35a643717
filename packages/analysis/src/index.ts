export { backbone } from "./backbone.js";
export { check } from "./check.js";
export * from "./common.js";
export { explain } from "./explain.js";
export { importance } from "./importance.js";
export { scarcity } from "./scarcity.js";
export { theory } from "./theory.js";
