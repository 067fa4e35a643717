import { BOUND_TOLERANCE, type PackedCycle } from "@feedarc/exact";
import {
  type BoundKind,
  costOfOrder,
  hasWholeWeights,
  identityOrder,
  type Ordering,
  protectingOrder,
  type ReducedComponent,
} from "@feedarc/graph-core";

const packedAmount = (cycles: readonly PackedCycle[]): number => cycles.reduce((sum, { amount }) => sum + amount, 0);

/** One reduced component, with the best answer and the best bound found for it. */
export class Part {
  best: Ordering;
  /** The rank of the search that found `best`. The lower rank wins a tie, so timing never decides an answer. */
  rank = 0;
  /** The cost at which the search stands now. */
  currentCost: number;
  bound: number;
  boundKind: BoundKind = "reduction";
  cycles: readonly PackedCycle[] = [];
  /** Called after each better answer or bound. */
  readonly watchers = new Set<() => void>();
  private readonly slack: number;

  /** `startPositions` are those of the input's nodes. Without them the nodes start in input order. */
  constructor(
    readonly graph: ReducedComponent,
    startPositions?: Int32Array,
  ) {
    const preferred = identityOrder(graph.nodeCount);
    const { inputNodes, weights } = graph;
    if (startPositions) preferred.sort((a, b) => startPositions[inputNodes[a]] - startPositions[inputNodes[b]]);
    const order = protectingOrder(graph, preferred) as Int32Array;
    this.best = { order, cost: costOfOrder(graph, order) };
    this.currentCost = this.best.cost;
    // There is a cycle, so some arc is cut.
    this.bound = weights?.reduce((least, weight) => Math.min(least, weight)) ?? 1;
    this.slack = hasWholeWeights(graph) ? 0 : BOUND_TOLERANCE;
  }

  get proved(): boolean {
    return this.bound >= this.best.cost * (1 - this.slack);
  }

  offer(found: Ordering, rank = this.rank): void {
    if (found.cost > this.best.cost || (found.cost === this.best.cost && rank >= this.rank)) return;
    this.best = found;
    this.rank = rank;
    this.currentCost = found.cost;
    for (const watcher of this.watchers) watcher();
  }

  offerOrder(order: Int32Array): void {
    this.offer({ order, cost: costOfOrder(this.graph, order) });
  }

  raiseBound(bound: number, kind: BoundKind): void {
    if (bound <= this.bound) return;
    this.bound = bound;
    this.boundKind = kind;
    for (const watcher of this.watchers) watcher();
  }

  offerCycles(cycles: readonly PackedCycle[] = []): void {
    if (packedAmount(cycles) > packedAmount(this.cycles)) this.cycles = cycles;
  }
}
