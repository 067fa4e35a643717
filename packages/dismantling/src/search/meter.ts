import type { PaceOptions } from "@feedarc/graph-core";
import { Pacer } from "@feedarc/graph-core/internal";

const WORK_BETWEEN_CLOCK_READS = 200_000;

/** Watches a task's limits. Its work is counted by the graph that the task grows. */
export class Meter {
  private readonly pacer: Pacer;
  private nextClockRead = 0;

  constructor(
    private readonly counter: { work: number },
    private readonly maxWork: number,
    private readonly options: PaceOptions,
    /** The most work for one regrowth. */
    readonly allowance: number,
    private readonly onSlice: () => void,
  ) {
    this.pacer = new Pacer(options);
  }

  get spent(): boolean {
    return this.counter.work >= this.maxWork || this.pacer.stopped;
  }

  get spentShare(): number {
    const timeShare = this.pacer.seconds / (this.options.timeLimit ?? Infinity);
    return Math.min(1, Math.max(timeShare || 0, this.counter.work / this.maxWork));
  }

  /** Whether a hot loop should stop to call `proceed`. */
  get due(): boolean {
    return this.counter.work >= this.nextClockRead;
  }

  spend(work: number): void {
    this.counter.work += work;
  }

  /** Lets the event loop run if it has waited long enough, and returns whether any budget is left. */
  async proceed(): Promise<boolean> {
    if (this.pacer.due) {
      this.onSlice();
      await this.pacer.rest();
    }
    if (this.spent) return false;
    this.nextClockRead = this.counter.work + WORK_BETWEEN_CLOCK_READS;
    return true;
  }
}
