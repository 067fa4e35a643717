import { type PaceOptions, Pacer } from "./pacer.js";

const WORK_BETWEEN_CLOCK_READS = 100_000;

/** Counts work, and watches the clock and the signal. */
export class Budget {
  work = 0;
  maxWork: number;
  private nextClockRead = 0;

  /** A step of a longer task is given that task's pacer. */
  constructor(
    options: PaceOptions & { maxWork?: number },
    private readonly pacer = new Pacer(options),
  ) {
    this.maxWork = options.maxWork ?? Infinity;
  }

  get secondsLeft(): number {
    return this.pacer.secondsLeft;
  }

  get spent(): boolean {
    return this.work >= this.maxWork || this.pacer.stopped;
  }

  /** Whether a hot loop should stop to call `proceed`. */
  get due(): boolean {
    return this.work >= this.nextClockRead || this.work >= this.maxWork;
  }

  /** Lets the event loop run if it has waited long enough, and returns whether any budget is left. */
  async proceed(): Promise<boolean> {
    this.nextClockRead = this.work + WORK_BETWEEN_CLOCK_READS;
    if (this.pacer.due) await this.pacer.rest();
    return !this.spent;
  }
}
