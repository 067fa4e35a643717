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

/** Something went wrong that did not stop the work, such as a thread that failed. */
export interface NoticeEvent {
  type: "notice";
  seconds: number;
  /** Stays the same from release to release, such as `thread-failed`. Decide by this, never by the message. */
  code?: string;
  message: string;
}
