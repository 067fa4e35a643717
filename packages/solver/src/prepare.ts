import { type GraphInput, openGraph, type SolveResult } from "@feedarc/graph-core";
import { arcPairs, withoutGraphOptions } from "@feedarc/graph-core/internal";
import { checkOptions } from "@feedarc/graph-core/internal-options";
import { notifyOf } from "@feedarc/runtime";
import type { Feedback } from "./find.js";
import { SOLVE_OPTIONS, type SolveOptions } from "./options.js";
import { problemOf } from "./problem.js";
import { type NumberedResult, namedResult, numberedResult } from "./result.js";
import { type Start, startsOf } from "./start.js";

/**
 * Checks the options and opens the input.
 * Once the `starts` are merged into one, `search` and `hooksFor` are for `find`. Its answer goes through `numbered` and
 * `named`.
 */
export function prepare(input: GraphInput, given: SolveOptions) {
  const checked = checkOptions(SOLVE_OPTIONS, given);
  const earlier = [checked.start ?? []].flat();
  const options = { ...checked, keep: arcPairs(checked.keep, "keep"), start: earlier.length > 0 ? earlier : undefined };
  const opened = openGraph(input, options);
  const { graph } = opened;
  const { onCheckpoint } = options;
  const { problem, pins } = problemOf(graph, options, opened.ids);
  const starts = startsOf(problem, earlier, notifyOf(options));
  const numbered = (found: Feedback, start?: Start) => numberedResult(graph, found, options, { pins, starts, start });
  const withTextIds = (soFar: NumberedResult) => namedResult({ graph, ids: graph.ids }, soFar) as SolveResult;
  return {
    problem: options.ties === "random" ? { ...problem, preference: undefined } : problem,
    starts,
    search: withoutGraphOptions(options),
    hooksFor: (start?: Start) => ({
      start: start?.order,
      onCheckpoint: onCheckpoint && ((soFar: Feedback) => onCheckpoint(withTextIds(numbered(soFar, start)))),
    }),
    numbered,
    named: (result: NumberedResult) => namedResult(opened, result),
  };
}
