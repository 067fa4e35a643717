import { type GraphInput, openGraph, type SolveResult } from "@feedarc/graph-core";
import { arcPairs, checkOptions, protectArcs, withoutGraphOptions } from "@feedarc/graph-core/internal";
import { orderOfResult } from "./constraints.js";
import type { Feedback } from "./find.js";
import { SOLVE_OPTIONS, type SolveOptions } from "./options.js";
import { type NumberedResult, namedResult, numberedResult } from "./result.js";

/**
 * Checks the options and opens the input.
 * `search` and `hooks` are for `find`, and its answer goes through `numbered` and `named`.
 */
export function prepare(input: GraphInput, given: SolveOptions) {
  const checked = checkOptions(SOLVE_OPTIONS, given);
  const options = { ...checked, keep: arcPairs(checked.keep, "keep") };
  const opened = openGraph(input, options);
  const { graph } = opened;
  const { onCheckpoint, start } = options;
  const numbered = (found: Feedback) => numberedResult(graph, found, options);
  const withTextIds = (soFar: Feedback) => namedResult({ graph, ids: graph.ids }, numbered(soFar)) as SolveResult;
  return {
    problem: protectArcs(graph, options.keep),
    search: withoutGraphOptions(options),
    hooks: {
      start: start && orderOfResult(graph, start, "The starting result"),
      onCheckpoint: onCheckpoint && ((soFar: Feedback) => onCheckpoint(withTextIds(soFar))),
    },
    numbered,
    named: (result: NumberedResult) => namedResult(opened, result),
  };
}
