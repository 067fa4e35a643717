import { mergeAllNow } from "@feedarc/annealer/internal-merge";
import {
  type Digraph,
  type GraphInput,
  type GraphOptions,
  type IdOf,
  InputError,
  type Ordering,
  type SolveResult,
} from "@feedarc/graph-core";
import { GRAPH_OPTIONS } from "@feedarc/graph-core/internal-options";
import { Budget } from "@feedarc/runtime";
import { findSync } from "./find-sync.js";
import { SOLVE_OPTIONS, type SolveOptions } from "./options.js";
import { minimalSetOf } from "./parts.js";
import { answerAndStart, choiceAfter, withSet } from "./preference.js";
import { prepare } from "./prepare.js";
import { budgetForMerging, mergedStart } from "./start.js";

const SYNC_SEARCH = ["effort", "seed", "ties", "keep", "start", "first", "last"] as const;

export type SyncOptions = GraphOptions & Pick<SolveOptions, (typeof SYNC_SEARCH)[number]>;

const isForSolveOnly = (name: string): boolean =>
  Object.hasOwn(SOLVE_OPTIONS, name) && !Object.hasOwn(GRAPH_OPTIONS, name) && !SYNC_SEARCH.some((own) => own === name);

/**
 * `solve` without a promise, for small graphs and for callers that cannot wait, such as a layout. It blocks until it is
 * done, proves only what is quick to prove, and its `effort` is `fast` by default.
 */
export function solveSync<Input extends GraphInput>(input: Input, options: SyncOptions = {}): SolveResult<IdOf<Input>> {
  for (const [name, value] of Object.entries(options ?? {})) {
    if (!value || !isForSolveOnly(name)) continue;
    throw new InputError(`solveSync cannot honour ${name}. Leave it out, or use solve.`);
  }
  const { problem, starts, search, hooksFor, numbered, named } = prepare(input, {
    ...options,
    effort: options?.effort ?? "fast",
  });
  const merge = (graph: Digraph, orderings: readonly Ordering[]): Ordering =>
    mergeAllNow(graph, orderings, budgetForMerging(problem, orderings, new Budget()));
  const start = starts.length < 2 ? starts.at(0) : mergedStart(starts, merge(problem, starts));
  const { found, second } = choiceAfter(problem, findSync(problem, search, hooksFor(start)), start);
  let chosen = found;
  if (second) {
    const tied = findSync(second.graph, search, second);
    const merged = start?.isOutdated && merge(second.graph, answerAndStart(second.graph, tied.feedback, start));
    const feedback = merged ? minimalSetOf(problem, merged.order) : tied.feedback;
    chosen = { ...withSet(problem, found, feedback), seconds: found.seconds + tied.seconds };
  }
  const result = named(numbered(chosen, start));
  result.options.sync = true;
  return result as SolveResult<IdOf<Input>>;
}
