export * from "./index.js";
export { type ImportOptions, type ImportsResult, readImports } from "./read.js";
