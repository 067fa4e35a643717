import type { Digraph, IdOf, GraphInput as SolveInput, SolveResult } from "@feedarc/graph-core";
import { withThreads } from "@feedarc/runtime/node";
import type { Feedback } from "./find.js";
import { SOLVER_SCRIPTS } from "./internal-node.js";
import type { SolveOptions, ThreadOptions } from "./options.js";
import { type FindOptions, findFeedback as findPlainly, solve as solvePlainly } from "./solve.js";

export { type SyncOptions, solveSync } from "./solve-sync.js";
export type { ThreadOptions };

/** `solve` on worker threads. Without a time limit, the answer does not depend on their number. */
export const solve = <Input extends SolveInput>(
  input: Input,
  options: SolveOptions & ThreadOptions = {},
): Promise<SolveResult<IdOf<Input>>> => solvePlainly(input, withThreads(options, SOLVER_SCRIPTS));

/** `findFeedback` on worker threads. */
export const findFeedback = (graph: Digraph, options: FindOptions & ThreadOptions = {}): Promise<Feedback> =>
  findPlainly(graph, withThreads(options, SOLVER_SCRIPTS));
