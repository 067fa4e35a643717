import type { Digraph, IdOf, GraphInput as SolveInput, SolveResult } from "@feedarc/graph-core";
import type { Feedback } from "./find.js";
import { solverThreads } from "./node/solver-threads.js";
import type { SolveOptions, ThreadOptions } from "./options.js";
import { type FindOptions, findWith, solveWith } from "./solve.js";

export { type SyncOptions, solveSync } from "./solve-sync.js";
export type { ThreadOptions };

/** `solve` on worker threads. Without a time limit, the answer does not depend on their number. */
export const solve = <Input extends SolveInput>(
  input: Input,
  options: SolveOptions & ThreadOptions = {},
): Promise<SolveResult<IdOf<Input>>> => solveWith(solverThreads(options?.threads), input, options);

/** `findFeedback` on worker threads. */
export const findFeedback = (graph: Digraph, options: FindOptions & ThreadOptions = {}): Promise<Feedback> =>
  findWith(solverThreads(options?.threads), graph, options);
