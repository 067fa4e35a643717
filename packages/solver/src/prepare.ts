import { type GraphInput, openGraph, type SolveResult } from "@feedarc/graph-core";
import { arcPairs, checkOptions, withoutGraphOptions } from "@feedarc/graph-core/internal";
import { notifyOf } from "@feedarc/runtime";
import type { Feedback } from "./find.js";
import { SOLVE_OPTIONS, type SolveOptions } from "./options.js";
import { problemOf } from "./problem.js";
import { type NumberedResult, namedResult, numberedResult } from "./result.js";
import { startOf } from "./start.js";

/**
 * Checks the options and opens the input.
 * `search` and `hooks` are for `find`, and its answer goes through `numbered` and `named`.
 */
export function prepare(input: GraphInput, given: SolveOptions) {
  const checked = checkOptions(SOLVE_OPTIONS, given);
  const options = { ...checked, keep: arcPairs(checked.keep, "keep") };
  const opened = openGraph(input, options);
  const { graph } = opened;
  const { onCheckpoint } = options;
  const { problem, pins } = problemOf(graph, options, opened.ids);
  const start = options.start && startOf(problem, options.start, notifyOf(options));
  const numbered = (found: Feedback) => numberedResult(graph, found, options, { pins, start });
  const withTextIds = (soFar: Feedback) => namedResult({ graph, ids: graph.ids }, numbered(soFar)) as SolveResult;
  return {
    problem: options.ties === "random" ? { ...problem, preference: undefined } : problem,
    start,
    search: withoutGraphOptions(options),
    hooks: {
      start: start?.order,
      onCheckpoint: onCheckpoint && ((soFar: Feedback) => onCheckpoint(withTextIds(soFar))),
    },
    numbered,
    named: (result: NumberedResult) => namedResult(opened, result),
  };
}
