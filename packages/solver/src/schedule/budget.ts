// What a method may spend. A time limit and an effort level look alike from outside, so a method is written once.
// Amounts are seconds. Counted work is measured in nominal seconds, which each task turns into its own steps.
import type { Clock } from "./clock.js";

/** A task ends at whichever comes first. Either may be infinite. */
export interface Limit {
  /** Seconds on the clock. */
  readonly timeLimit: number;
  /** Nominal seconds. */
  readonly work: number;
}

export interface Budget {
  readonly left: number;
  /** Whether one seed must give one answer. Only the scheduler reads it. */
  readonly repeatable: boolean;
  /** The share of the whole run's budget that is spent. */
  readonly spentShare: number;
  /** The limit for a task that may take `seconds`, and has no use for more than `work`. */
  take(seconds: number, work?: number): Limit;
  /** Books the progress of a task from this budget. A negative amount hands work back that a task did not use. */
  book(work: number): void;
  /** Sets aside a share of what is left, to be spent next. */
  share(share: number): Budget;
  /** For one of `count` lanes side by side. If they must take turns, `turn` is its share of the time that is left. */
  branch(count: number, turn: number): Budget;
}

class TimeBudget implements Budget {
  readonly repeatable = false;

  /** It ends when the clock has `reserve` seconds left. */
  constructor(
    private readonly clock: Clock,
    private readonly reserve = 0,
  ) {}

  get left(): number {
    return Math.max(0, this.clock.secondsLeft - this.reserve);
  }

  get spentShare(): number {
    const { seconds, secondsLeft } = this.clock;
    return Math.min(1, seconds / (seconds + secondsLeft));
  }

  take(seconds: number, work = Number.POSITIVE_INFINITY): Limit {
    return { timeLimit: Math.min(seconds, this.left), work };
  }

  book(): void {}

  share(share: number): Budget {
    return new TimeBudget(this.clock, this.reserve + (1 - share) * this.left);
  }

  branch(_count: number, turn: number): Budget {
    return this.share(turn);
  }
}

class WorkBudget implements Budget {
  readonly repeatable = true;

  /** `weight` is the share of the whole run that a nominal second of this budget stands for. */
  constructor(
    public left: number,
    private readonly weight = left > 0 ? 1 / left : 0,
    private readonly meter = { spentShare: 0 },
  ) {}

  get spentShare(): number {
    return Math.min(1, this.meter.spentShare);
  }

  take(seconds: number, work = Number.POSITIVE_INFINITY): Limit {
    const taken = Math.min(seconds, work);
    if (Number.isFinite(taken)) this.left = Math.max(0, this.left - taken);
    return { timeLimit: Number.POSITIVE_INFINITY, work: taken };
  }

  book(work: number): void {
    if (!Number.isFinite(work)) return;
    if (work < 0) this.left -= work;
    else this.meter.spentShare += work * this.weight;
  }

  share(share: number): Budget {
    return new WorkBudget(this.take(share * this.left).work, this.weight, this.meter);
  }

  branch(count: number): Budget {
    return new WorkBudget(this.left, this.weight / count, this.meter);
  }
}

/** The clock's time limit if it has one, and otherwise `work` nominal seconds. */
export const budgetOf = (clock: Clock, work: number): Budget =>
  Number.isFinite(clock.secondsLeft) ? new TimeBudget(clock) : new WorkBudget(work);
