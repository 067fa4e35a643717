// What a method is, and what it gets to work with.

import type { Digraph, Ordering } from "@feedarc/graph-core";
import type { Lane } from "@feedarc/runtime/lanes";
import type { SolveOptions } from "../options.js";
import type { Component } from "../parts.js";
import type { TASKS } from "../tasks/table.js";

export type { Component };
export type SolverLane = Lane<Ordering, typeof TASKS.kinds>;

/** Reports orders and bounds to the lane. The solver keeps the best, lifts them back and makes the answer minimal. */
export type Search = (lane: SolverLane, parts: readonly Component[], options: SolveOptions) => Promise<void>;

export interface MethodEntry {
  /** Contraction creates weights, so the paper's methods and the baselines go without it. */
  contracts?: boolean;
  /** Throws if the method cannot honour the problem. */
  check?: (graph: Digraph, options: SolveOptions) => void | Promise<void>;
  load: () => Promise<Search>;
}
