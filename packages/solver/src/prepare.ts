import { type GraphInput, openGraph, type SolveResult } from "@feedarc/graph-core";
import { arcPairs, checkOptions, protectArcs, withoutGraphOptions } from "@feedarc/graph-core/internal";
import { orderOfResult } from "./constraints.js";
import type { Feedback } from "./find.js";
import { SOLVE_OPTIONS, type SolveOptions } from "./options.js";
import { buildResult } from "./result.js";

/** Checks the options and opens the input. `search` and `hooks` are for `find`, and `finish` names its answer. */
export function prepare(input: GraphInput, given: SolveOptions) {
  const checked = checkOptions(SOLVE_OPTIONS, given);
  const options = { ...checked, keep: arcPairs(checked.keep, "keep") };
  const opened = openGraph(input, options);
  const { graph } = opened;
  const { onCheckpoint, start } = options;
  const withTextIds = (soFar: Feedback) => buildResult({ graph, ids: graph.ids }, soFar, options) as SolveResult;
  return {
    problem: protectArcs(graph, options.keep),
    search: withoutGraphOptions(options),
    hooks: {
      start: start && orderOfResult(graph, start, "The starting result"),
      onCheckpoint: onCheckpoint && ((soFar: Feedback) => onCheckpoint(withTextIds(soFar))),
    },
    finish: (found: Feedback, levels?: Int32Array) => buildResult(opened, found, options, levels),
  };
}
