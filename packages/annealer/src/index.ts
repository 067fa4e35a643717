export { annealClassic, type ClassicOptions } from "./classic/classic.js";
export { type DenseOptions, searchDense } from "./dense/search-dense.js";
export * from "./deprecated.js";
export type { SearchOptions, SearchUpdate } from "./search.js";
export { type AnnealOptions, anneal } from "./tuned/anneal.js";
