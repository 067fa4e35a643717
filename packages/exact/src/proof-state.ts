import { type BoundKind, costOfOrder, type Ordering } from "@feedarc/graph-core";
import type { Budget } from "@feedarc/runtime";
import { BestPacking } from "./best-packing.js";
import type { Problem } from "./problem.js";
import { roundShares } from "./round-shares.js";

export interface ProofUpdate {
  bound: number;
  kind: BoundKind;
  /** Present when the update brings a better answer. */
  best?: Ordering;
}

/** A share of an arc below this counts as none of it. */
export const NEGLIGIBLE_SHARE = 1e-6;
const ROUNDING_WORK_PER_ARC = 150;

/** The best answer and the best bound of a proof in progress. */
export class ProofState {
  readonly packing: BestPacking;
  best: Ordering;
  bound = 0;
  kind: BoundKind = "reduction";

  constructor(
    readonly problem: Problem,
    readonly budget: Budget,
    order: Int32Array,
    private readonly onUpdate?: (update: ProofUpdate) => void,
  ) {
    this.packing = new BestPacking(problem, budget);
    this.best = { order, cost: costOfOrder(problem.graph, order) };
    this.raise(this.packing.bound, "reduction");
    if (this.best.cost === Infinity) this.round(problem.core.weights.map((weight) => +(weight < Infinity)));
  }

  get optimal(): boolean {
    return this.problem.meets(this.best.cost, this.bound);
  }

  get finished(): boolean {
    return this.optimal || this.budget.spent;
  }

  /** What the best answer costs in the core. */
  get coreCost(): number {
    return costOfOrder(this.problem.core, this.best.order);
  }

  raise(bound: number, kind: BoundKind): void {
    if (!(bound > this.bound)) return;
    this.bound = bound;
    this.kind = kind;
    this.onUpdate?.({ bound, kind });
  }

  /** Makes an answer from the share of each arc that a program cuts, and keeps it if it is the best. */
  round(shares: Float64Array): void {
    const { core, graph } = this.problem;
    const order = roundShares(core, this.best.order, shares, NEGLIGIBLE_SHARE);
    this.budget.spend(ROUNDING_WORK_PER_ARC * core.arcCount);
    const cost = costOfOrder(graph, order);
    if (cost >= this.best.cost) return;
    this.best = { order, cost };
    this.onUpdate?.({ bound: this.bound, kind: this.kind, best: this.best });
  }
}
