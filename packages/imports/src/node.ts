export * from "./index.js";
export type { ImportOptions } from "./options.js";
export { type ImportsResult, readImports } from "./read.js";
