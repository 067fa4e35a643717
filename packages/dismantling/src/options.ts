// The options of `dismantle`. The command line loads this file at its start, so it imports no method.
import { NODE_COST_OPTIONS, type NodeCostOptions } from "@feedarc/feedback-nodes/options";
import type { GraphOptions, RunOptions } from "@feedarc/graph-core";
import { type Declarations, GRAPH_OPTIONS, RUN_OPTIONS } from "@feedarc/graph-core/internal-options";
import { SEARCH_OPTIONS, type SolveOptions, type ThreadOptions } from "@feedarc/solver/options";

export interface DismantleOptions
  extends NodeCostOptions,
    RunOptions,
    GraphOptions,
    Pick<SolveOptions, "effort" | "timeLimit" | "pause" | "keep"> {
  /** `arcs` by default. `keep` goes with arcs, and `nodeWeight` and `keepNodes` with nodes. */
  remove?: "arcs" | "nodes";
  /** Leave no strongly connected component of more nodes than this. Without it, go on until no cycle is left. */
  maxSize?: number;
}

const { effort, timeLimit, pause, keep } = SEARCH_OPTIONS;
const group = "Dismantling:";

/** The options of a search on a graph that is already open. */
export const DISMANTLE_SEARCH_OPTIONS = {
  remove: { type: "choice", choices: ["arcs", "nodes"], default: "arcs", value: "what", group, help: "what to remove" },
  maxSize: {
    type: "whole",
    min: 1,
    value: "nodes",
    group,
    help: "the most nodes to leave in a strongly connected component (default: give the whole order)",
  },
  keep: { ...keep, group },
  keepNodes: { ...NODE_COST_OPTIONS.keepNodes, group },
  nodeWeight: { ...NODE_COST_OPTIONS.nodeWeight, group },
  effort,
  timeLimit: { ...timeLimit, help: "search this long; replaces --effort" },
  ...RUN_OPTIONS,
  pause,
} as const satisfies Declarations<Omit<DismantleOptions, keyof GraphOptions> & ThreadOptions>;

export const DISMANTLE_OPTIONS = { ...DISMANTLE_SEARCH_OPTIONS, ...GRAPH_OPTIONS } as const;
