export { dismissTeam, type Team } from "@feedarc/graph-core/engine";
export { annealClassic, type ClassicOptions } from "./classic/classic.js";
export { type DenseOptions, searchDense } from "./dense/search-dense.js";
export type { SearchOptions, SearchUpdate } from "./search.js";
export { type AnnealOptions, anneal } from "./tuned/anneal.js";
export { assist, createTeam } from "./tuned/team.js";
