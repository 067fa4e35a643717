import { availableParallelism } from "node:os";
import type { Digraph, IdOf, GraphInput as SolveInput, SolveResult } from "@feedarc/graph-core";
import { Crew } from "./crew.js";
import type { Feedback } from "./find.js";
import { ThreadHelper } from "./node/thread-helper.js";
import type { SolveOptions, ThreadOptions } from "./options.js";
import { type FindOptions, findWith, solveWith } from "./solve.js";

export type { ThreadOptions };

const crewOf =
  ({ threads = availableParallelism() }: ThreadOptions) =>
  (): Crew =>
    new Crew(threads, () => new ThreadHelper());

/** `solve` on worker threads. Without a time limit, the answer does not depend on their number. */
export const solve = <Input extends SolveInput>(
  input: Input,
  options: SolveOptions & ThreadOptions = {},
): Promise<SolveResult<IdOf<Input>>> => solveWith(crewOf(options), input, options);

/** `findFeedback` on worker threads. */
export const findFeedback = (graph: Digraph, options: FindOptions & ThreadOptions = {}): Promise<Feedback> =>
  findWith(crewOf(options), graph, options);
