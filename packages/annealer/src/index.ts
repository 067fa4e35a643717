export { type AnnealOptions, anneal } from "./anneal.js";
export { annealClassic, type ClassicOptions } from "./classic/classic.js";
export type { SearchOptions, SearchUpdate } from "./search.js";
