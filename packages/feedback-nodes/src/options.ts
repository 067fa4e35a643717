// The options of `feedbackNodes`. The command line loads this file at its start, so it imports no method.
import type { GraphOptions, NodeId, RunOptions } from "@feedarc/graph-core";
import { type Declarations, GRAPH_OPTIONS, RUN_OPTIONS } from "@feedarc/graph-core/internal-options";
import { SEARCH_OPTIONS, type SolveOptions, type ThreadOptions } from "@feedarc/solver/options";
import type { FeedbackNodesResult } from "./schema.js";

/** What it costs to remove each node, and which must stay. */
export interface NodeCostOptions {
  /** The attribute that holds each node's weight. Without it, each node costs 1. */
  nodeWeight?: string;
  /** Nodes that must not be removed. Both ends of a protected arc must stay too. */
  keepNodes?: Iterable<NodeId>;
}

export interface FeedbackNodesOptions
  extends NodeCostOptions,
    RunOptions,
    GraphOptions,
    Pick<SolveOptions, "effort" | "timeLimit" | "pause" | "checkpointSeconds"> {
  /** Gets the best answer so far, when it has improved, at most once in `checkpointSeconds`. */
  onCheckpoint?: (result: FeedbackNodesResult) => void;
}

export const NODE_COST_OPTIONS = {
  nodeWeight: {
    type: "text",
    value: "name",
    help: "take the nodes' weights from this attribute (default: each costs 1)",
  },
  keepNodes: { type: "file", help: "list of nodes that must not be removed, one to a line" },
} as const satisfies Declarations<NodeCostOptions>;

const { effort, timeLimit, pause, onCheckpoint, checkpointSeconds } = SEARCH_OPTIONS;

/** The options of a search on a graph that is already open. */
export const NODE_SEARCH_OPTIONS = {
  ...NODE_COST_OPTIONS,
  effort,
  timeLimit,
  ...RUN_OPTIONS,
  pause,
  onCheckpoint,
  checkpointSeconds,
} as const satisfies Declarations<Omit<FeedbackNodesOptions, keyof GraphOptions> & ThreadOptions>;

export const FEEDBACK_NODES_OPTIONS = { ...NODE_SEARCH_OPTIONS, ...GRAPH_OPTIONS } as const;
