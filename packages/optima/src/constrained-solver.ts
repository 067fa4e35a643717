// The many small solves behind the proofs, on one budget. Each stops as soon as its question is answered.

import { annealNow } from "@feedarc/annealer/internal";
import {
  type ArcMask,
  arcsOf,
  costOf,
  type Digraph,
  feedbackOfOrder,
  identityOrder,
  makeMinimal,
  type Ordering,
} from "@feedarc/graph-core";
import { protectingOrder } from "@feedarc/graph-core/internal";
import { type Budget, type Context, deriveSeed, type ThreadPool } from "@feedarc/runtime";
import { improved, type Standing } from "@feedarc/runtime/lanes";
import { type Component, isTiny, minimalSetOf, partsOf, solvePart } from "@feedarc/solver/internal-parts";
import type { OPTIMA_TASKS } from "./tasks.js";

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

/** Counts work, lets the event loop run, and throws `Unfinished` when the budget has ended. */
export async function spendOrStop(budget: Budget, steps: number): Promise<void> {
  budget.spend(steps);
  if (!(await budget.proceed())) throw new Unfinished();
}

export class ConstrainedSolver {
  private solves = 0;

  constructor(
    readonly context: Context,
    private readonly pool: ThreadPool<typeof OPTIMA_TASKS.kinds>,
    private readonly firstSeed: number,
    /** Costs within this share of each other are equal. */
    readonly tolerance: number,
  ) {}

  get budget(): Budget {
    return this.context.budget;
  }

  /** Another after each solve. */
  get seed(): number {
    return deriveSeed(this.firstSeed, this.solves);
  }

  /** The highest cost that counts as equal to the set's. */
  ceilingOf(graph: Digraph, set: ArcMask): number {
    return costOf(graph, set) * (1 + this.tolerance);
  }

  /** Whether a set within the ceiling could hold the arc without needing it. */
  isWeightless({ weights }: Required<Digraph>, arc: number, ceiling: number): boolean {
    return weights[arc] <= 2 * this.tolerance * ceiling;
  }

  /** A minimum set. */
  async cheapest(graph: Required<Digraph>): Promise<ArcMask> {
    return minimalSetOf(graph, (await this.search(graph)) as Int32Array);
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
    await spendOrStop(this.budget, SETUP.fixed + SETUP.perArc * graph.arcCount);
    if (!protectingOrder(graph, identityOrder(graph.nodeCount))) return undefined;
    // The order of the node numbers is optimal before any constraint.
    const { parts, fixedCost, lift } = partsOf(graph, { startPositions: identityOrder(graph.nodeCount) });
    const standings: Standing<Ordering>[] = [];
    for (const part of parts) {
      standings.push(solvePart(part, () => this.anneal(part), this.budget));
      await spendOrStop(this.budget, 0);
    }
    const cost = (): number => standings.reduce((sum, { best }) => sum + best.cost, fixedCost);
    const bound = (): number => standings.reduce((sum, { bound }) => sum + bound, fixedCost);
    const isAnswered = (): boolean => ceiling !== undefined && (cost() <= ceiling || bound() > ceiling);

    for (const [index, part] of parts.entries()) {
      if (isTiny(part) || isAnswered()) continue;
      const own = standings[index];
      const enough =
        ceiling === undefined
          ? { cost: -1, bound: Infinity }
          : { cost: ceiling - (cost() - own.best.cost), bound: ceiling - (bound() - own.bound) };
      const question = { graph: part.graph, start: own.best, seed: this.seed, enough };
      const proof = (await this.pool.run("prove", () => question))?.output;
      this.budget.spend(SETUP.prover);
      if (!proof?.optimal && !proof?.answered) throw new Unfinished();
      const { best, kind } = proof;
      standings[index] = improved(own, { best, bound: { value: proof.optimal ? best.cost : proof.bound, kind } });
    }
    return cost() <= (ceiling ?? Number.POSITIVE_INFINITY) ? lift(standings) : undefined;
  }

  private anneal({ graph, first }: Component): Standing<Ordering> {
    const { nodeCount, arcCount } = graph;
    const rounds = Math.ceil(Math.min(ANNEALING.roundsPerNode * nodeCount, ANNEALING.mostRoundsTimesArcs / arcCount));
    this.budget.spend(ANNEALING.visitsPerStep * rounds * arcCount);
    const best = annealNow(graph, first.best, { rounds, seed: this.seed, heat: ANNEALING.heat, goal: first.bound });
    return improved(first, { best });
  }
}
