// The options of `optima`. The command line loads this file at its start, so it imports no method.
import type { GraphOptions, RunOptions } from "@feedarc/graph-core";
import { type Declarations, GRAPH_OPTIONS, RUN_OPTIONS } from "@feedarc/graph-core/internal-options";
import { SEARCH_OPTIONS, type SolveOptions, type ThreadOptions } from "@feedarc/solver/options";

export interface OptimaOptions extends RunOptions, GraphOptions, Pick<SolveOptions, "effort" | "keep" | "pause"> {
  /** The most sets to list, 100 by default. What is proved about each arc does not depend on it. */
  limit?: number;
  /** Seconds for all the proofs together, in place of `effort`. */
  timeLimit?: number;
}

const { effort, timeLimit, keep, pause } = SEARCH_OPTIONS;

/** The options of a search on a graph that is already open. */
export const OPTIMA_SEARCH_OPTIONS = {
  limit: { type: "whole", min: 0, default: 100, help: "the most sets to list" },
  effort: { ...effort, help: "how long to try for the proofs, counted in work" },
  timeLimit: { ...timeLimit, help: "give all the proofs this long; replaces --effort" },
  ...RUN_OPTIONS,
  keep,
  pause,
} as const satisfies Declarations<Omit<OptimaOptions, keyof GraphOptions> & ThreadOptions>;

export const OPTIMA_OPTIONS = { ...OPTIMA_SEARCH_OPTIONS, ...GRAPH_OPTIONS } as const;
