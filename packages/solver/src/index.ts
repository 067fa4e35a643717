import type { Digraph, IdOf, GraphInput as SolveInput, SolveResult } from "@feedarc/graph-core";
import type { Feedback } from "./find.js";
import type { SolveOptions } from "./options.js";
import { CALLING_THREAD } from "./schedule/thread-pool.js";
import { type FindOptions, findWith, solveWith } from "./solve.js";

export type {
  GraphInput as SolveInput,
  GraphlibGraph,
  GraphologyGraph,
  IdOf,
  NodeLinkGraph,
  ProgressEvent,
  SolveResult,
} from "@feedarc/graph-core";
export type { Feedback } from "./find.js";
export { EFFORTS, type Effort, METHODS, type Method, type SolveOptions } from "./options.js";
export { parseResult } from "./parse-result.js";
export type { FindOptions } from "./solve.js";
export { type SyncOptions, solveSync } from "./solve-sync.js";
export { type Verdict, verify } from "./verify.js";

/**
 * Finds a minimal feedback arc set, the hierarchy that it leaves and a lower bound, on the calling thread.
 * An aborted solve returns its best answer so far. `@feedarc/solver/node` has the same function on all cores.
 */
export const solve = <Input extends SolveInput>(
  input: Input,
  options: SolveOptions = {},
): Promise<SolveResult<IdOf<Input>>> => solveWith(CALLING_THREAD, input, options);

/** `solve` on numbered nodes, without the cost of naming the answer. A weight of `Infinity` protects an arc. */
export const findFeedback = (graph: Digraph, options: FindOptions = {}): Promise<Feedback> =>
  findWith(CALLING_THREAD, graph, options);
