export { annealClassic, type ClassicOptions } from "./classic/classic.js";
export { type DenseOptions, searchDense } from "./dense/search-dense.js";
export type { SearchOptions, SearchUpdate } from "./search.js";
export { type AnnealOptions, anneal, assist } from "./tuned/anneal.js";
export { createTeam, dismissTeam, type Team } from "./tuned/board.js";
