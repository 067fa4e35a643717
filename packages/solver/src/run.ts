import { DEFAULT_SEED, type SearchEvent } from "@feedarc/graph-core";
import type { Clock } from "./clock.js";
import type { Crew } from "./crew.js";
import type { Effort, SolveOptions } from "./options.js";
import type { Part } from "./part.js";
import type { Task, TaskUpdate } from "./tasks.js";

interface Manner {
  /** Leave the calling thread to other tasks, if another thread is free. */
  background?: boolean;
  /** Go on even when the part is proved. */
  toTheEnd?: boolean;
  onFraction?: (fraction: number) => void;
}

/** What a method has to work with. It improves its parts in place, and returns when it is done or the clock stops. */
export class Run {
  readonly seed: number;
  readonly effort: Effort;
  readonly timed: boolean;
  phase: SearchEvent["phase"] = "start";
  /** The share of the effort that is spent. A time limit has no use for it. */
  fraction = 0;
  private search: TaskUpdate["search"];
  private readonly stoppers = new Set<() => void>();
  private moves = 0;
  private lastEventAt = 0;

  constructor(
    readonly parts: readonly Part[],
    private readonly fixedCost: number,
    readonly options: SolveOptions,
    readonly clock: Clock,
    readonly crew: Crew,
  ) {
    this.seed = options.seed ?? DEFAULT_SEED;
    this.effort = options.effort ?? "default";
    this.timed = options.timeLimit !== undefined;
  }

  get bestCost(): number {
    return this.total((part) => part.best.cost);
  }

  get lowerBound(): number {
    return this.total((part) => (part.proved ? part.best.cost : part.bound));
  }

  /**
   * Runs a task on a part and takes in its findings. The task ends early once the part is proved, unless it could
   * still win a tie by its `rank`, which must decide when there is no time limit.
   */
  async perform(
    part: Part,
    rank: number,
    plan: () => Task | undefined,
    { background = false, toTheEnd = false, onFraction }: Manner = {},
  ): Promise<void> {
    const ending = new AbortController();
    const endIfIdle = (): void => {
      const settled = part.proved && (this.timed || part.rank <= rank) && !toTheEnd;
      if (settled || this.clock.stopped) ending.abort();
    };
    const onUpdate = (update: TaskUpdate): void => {
      this.absorb(part, rank, update);
      if (update.search) onFraction?.(update.search.fraction);
    };
    part.watchers.add(endIfIdle);
    this.stoppers.add(endIfIdle);
    endIfIdle();
    try {
      await this.crew.run(plan, { signal: ending.signal, pause: this.clock.pause, onUpdate }, background);
    } finally {
      part.watchers.delete(endIfIdle);
      this.stoppers.delete(endIfIdle);
    }
  }

  /** Tells every task that the clock has stopped. */
  stopTasks(): void {
    for (const stop of this.stoppers) stop();
  }

  absorb(part: Part, rank: number, { best, bound, cycles, search }: TaskUpdate): void {
    if (best) part.offer(best, rank);
    if (bound) part.raiseBound(bound.value, bound.kind);
    part.offerCycles(cycles);
    if (!search) return;
    part.currentCost = search.cost;
    this.moves += search.moves;
    this.search = search;
  }

  /** The present state, with the rate of moves since the last event. */
  searchEvent(): SearchEvent {
    const { seconds } = this.clock;
    const { timeLimit } = this.options;
    const fraction = Math.min(1, this.phase === "finish" ? 1 : timeLimit ? seconds / timeLimit : this.fraction);
    const movesPerSecond = this.moves / (seconds - this.lastEventAt) || undefined;
    const search = this.phase === "anneal" ? this.search : undefined;
    this.moves = 0;
    this.lastEventAt = seconds;
    const workers: string[] = this.crew.activities;
    if (!workers.some((activity) => activity !== "idle")) workers[0] = this.phase;
    return {
      type: "search",
      seconds,
      phase: this.phase,
      fraction,
      cost: this.total((part) => (part.proved ? part.best.cost : Math.max(part.currentCost, part.best.cost))),
      bestCost: this.bestCost,
      lowerBound: this.lowerBound,
      remainingSeconds: fraction > 0.02 ? (seconds * (1 - fraction)) / fraction : undefined,
      temperature: search?.temperature,
      acceptanceRate: search?.acceptanceRate,
      movesPerSecond,
      workers,
    };
  }

  private total(of: (part: Part) => number): number {
    return this.parts.reduce((sum, part) => sum + of(part), this.fixedCost);
  }
}
