/** What the reductions left to search. */
export interface ReducedEvent {
  type: "reduced";
  seconds: number;
  components: number;
  nodes: number;
  arcs: number;
  /** The cost that every answer pays: self-loops, opposite pairs and the cycles that collapsed into them. */
  fixedCost: number;
}

/** The state of a solve, about ten times a second. Costs are those of the whole graph. */
export interface SearchEvent {
  type: "search";
  seconds: number;
  phase: "start" | "anneal" | "bound" | "prove" | "decimate" | "finish";
  /** The share of the effort or the time limit that is spent, from 0 to 1. */
  fraction: number;
  cost: number;
  bestCost: number;
  lowerBound: number;
  remainingSeconds?: number;
  temperature?: number;
  acceptanceRate?: number;
  movesPerSecond?: number;
  /** What each thread is doing, in a few words. */
  workers: string[];
}

/** One step of belief-propagation-guided decimation. */
export interface DecimationEvent {
  type: "decimation";
  seconds: number;
  fraction: number;
  arcsRemaining: number;
  arcsCut: number;
  /** The largest change of a message in the last sweep; near 0 when the messages have converged. */
  residual: number;
}

/** One more of a known number of steps is done: a replica, a run, a value of β. */
export interface StepEvent {
  type: "step";
  seconds: number;
  /** What is being counted, in the plural: "replicas". */
  unit: string;
  done: number;
  total: number;
  /** The step's own figure, such as the replica's cost. */
  value?: number;
}

/** Something went wrong that did not stop the work, such as a thread that failed. */
export interface NoticeEvent {
  type: "notice";
  seconds: number;
  /** Stays the same from release to release, such as `thread-failed`. Decide by this, never by the message. */
  code?: string;
  message: string;
}

/** Later releases may add kinds of event, so ignore a `type` that you do not know. */
export type ProgressEvent = ReducedEvent | SearchEvent | DecimationEvent | StepEvent | NoticeEvent;

/** What all long work takes. */
export interface RunOptions {
  /** A whole number, 1 by default. */
  seed?: number;
  signal?: AbortSignal;
  onProgress?: (event: ProgressEvent) => void;
}

export { yieldToEventLoop } from "@feedarc/runtime";
