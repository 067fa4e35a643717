// The many small solves behind the proofs, on one budget. Each stops as soon as its question is answered.
import { annealNow } from "@feedarc/annealer/internal";
import { proveOptimal, solveTiny } from "@feedarc/exact";
import {
  type ArcMask,
  arcsOf,
  costOf,
  costOfOrder,
  type Digraph,
  feedbackOfOrder,
  identityOrder,
  makeMinimal,
  type Ordering,
  type ReducedComponent,
  reduce,
} from "@feedarc/graph-core";
import { deriveSeed, Pacer, protectingOrder } from "@feedarc/graph-core/internal";
import type { Clock } from "@feedarc/solver/internal";

/** Up to this many nodes, trying all subsets is quicker than a search. */
const TINY_NODES = 11;
/** A short, warm anneal often finds the set that is asked for, which spares the prover. */
const ANNEALING = { roundsPerNode: 2, mostRoundsTimesArcs: 4e5, heat: 0.6, visitsPerStep: 10 };
/** What it costs to set up a solve, in arc visits. */
const SETUP = { fixed: 5e4, perArc: 300, prover: 1e6 };

/** The budget ended before an answer. */
export class Unfinished extends Error {}

export interface Constraints {
  /** Arcs that the set must hold. */
  cut?: readonly number[];
  /** Arcs that it must not hold. */
  kept?: readonly number[];
}

export class Resolver {
  private readonly pacer: Pacer;
  private solves = 0;

  constructor(
    readonly clock: Clock,
    /** In arc visits. */
    public workLeft: number,
    private readonly seed: number,
    /** Costs within this share of each other are equal. */
    private readonly tolerance: number,
  ) {
    this.pacer = new Pacer({ pause: clock.pause });
  }

  /** The highest cost that counts as equal to the set's. */
  ceilingOf(graph: Digraph, set: ArcMask): number {
    return costOf(graph, set) * (1 + this.tolerance);
  }

  /** Counts work, lets the event loop run, and throws `Unfinished` when the budget has ended. */
  async spend(work: number): Promise<void> {
    this.workLeft -= work;
    if (this.pacer.due) await this.pacer.rest();
    if (this.clock.stopped || this.workLeft <= 0) throw new Unfinished();
  }

  /** The options that hold a bound to this budget. */
  get pace() {
    const { signal, pause, secondsLeft } = this.clock;
    return { signal, pause, timeLimit: secondsLeft, maxWork: this.workLeft, seed: deriveSeed(this.seed, this.solves) };
  }

  /** A minimum set. */
  async cheapest(graph: Required<Digraph>): Promise<ArcMask> {
    const order = (await this.search(graph)) as Int32Array;
    return makeMinimal(graph, feedbackOfOrder(graph, order), { order });
  }

  /** A set that costs at most `ceiling` and needs each arc that it was not told to cut, or undefined if none exists. */
  async within(graph: Required<Digraph>, ceiling: number, constraints: Constraints = {}): Promise<ArcMask | undefined> {
    const { cut = [], kept = [] } = constraints;
    const weights = graph.weights.slice();
    const paid = cut.reduce((sum, arc) => sum + weights[arc], 0);
    for (const arc of cut) weights[arc] = 0;
    for (const arc of kept) weights[arc] = Number.POSITIVE_INFINITY;
    const order = await this.search({ ...graph, weights }, ceiling - paid);
    if (!order) return undefined;
    const set = feedbackOfOrder(graph, order);
    for (const arc of cut) set[arc] = 0;
    const tryOrder = arcsOf(set);
    for (const arc of cut) set[arc] = 1;
    return makeMinimal(graph, set, { order, tryOrder });
  }

  /** An order within the ceiling, or without one an optimal order. */
  private async search(graph: Digraph, ceiling?: number): Promise<Int32Array | undefined> {
    this.solves++;
    await this.spend(SETUP.fixed + SETUP.perArc * graph.arcCount);
    if (!protectingOrder(graph, identityOrder(graph.nodeCount))) return undefined;
    const { components, fixedCost, lift } = reduce(graph);
    const bests: Ordering[] = [];
    for (const component of components) {
      bests.push(this.firstAnswer(component));
      await this.spend(0);
    }
    const bounds = components.map(({ nodeCount }, part) => (nodeCount <= TINY_NODES ? bests[part].cost : 0));
    const cost = (): number => bests.reduce((sum, best) => sum + best.cost, fixedCost);
    const isAnswered = (): boolean =>
      ceiling !== undefined && (cost() <= ceiling || bounds.reduce((sum, bound) => sum + bound, fixedCost) > ceiling);

    for (const [part, component] of components.entries()) {
      if (component.nodeCount <= TINY_NODES || isAnswered()) continue;
      const answered = new AbortController();
      const stopListening = this.clock.onStop(() => answered.abort());
      const { optimal, work } = await proveOptimal(component, {
        ...this.pace,
        signal: answered.signal,
        start: bests[part],
        onUpdate({ bound, best = bests[part] }) {
          bounds[part] = bound;
          bests[part] = best;
          if (isAnswered()) answered.abort();
        },
      }).finally(stopListening);
      this.workLeft -= SETUP.prover + work;
      if (optimal) bounds[part] = bests[part].cost;
      else if (!isAnswered()) throw new Unfinished();
    }
    return cost() <= (ceiling ?? Number.POSITIVE_INFINITY) ? lift(bests.map(({ order }) => order)) : undefined;
  }

  /** It starts from the order of the node numbers, which is optimal before any constraint. */
  private firstAnswer(component: ReducedComponent): Ordering {
    const { nodeCount, arcCount, inputNodes } = component;
    if (nodeCount <= TINY_NODES) return solveTiny(component);
    const preferred = identityOrder(nodeCount).sort((a, b) => inputNodes[a] - inputNodes[b]);
    const order = protectingOrder(component, preferred) as Int32Array;
    const rounds = Math.ceil(Math.min(ANNEALING.roundsPerNode * nodeCount, ANNEALING.mostRoundsTimesArcs / arcCount));
    this.workLeft -= ANNEALING.visitsPerStep * rounds * arcCount;
    const settings = { rounds, seed: this.pace.seed, heat: ANNEALING.heat, goal: 0 };
    return annealNow(component, { order, cost: costOfOrder(component, order) }, settings);
  }
}
