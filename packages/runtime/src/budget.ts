export interface PaceOptions {
  signal?: AbortSignal;
  /** In seconds, not counting pauses. */
  timeLimit?: number;
  /** Asked between slices of work. While a promise that it returns is pending, the work and its clock stand still. */
  pause?: () => Promise<void> | undefined;
}

export interface Limits extends Omit<PaceOptions, "pause"> {
  /** In steps. A step is one turn of an inner loop, such as a visit to an arc: some 10 nanoseconds. */
  maxWork?: number;
  /** For a loop too hot to read the clock: `due` is then true once in so many steps, and for no other reason. */
  stepsPerLook?: number;
}

/** `effort` is counted work. */
export type StopReason = "signal" | "time-limit" | "effort";

const SLICE_MILLISECONDS = 20;

/** Lets timers, signals and messages run. Long work awaits this between its slices. */
export function yieldToEventLoop(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === "function") return void setImmediate(resolve);
    // Browsers slow nested timers down, but not messages.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** What a budget shares with all its descendants. Times are in milliseconds. */
interface Timing {
  readonly askPause: PaceOptions["pause"];
  sliceEnd: number;
  pausedFor: number;
  pause?: { since: number; over: Promise<void> };
}

/**
 * What long work may spend: time and counted work, until an abort. A budget also ends with any of its ancestors, and
 * its work adds up in each of them. A loop says:
 *
 *     budget.spend(steps);
 *     if (budget.due && !(await budget.proceed())) break;
 */
export class Budget {
  /** The steps that it and its descendants have spent. */
  work = 0;
  /** Its own limits, which may be infinite. Pace work by these: an ancestor's only cut it short. */
  readonly maxWork: number;
  readonly timeLimit: number;
  private readonly timing: Timing;
  private readonly signals: readonly AbortSignal[];
  private readonly started: number;
  private readonly deadline: number;
  private readonly stepsPerLook: number | undefined;
  private nextLook = 0;

  /** Only a root takes `pause`. */
  constructor(
    { signal, timeLimit, maxWork, stepsPerLook, pause }: Limits & PaceOptions = {},
    private readonly parent?: Budget,
  ) {
    this.timing = parent?.timing ?? { askPause: pause, sliceEnd: performance.now() + SLICE_MILLISECONDS, pausedFor: 0 };
    this.signals = [...(parent?.signals ?? []), ...(signal ? [signal] : [])];
    this.started = this.now;
    timeLimit ??= Infinity;
    this.deadline = Math.min(this.started + timeLimit, parent?.deadline ?? Infinity);
    this.timeLimit = timeLimit === Infinity ? timeLimit : Math.max(0, this.deadline - this.started);
    this.maxWork = maxWork ?? Infinity;
    this.stepsPerLook = stepsPerLook;
  }

  /** A part of this budget, with limits of its own. What it leaves stays here. */
  within(limits: Limits = {}): Budget {
    return new Budget(limits, this);
  }

  /** A part with this fraction of the time and of the work that are left. */
  share(fraction: number): Budget {
    const part = (left: number): number => (fraction > 0 ? fraction * left : 0);
    return this.within({ timeLimit: part(this.secondsLeft), maxWork: part(this.workLeft) });
  }

  spend(steps: number): void {
    for (let budget: Budget | undefined = this; budget; budget = budget.parent) budget.work += steps;
  }

  /** Since it was made, not counting pauses. */
  get seconds(): number {
    return this.now - this.started;
  }

  get secondsLeft(): number {
    return this.deadline === Infinity ? Infinity : Math.max(0, this.deadline - this.now);
  }

  get workLeft(): number {
    return Math.max(0, Math.min(this.maxWork - this.work, this.parent?.workLeft ?? Infinity));
  }

  /** Of its own limits, from 0 to 1. */
  get spentShare(): number {
    return Math.min(1, Math.max(this.seconds / this.timeLimit || 0, this.work / this.maxWork || 0));
  }

  get stoppedBy(): StopReason | undefined {
    if (this.aborted) return "signal";
    return this.secondsLeft === 0 ? "time-limit" : this.workLeft === 0 ? "effort" : undefined;
  }

  get spent(): boolean {
    return this.stoppedBy !== undefined;
  }

  /** Whether a loop should call `proceed`. It reads the clock, so ask at most once in a hundred steps. */
  get due(): boolean {
    if (this.stepsPerLook) return this.work >= this.nextLook;
    const time = performance.now();
    const { sliceEnd, pausedFor } = this.timing;
    return time >= sliceEnd || time - pausedFor >= 1000 * this.deadline || this.workLeft === 0 || this.aborted;
  }

  /** Lets the event loop run if it has waited long enough, waits out a pause, and returns whether anything is left. */
  async proceed(): Promise<boolean> {
    if (performance.now() >= this.timing.sliceEnd) {
      await yieldToEventLoop();
      await this.paused();
      this.timing.sliceEnd = performance.now() + SLICE_MILLISECONDS;
    }
    if (this.spent) return false;
    this.nextLook = this.work + (this.stepsPerLook ?? 0);
    return true;
  }

  /** During a pause, a promise for its end or for an abort. */
  paused(): Promise<void> | undefined {
    const { timing } = this;
    if (this.spent) return undefined;
    const request = timing.pause ? undefined : timing.askPause?.();
    if (request) {
      const since = performance.now();
      const resume = (): void => {
        timing.pausedFor += performance.now() - since;
        timing.pause = undefined;
      };
      timing.pause = { since, over: request.then(resume, resume) };
    }
    const { pause } = timing;
    if (!pause) return undefined;
    // A listener for each waiting thread would be more than a caller's signal takes without a warning.
    return new Promise<void>((wake) => {
      const timer = setInterval(() => this.aborted && wake(clearInterval(timer)), SLICE_MILLISECONDS);
      void pause.over.then(() => wake(clearInterval(timer)));
    });
  }

  private get aborted(): boolean {
    for (const signal of this.signals) if (signal.aborted) return true;
    return false;
  }

  /** In seconds, on a clock that stands still during a pause. */
  private get now(): number {
    const { pause, pausedFor } = this.timing;
    return ((pause?.since ?? performance.now()) - pausedFor) / 1000;
  }
}
