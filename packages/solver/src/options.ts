// The solver's options. Every command loads this file at its start, so it imports no method.
import type { ArcEnds, GraphOptions, RunOptions, SolveResult } from "@feedarc/graph-core";
import { type Declarations, GRAPH_OPTIONS, RUN_OPTIONS } from "@feedarc/graph-core/internal-options";

export const METHODS = ["auto", "anneal", "anneal-classic", "bpd-e", "bpd-r", "exact", "greedy", "degree"] as const;
export const EFFORTS = ["fast", "default", "thorough"] as const;

export type Method = (typeof METHODS)[number];
export type Effort = (typeof EFFORTS)[number];

export interface SolveOptions extends RunOptions, GraphOptions {
  /** `auto` by default. */
  method?: Method;
  /** Counted in work, so that one seed gives one answer on any machine. Ignored under a time limit. */
  effort?: Effort;
  /** Seconds of search, used in full unless optimality is proved or the method ends first. */
  timeLimit?: number;
  /** Arcs that must not be cut. A pair protects every arc from that source to that target. */
  keep?: Iterable<ArcEnds>;
  /**
   * An earlier result to improve on, or several, which are first merged into one with the better parts of each. The
   * answer is no worse than the best, unless that cuts an arc that `keep` protects. The graph may have gained or lost
   * nodes and arcs since: among answers of the least cost, one that changes little is chosen.
   */
  start?: Pick<SolveResult<string | number>, "nodes"> | readonly Pick<SolveResult<string | number>, "nodes">[];
  /** Nodes that no kept arc may enter, by their ids or labels. The result lists them first. */
  first?: string | number | Iterable<string | number>;
  /** Nodes that no kept arc may leave. The result lists them last. */
  last?: string | number | Iterable<string | number>;
  /** Adds to the result a packing of cycles, from which `verify` checks a lower bound by arithmetic. */
  certificate?: boolean;
  /** `auto`: leaves the lower bound where quick proofs put it, and gives all the rest of the time to the answer. */
  searchOnly?: boolean;
  /** Among answers of equal cost, prefer the input's order (the default) or let the seed choose without favour. */
  ties?: "input" | "random";

  /** `anneal-classic`: steps per node at each temperature (5). */
  c0?: number;
  /** `anneal-classic`: the factor by which the temperature falls (0.99). */
  c1?: number;
  /** `anneal-classic`: stop after this many temperatures without a better answer (50). */
  c2?: number;

  /** `bpd-e`, `bpd-r`: the number of levels, D. */
  levels?: number;
  /** `bpd-e`, `bpd-r`: the inverse temperature, β. */
  beta?: number;
  /** `bpd-e`, `bpd-r`: the share of the remaining arcs that each step cuts, ε. */
  epsilon?: number;
  /** `bpd-e`, `bpd-r`: sweeps of belief propagation before each step. */
  sweeps?: number;
  /** `bpd-e`, `bpd-r`: the share of the old message that an update keeps. */
  damping?: number;

  /** Asked between slices of work. While a promise that it returns is pending, the search and its clock stand still. */
  pause?: () => Promise<void> | undefined;
  /** Gets the best answer so far, when it has improved, at most once in `checkpointSeconds`. */
  onCheckpoint?: (result: SolveResult) => void;
  /** 30 by default. */
  checkpointSeconds?: number;
}

export interface ThreadOptions {
  /** How many threads compute at once, the calling thread included. One for each core by default. */
  threads?: number;
}

const CLASSIC: readonly Method[] = ["anneal-classic"];
const DECIMATION: readonly Method[] = ["bpd-e", "bpd-r"];

const PIN = {
  type: "text",
  value: "ids",
  repeatable: true,
  namesNodes: true,
  recorded: false,
  group: "Search:",
} as const;

export const PIN_OPTIONS = {
  first: { ...PIN, help: "nodes that no kept arc may enter, with commas between them" },
  last: { ...PIN, help: "nodes that no kept arc may leave, likewise" },
} as const satisfies Declarations;

/** The options of a search on a graph that is already open. */
export const SEARCH_OPTIONS = {
  method: { type: "choice", choices: METHODS, default: "auto", value: "name", recorded: false, help: "how to search" },
  effort: {
    type: "choice",
    choices: EFFORTS,
    default: "default",
    value: "level",
    recorded: false,
    help: "how long to search, counted in work",
  },
  timeLimit: {
    type: "number",
    above: 0,
    value: "seconds",
    help: "search this long, or until a proof; replaces --effort",
  },
  ...RUN_OPTIONS,
  keep: { type: "file", help: "edge list of arcs that must not be cut" },
  start: {
    type: "file",
    value: "result.json",
    repeatable: true,
    help: "improve on an earlier result; repeat it to merge the better parts of several",
  },
  certificate: {
    type: "switch",
    methods: ["auto", "exact"],
    group: "Search:",
    help: "add a proof of a lower bound, for `feedarc verify` to check",
  },
  searchOnly: { type: "switch", methods: ["auto"], group: "Search:" },
  ties: {
    type: "choice",
    choices: ["input", "random"],
    default: "input",
    value: "rule",
    help: "among equal costs, follow the input's order or the seed",
  },

  c0: {
    type: "number",
    above: 0,
    default: 5,
    methods: CLASSIC,
    value: "steps",
    help: "steps per node at each temperature",
  },
  c1: { type: "number", above: 0, below: 1, default: 0.99, methods: CLASSIC, value: "factor", help: "cooling factor" },
  c2: {
    type: "whole",
    min: 1,
    default: 50,
    methods: CLASSIC,
    help: "stop after this many temperatures without a gain",
  },

  levels: { type: "whole", min: 2, methods: DECIMATION, value: "D", help: "number of levels" },
  beta: { type: "number", above: 0, methods: DECIMATION, value: "b", help: "inverse temperature" },
  epsilon: {
    type: "number",
    above: 0,
    max: 1,
    methods: DECIMATION,
    value: "share",
    help: "share of the remaining arcs that each step cuts",
  },
  sweeps: { type: "whole", min: 1, methods: DECIMATION, help: "sweeps of belief propagation before each step" },
  damping: {
    type: "number",
    min: 0,
    below: 1,
    methods: DECIMATION,
    value: "share",
    help: "share of the old message that an update keeps",
  },

  pause: { type: "code" },
  onCheckpoint: { type: "code" },
  checkpointSeconds: { type: "number", above: 0, default: 30, recorded: false },
} as const satisfies Declarations<Omit<SolveOptions, keyof GraphOptions | keyof typeof PIN_OPTIONS> & ThreadOptions>;

export const SOLVE_OPTIONS = { ...SEARCH_OPTIONS, ...PIN_OPTIONS, ...GRAPH_OPTIONS } as const;
