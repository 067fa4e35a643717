import type { RunOptions, SolveResult } from "@feedarc/graph-core";

export const METHODS = ["auto", "anneal", "anneal-classic", "bpd-e", "bpd-r", "exact", "greedy", "degree"] as const;
export const EFFORTS = ["fast", "default", "thorough"] as const;

export type Method = (typeof METHODS)[number];
export type Effort = (typeof EFFORTS)[number];

export interface SolveOptions extends RunOptions {
  /** `auto` by default. */
  method?: Method;
  /** Counted in work, so that one seed gives one answer on any machine. Ignored under a time limit. */
  effort?: Effort;
  /** Seconds of search, used in full unless optimality is proved or the method ends first. */
  timeLimit?: number;
  /** The attribute that holds each arc's weight in a graphology, graphlib or `{ nodes, links }` graph. */
  weight?: string;
  /** Arcs that must not be cut. A pair protects every arc from that source to that target. */
  keep?: readonly (readonly [source: string | number, target: string | number])[];
  /** An earlier result to improve on. The answer is no worse, unless it cuts an arc that `keep` protects. */
  start?: Pick<SolveResult<string | number>, "nodes">;
  /** Adds to the result a packing of cycles, from which `verify` checks a lower bound by arithmetic. */
  certificate?: boolean;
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
