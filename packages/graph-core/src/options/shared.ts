// The options that every function which takes a graph, or runs for long, has in common.
import type { RunOptions } from "../progress.js";
import { DEFAULT_SEED } from "../random.js";
import type { ResultArc } from "../result.js";
import type { Declarations } from "./declaration.js";

/** Nodes with their attributes: an object for each, or a table. One field or column holds the ids. */
export type NodeRows =
  Iterable<object> | { readonly header: readonly string[]; readonly rows: Iterable<readonly unknown[]> };

/** An arc as a result lists it, with each of its attributes also as a field. */
export type ArcFields = ResultArc<string | number> &
  Required<Pick<ResultArc, "attributes">> & { readonly [attribute: string]: unknown };

/** The options that turn the nodes and arcs that were read into the problem. They apply in this order. */
export interface ChooseOptions {
  /** Adds labels and attributes to the nodes, by id. */
  nodes?: NodeRows;
  /** Use only the arcs that meet all these conditions, such as `kind!=type` or `year>=2020`, and only their nodes. */
  where?: string | readonly string[];
  /** Protect the arcs that meet any of these conditions, or for which this function is true. */
  keepWhere?: string | readonly string[] | ((arc: ArcFields) => unknown);
  /** Merge nodes by `folder`, `folder:<depth>`, `package`, a `/regex/` or a node attribute. */
  groupBy?: string | RegExp;
  /** Leave self-loops out, and nothing else. */
  ignoreSelfLoops?: boolean;
  /** Make one arc of each set of repeats. Their weights add up; without weights, the arc costs 1. */
  mergeRepeats?: boolean;
  /** Merge repeated arcs, then drop self-loops and both arcs of each opposite pair. */
  simple?: boolean;
  /** Flip every arc. */
  reverse?: boolean;
}

/** The options of every function that takes a caller's graph. */
export interface GraphOptions extends ChooseOptions {
  /** The attribute that holds each arc's weight. A `Graph` that has weights keeps them. */
  weight?: string;
  /** Take the weights from the attribute `weight`, or else `value`. Plain arcs carry their weights without it. */
  weighted?: boolean;
  /** Hears of unknown options, of unused weights and of conditions that match nothing. `console.warn` by default. */
  onNotice?: (notice: string) => void;
}

export const CHOOSE_OPTIONS = {
  where: {
    type: "text",
    value: "condition",
    repeatable: true,
    help: "use only the arcs that match, such as kind!=type or 'year>=2020'; may be repeated",
  },
  keepWhere: {
    type: "text",
    value: "condition",
    repeatable: true,
    orFunction: true,
    help: "protect the arcs that match, such as nullable=NO; may be repeated",
  },
  groupBy: {
    type: "text",
    value: "how",
    help: "merge nodes by folder, folder:<depth>, package, /regex/ or a node attribute",
  },
  ignoreSelfLoops: { type: "switch", help: "leave self-loops out" },
  mergeRepeats: { type: "switch", help: "make one arc of each set of repeats" },
  nodes: { type: "file", value: "table", help: "add labels and attributes to the nodes, by id" },
  simple: { type: "switch", help: "merge repeated arcs, then drop self-loops and opposite pairs" },
  reverse: { type: "switch", help: "flip every arc" },
} as const satisfies Declarations<ChooseOptions>;

export const GRAPH_OPTIONS = {
  weighted: { type: "switch", help: "use the file's own weights (default: each arc costs 1)" },
  weight: { type: "text", value: "name", help: "take the weights from this column or attribute" },
  ...CHOOSE_OPTIONS,
  onNotice: { type: "code" },
} as const satisfies Declarations<GraphOptions>;

export const RUN_OPTIONS = {
  seed: {
    type: "whole",
    flagRange: { min: 0 },
    default: DEFAULT_SEED,
    recorded: false,
    help: "seed of the random numbers",
  },
  threads: {
    type: "whole",
    min: 1,
    flagRange: { max: 1024 },
    recorded: false,
    help: "threads to use (default: one for each core)",
  },
  signal: { type: "code" },
  onProgress: { type: "code" },
} as const satisfies Declarations<RunOptions & { threads?: number }>;
