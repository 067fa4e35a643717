import type { NoticeEvent, SearchEvent } from "@feedarc/runtime/lanes";

export type { NoticeEvent, SearchEvent };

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

/** Later releases may add kinds of event, so ignore a `type` that you do not know. */
export type ProgressEvent = ReducedEvent | SearchEvent | DecimationEvent | StepEvent | NoticeEvent;

/** What all long work takes. */
export interface RunOptions {
  /** A whole number, 1 by default. */
  seed?: number;
  signal?: AbortSignal;
  onProgress?: (event: ProgressEvent) => void;
}
