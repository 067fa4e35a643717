import type { SearchEvent } from "./events.js";
import { type Costed, type Finding, improved, meets, type Part, type Standing, type Status } from "./standing.js";

/** The best that any lane has found so far, for progress, checkpoints and stopping early. */
export class Scoreboard<Answer extends Costed> {
  phase: SearchEvent["phase"] = "start";
  /** The share of the run that is done: by the work of its tasks, and as a method announces it. */
  workShare = 0;
  fraction = 0;
  private readonly standings: Map<Part<Answer>, Standing<Answer>>;
  private readonly currentCosts = new Map<Part<Answer>, number>();
  private readonly watchers = new Set<(part: Part<Answer>) => void>();
  private readonly gains: { part: Part<Answer>; at: number; gain: number }[] = [];
  private status: Status | undefined;
  private moves = 0;

  /** Every answer pays `fixedCost` on top of the parts. */
  constructor(
    parts: readonly Part<Answer>[],
    private readonly fixedCost: number,
    readonly clock: { readonly seconds: number },
  ) {
    this.standings = new Map(parts.map((part) => [part, part.first]));
  }

  standingOf(part: Part<Answer>): Standing<Answer> {
    return this.standings.get(part) ?? part.first;
  }

  get bestCost(): number {
    return this.total(({ best }) => best.cost);
  }

  get lowerBound(): number {
    return this.total(({ best, bound }, part) => (meets(part, best, bound) ? best.cost : bound));
  }

  record(part: Part<Answer>, finding: Finding<Answer>): void {
    const { status } = finding;
    const before = this.standingOf(part);
    const after = improved(before, finding);
    this.standings.set(part, after);
    if (after.best !== before.best) {
      this.currentCosts.delete(part);
      this.gains.push({ part, at: this.clock.seconds, gain: before.best.cost - after.best.cost });
    }
    if (status?.cost !== undefined) {
      this.currentCosts.set(part, status.cost);
      this.moves += status.moves ?? 0;
      this.status = status;
    }
    if (finding.best || finding.bound) for (const watcher of this.watchers) watcher(part);
  }

  /** How much a part's answer has improved in each second of the later half of the run. */
  gainRate(part: Part<Answer>): number {
    const half = this.clock.seconds / 2;
    return this.gains.reduce((sum, each) => (each.part === part && each.at >= half ? sum + each.gain : sum), 0) / half;
  }

  /** Calls `watcher` after each answer or bound, until the returned function is called. */
  watch(watcher: (part: Part<Answer>) => void): () => void {
    this.watchers.add(watcher);
    return () => void this.watchers.delete(watcher);
  }

  /** The state of the search, with the rate of the moves since the last call, which was `seconds` ago. */
  survey(seconds: number): Omit<SearchEvent, "type" | "seconds" | "fraction" | "workers"> {
    const movesPerSecond = this.moves / seconds || undefined;
    const status = this.phase === "anneal" ? this.status : undefined;
    this.moves = 0;
    const currentCost = ({ best, bound }: Standing<Answer>, part: Part<Answer>): number =>
      meets(part, best, bound) ? best.cost : Math.max(best.cost, this.currentCosts.get(part) ?? 0);
    return {
      phase: this.phase,
      cost: this.total(currentCost),
      bestCost: this.bestCost,
      lowerBound: this.lowerBound,
      temperature: status?.temperature,
      acceptanceRate: status?.acceptanceRate,
      movesPerSecond,
    };
  }

  private total(of: (standing: Standing<Answer>, part: Part<Answer>) => number): number {
    let sum = this.fixedCost;
    for (const [part, standing] of this.standings) sum += of(standing, part);
    return sum;
  }
}
