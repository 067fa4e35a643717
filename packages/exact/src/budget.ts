import { yieldToEventLoop } from "@feedarc/graph-core";
import type { BoundOptions } from "./options.js";

const SLICE_MILLISECONDS = 20;
const WORK_BETWEEN_CLOCK_READS = 100_000;

/** Counts work, and watches the clock and the signal. */
export class Budget {
  work = 0;
  maxWork: number;
  private readonly deadline: number;
  private readonly signal: AbortSignal | undefined;
  private lastYield = performance.now();
  private nextClockRead = 0;

  constructor({ maxWork = Infinity, timeLimit = Infinity, signal }: BoundOptions) {
    this.maxWork = maxWork;
    this.deadline = this.lastYield + 1000 * timeLimit;
    this.signal = signal;
  }

  get secondsLeft(): number {
    return (this.deadline - performance.now()) / 1000;
  }

  get spent(): boolean {
    return this.work >= this.maxWork || this.signal?.aborted === true || this.secondsLeft <= 0;
  }

  /** Whether a hot loop should stop to call `proceed`. */
  get due(): boolean {
    return this.work >= this.nextClockRead || this.work >= this.maxWork;
  }

  /** Lets the event loop run if it has waited long enough, and returns whether any budget is left. */
  async proceed(): Promise<boolean> {
    this.nextClockRead = this.work + WORK_BETWEEN_CLOCK_READS;
    if (performance.now() - this.lastYield >= SLICE_MILLISECONDS) {
      await yieldToEventLoop();
      this.lastYield = performance.now();
    }
    return !this.spent;
  }
}
