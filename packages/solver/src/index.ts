export type {
  GraphInput as SolveInput,
  GraphlibGraph,
  GraphologyGraph,
  IdOf,
  NodeLinkGraph,
  ProgressEvent,
  SolveResult,
} from "@feedarc/graph-core";
export { type ArcFields, InputError, ProtectedCycleError } from "@feedarc/graph-core";
export type { Feedback } from "./find.js";
export { EFFORTS, type Effort, METHODS, type Method, type SolveOptions } from "./options.js";
export { parseResult } from "./parse-result.js";
export { type FindOptions, findFeedback, solve } from "./solve.js";
export { type SyncOptions, solveSync } from "./solve-sync.js";
export { type Verdict, verify } from "./verify.js";
