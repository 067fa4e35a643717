import type { SearchEvent } from "@feedarc/graph-core";
import { deriveSeed } from "@feedarc/graph-core/internal";
import type { Budget, Limit } from "./budget.js";
import type { Clock } from "./clock.js";
import type { Knowledge } from "./knowledge.js";
import type { Scoreboard } from "./scoreboard.js";
import { type Costed, type Finding, meets, type Part, type Standing } from "./standing.js";
import type { InputOf, TaskTable } from "./task.js";
import type { ThreadPool } from "./thread-pool.js";

const DEFERRING_LOOKS = 4;

/** What all lanes of a run have in common. */
export interface Facilities<Answer extends Costed> {
  readonly clock: Clock;
  readonly pool: ThreadPool<Answer>;
  readonly scoreboard: Scoreboard<Answer>;
}

export interface TaskOptions {
  /** Leave the calling thread to other tasks, if another thread is free. */
  background?: boolean;
  /** Go on even when the part is settled. */
  toTheEnd?: boolean;
  /** Called if the task ran, and did not fail. */
  onDone?: () => void;
}

export interface Branch<Answer extends Costed, Table extends TaskTable<Answer>> {
  /** Its share of the time that is left, if there are too few threads and the branches take turns. */
  turn: number;
  work(lane: Lane<Answer, Table>): Promise<void>;
}

/** A method's whole world: a row of tasks, a budget for them, and what is known. It reports, and changes nothing. */
export class Lane<Answer extends Costed, Table extends TaskTable<Answer>> {
  private seedsDrawn = 0;

  constructor(
    private readonly facilities: Facilities<Answer>,
    private readonly knowledge: Knowledge<Answer>,
    readonly budget: Budget,
    private readonly seed: number,
  ) {}

  /** The signal, the pause and the time, for work that a method does itself. */
  get clock(): Clock {
    return this.facilities.clock;
  }

  /** It may decide how a task is shared out, but never what the task finds. */
  get threadCount(): number {
    return this.facilities.pool.size;
  }

  /** For a task that gives way to others. */
  get queueLength(): Int32Array {
    return this.facilities.pool.queueLength;
  }

  /** How many lanes of independent tries to run side by side. */
  get width(): number {
    return this.budget.repeatable ? 2 : this.threadCount;
  }

  nextSeed(): number {
    return deriveSeed(this.seed, this.seedsDrawn++);
  }

  standingOf(part: Part<Answer>): Standing<Answer> {
    return this.knowledge.standingOf(part);
  }

  /** As far as this lane knows. It is safe to share out a budget by this. */
  isProved(part: Part<Answer>): boolean {
    const { best, bound } = this.standingOf(part);
    return meets(part, best, bound);
  }

  /** Whether to go on with a part. Timing may end a loop through this, so give each part a `portion` of its own. */
  mayImprove(part: Part<Answer>): boolean {
    return this.budget.left > 0 && !this.clock.stopped && !this.knowledge.isSettled(part);
  }

  report(part: Part<Answer>, finding: Finding<Answer>): void {
    this.knowledge.learn(part, finding);
  }

  /** For the progress display, from a method that works outside tasks and the budget. `fraction` is of the whole run. */
  announce(phase: SearchEvent["phase"], fraction?: number): void {
    const { scoreboard } = this.facilities;
    scoreboard.phase = phase;
    scoreboard.fraction = fraction ?? scoreboard.fraction;
  }

  /** The same lane with a share of what is left of its budget, and seeds of its own. */
  portion(share: number): Lane<Answer, Table> {
    return new Lane(this.facilities, this.knowledge, this.budget.share(share), this.nextSeed());
  }

  /**
   * Leaves this lane's threads to the bound for at most a share of the time, while that gains faster than the answer has
   * in the later half of the run. Counted work is all done in any order, so there it waits for nothing.
   */
  async deferToBound(part: Part<Answer>, share: number): Promise<void> {
    const { clock, scoreboard } = this.facilities;
    if (this.budget.repeatable || this.threadCount === 1) return;
    const { left } = this.budget;
    const seconds = (share * left) / DEFERRING_LOOKS;
    const answerGain = (2 * scoreboard.gainSince(part, clock.seconds / 2) * seconds) / clock.seconds;
    for (let look = 0, gain = Number.POSITIVE_INFINITY; look < DEFERRING_LOOKS && gain > answerGain; look++) {
      const { bound } = this.standingOf(part);
      await clock.sleep(seconds);
      gain = this.mayImprove(part) ? this.standingOf(part).bound - bound : 0;
    }
  }

  /** Runs branches side by side, each with the whole budget, or in turn if there are too few threads. */
  async fork(branches: readonly Branch<Answer, Table>[]): Promise<void> {
    const { branches: knowledge, join } = this.knowledge.split(branches.length);
    const seeds = branches.map(() => this.nextSeed());
    const start = (index: number, turn: number): Promise<void> => {
      const budget = this.budget.branch(branches.length, turn);
      return branches[index].work(new Lane(this.facilities, knowledge[index], budget, seeds[index]));
    };
    if (this.threadCount > 1) await Promise.all(branches.map((_, index) => start(index, 1)));
    else for (const [index, { turn }] of branches.entries()) await start(index, turn);
    join();
    this.budget.take(this.budget.left);
  }

  /**
   * Runs a task on a part, and takes in its findings. It ends early once the part is settled. `plan` is asked when a
   * thread is free. Tasks of one lane may overlap only if they are for different parts, with limits and seeds fixed
   * beforehand.
   */
  async run<Kind extends keyof Table & string>(
    part: Part<Answer>,
    kind: Kind,
    plan: () => { input: InputOf<Table[Kind]>; limit: Limit } | undefined,
    { background, toTheEnd, onDone }: TaskOptions = {},
  ): Promise<void> {
    const { clock, pool, scoreboard } = this.facilities;
    const { budget } = this;
    const ending = new AbortController();
    const endIfIdle = (changed: unknown = part): void => {
      if (clock.stopped || (changed === part && !toTheEnd && this.knowledge.isSettled(part))) ending.abort();
    };
    let work = 0;
    let done = 0;
    let known: Answer | undefined;
    const advance = (fraction: number): void => {
      if (fraction > done) budget.book((fraction - done) * work);
      done = Math.max(done, fraction);
    };
    const report = (finding: Finding<Answer>): void => {
      this.report(part, finding);
      if (finding.status) advance(finding.status.fraction);
      if (finding.status?.cost !== undefined) this.announce(pool.table[kind].phase);
      if (finding.workUsed === undefined || !(finding.workUsed < work)) return;
      budget.book(finding.workUsed - work);
      work = finding.workUsed;
    };
    const latest = (): Answer | undefined => {
      const { best } = this.standingOf(part);
      return budget.repeatable || best === known ? undefined : best;
    };
    const begin = (): ReturnType<typeof plan> => {
      const planned = plan();
      if (planned && !pool.table[kind].spare) this.announce(pool.table[kind].phase);
      work = planned?.limit.work ?? 0;
      known = this.standingOf(part).best;
      return planned;
    };

    const unwatch = scoreboard.watch(endIfIdle);
    const unlisten = clock.onStop(endIfIdle);
    endIfIdle();
    try {
      const context = { signal: ending.signal, pause: clock.pause, report, latest };
      const ran = await pool.run({ kind, subject: `${part.graph.nodeCount} nodes`, plan: begin, context, background });
      advance(1);
      if (ran) onDone?.();
    } finally {
      unwatch();
      unlisten();
    }
  }
}
