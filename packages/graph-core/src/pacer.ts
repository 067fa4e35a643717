import { yieldToEventLoop } from "./progress.js";

export interface PaceOptions {
  signal?: AbortSignal;
  /** In seconds, not counting pauses. */
  timeLimit?: number;
  /** Asked between slices of work. While a promise that it returns is pending, the work and its clock stand still. */
  pause?: () => Promise<void> | undefined;
}

const SLICE_MILLISECONDS = 20;

/** Cuts long work into slices, between which timers, signals and pauses get their turn. */
export class Pacer {
  private started = performance.now();
  private sliceStarted = this.started;

  constructor(private readonly options: PaceOptions) {}

  get seconds(): number {
    return (performance.now() - this.started) / 1000;
  }

  get secondsLeft(): number {
    return (this.options.timeLimit ?? Number.POSITIVE_INFINITY) - this.seconds;
  }

  get stopped(): boolean {
    return this.options.signal?.aborted === true || this.secondsLeft <= 0;
  }

  /** Whether this slice has run long enough for a `rest`. */
  get due(): boolean {
    return performance.now() - this.sliceStarted >= SLICE_MILLISECONDS;
  }

  async rest(): Promise<void> {
    await yieldToEventLoop();
    const paused = this.options.pause?.();
    if (paused) {
      const pausedAt = performance.now();
      await paused;
      this.started += performance.now() - pausedAt;
    }
    this.sliceStarted = performance.now();
  }
}
