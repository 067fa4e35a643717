import { availableParallelism } from "node:os";
import type { Digraph, SolveResult } from "@feedarc/graph-core";
import { Crew } from "./crew.js";
import type { Feedback } from "./find.js";
import type { IdOf, SolveInput } from "./input.js";
import { ThreadHelper } from "./node/thread-helper.js";
import type { SolveOptions } from "./options.js";
import { type FindOptions, findWith, solveWith } from "./solve.js";

export interface ThreadOptions {
  /** How many threads compute at once, the calling thread included. One for each core by default. */
  threads?: number;
}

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
