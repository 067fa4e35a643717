// Runs of the annealer and merges that share one limit, one best answer and one stream of updates.
import { DEFAULT_SEED, type Digraph, type Ordering, Random } from "@feedarc/graph-core";
import type { Team, Workspace } from "@feedarc/graph-core/engine";
import { Budget, type Pacer } from "@feedarc/graph-core/internal";
import { firstOrdering, type SearchUpdate } from "../search.js";
import { type AnnealOptions, cool } from "../tuned/anneal.js";
import { Annealing } from "../tuned/annealing.js";
import { mergeOrders } from "./merge.js";

/** What a round, and the setting up of a run or a merge, cost in arc visits. */
const VISITS = { roundPerArc: 2, setUpPerArc: 8, setUp: 20_000 };
/** A merge is given up after the work of this many rounds, or of this share of the run that it takes in. */
const MERGE_LIMIT = { rounds: 200, share: 0.5 };

export interface CampaignOptions extends AnnealOptions {
  rounds: number;
  /** About how many rounds the limits allow, until the pace is known. */
  expectedRounds: number;
  /** An answer that has been found elsewhere meanwhile. */
  latest?(): Ordering | undefined;
}

export class Runs {
  readonly random: Random;
  /** In rounds, with the merges. */
  spent = 0;

  constructor(
    readonly graph: Digraph,
    public best: Ordering,
    private readonly options: CampaignOptions,
    private readonly pacer: Pacer,
    private readonly workspace: Workspace,
    private readonly team?: Team,
  ) {
    this.random = new Random(options.seed ?? DEFAULT_SEED);
  }

  /** About how many more rounds there will be. */
  get left(): number {
    const { options, pacer, spent } = this;
    if (spent === 0) return options.expectedRounds;
    return Math.min(options.rounds - spent, (spent * pacer.secondsLeft) / pacer.seconds);
  }

  get over(): boolean {
    return this.spent >= this.options.rounds || this.best.cost <= (this.options.goal ?? 0) || this.pacer.stopped;
  }

  /** Where a run ends that begins at `start`, or at a random order. */
  async anneal(start: Ordering | undefined, heat: number, mostRounds: number): Promise<Ordering> {
    const { graph, options, pacer } = this;
    const seed = this.random.uint32();
    const rounds = Math.ceil(Math.min(mostRounds, options.rounds - this.spent));
    const first = start ?? firstOrdering(graph, { seed });
    const annealing = new Annealing(graph, first, { seed, heat, tryGreedy: !start }, this.workspace, this.team);
    const onUpdate = (update: SearchUpdate): void => {
      const timeShare = pacer.seconds / (pacer.seconds + pacer.secondsLeft);
      const fraction = Math.min(1, Math.max((this.spent + annealing.round) / options.rounds, timeShare));
      options.onUpdate?.({ ...update, fraction, best: this.note(update.best) });
    };
    this.note(await cool(annealing, { ...options, rounds, onUpdate }, pacer));
    this.spent += annealing.round;
    this.book(VISITS.setUpPerArc * graph.arcCount);
    return annealing.current;
  }

  /** Ties go to `found`, so that an answer drifts among its equals. `rounds` is the work that it took. */
  async merge(known: Ordering, found: Ordering, rounds: number): Promise<Ordering> {
    const limit = Math.max(MERGE_LIMIT.rounds, MERGE_LIMIT.share * rounds);
    const budget = new Budget({ maxWork: limit * VISITS.roundPerArc * this.graph.arcCount }, this.pacer);
    const merged = await mergeOrders(this.graph, found, known, budget);
    this.book(budget.work);
    this.note(merged);
    return merged;
  }

  /** `known`, with whatever is better in an answer that has come from elsewhere. */
  async withNews(known: Ordering): Promise<Ordering> {
    const news = this.options.latest?.();
    return news && news.cost < this.best.cost ? this.merge(known, news, 0) : known;
  }

  private note(found: Ordering): Ordering {
    if (found.cost < this.best.cost) this.best = found;
    return this.best;
  }

  private book(visits: number): void {
    this.spent += (visits + VISITS.setUp) / (VISITS.roundPerArc * this.graph.arcCount);
  }
}
