import type { PaceOptions } from "@feedarc/graph-core";

/** The time of one run, which stands still during a pause, and the signal that ends its search. */
export class Clock {
  stoppedBy: "time-limit" | "signal" | undefined;
  /** Told when a pause begins and ends. */
  onPause = (_paused: boolean): void => {};
  private readonly stopper = new AbortController();
  readonly signal = this.stopper.signal;
  private readonly listeners = new Set<() => void>();
  private started = performance.now();
  private setAside = 0;
  private pausedAt: number | undefined;
  private paused: Promise<void> | undefined;
  private resume = (): void => {};

  constructor(private readonly options: PaceOptions) {}

  get seconds(): number {
    return ((this.pausedAt ?? performance.now()) - this.started) / 1000;
  }

  get secondsLeft(): number {
    return (this.options.timeLimit ?? Number.POSITIVE_INFINITY) - this.setAside - this.seconds;
  }

  /** Ends the search this much sooner, for the passes that follow it. */
  reserve(seconds: number): void {
    this.setAside = seconds;
  }

  /** Looks at the caller's signal and the time limit. */
  get stopped(): boolean {
    if (this.options.signal?.aborted) this.stop("signal");
    else if (this.secondsLeft <= 0) this.stop("time-limit");
    return this.signal.aborted;
  }

  stop(reason?: Clock["stoppedBy"]): void {
    if (this.signal.aborted) return;
    this.stoppedBy = reason;
    this.stopper.abort();
    for (const listener of this.listeners) listener();
    this.resume();
  }

  /** Calls `listener` at the stop, unless the returned function is called first. Thousands may wait. */
  onStop(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** Waits, but not past the stop. */
  sleep(seconds: number): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        unlisten();
        resolve();
      };
      const timer = setTimeout(wake, this.stopped ? 0 : 1000 * seconds);
      const unlisten = this.onStop(wake);
    });
  }

  /** The `pause` option for the work on the calling thread. */
  readonly pause = (): Promise<void> | undefined => {
    const request = this.stopped || this.paused ? undefined : this.options.pause?.();
    if (request) {
      const pausedAt = performance.now();
      this.pausedAt = pausedAt;
      this.onPause(true);
      this.paused = new Promise<void>((resume) => {
        this.resume = resume;
        request.then(resume, resume);
      }).then(() => {
        this.started += performance.now() - pausedAt;
        this.pausedAt = this.paused = undefined;
        this.onPause(false);
      });
    }
    return this.paused;
  };
}
