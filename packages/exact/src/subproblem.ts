// The relaxation with some arcs fixed as cut or kept. Its bound is worked out from the duals: for any amounts y >= 0,
// an answer costs at least sum(y) plus, over the arcs that it cuts, weight - load. So no tolerance of HiGHS enters it.
import type { CoverModel } from "./cover-model.js";
import type { ProofState } from "./proof-state.js";
import { loadsOf } from "./repair.js";

export class Subproblem {
  /** The fixed arcs, oldest first. */
  readonly trail: number[] = [];
  /** The share of each arc in the last solution. */
  shares: Float64Array;
  /** A lower bound on the core's cost under the fixings; Infinity if the kept arcs hold a cycle. */
  value = 0;
  /** Each arc's weight less its load: what cutting it adds to `value`, if positive. */
  reducedCosts: Float64Array;
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;

  constructor(
    private readonly state: ProofState,
    private readonly cover: CoverModel,
  ) {
    const { weights } = state.problem.core;
    this.shares = this.reducedCosts = new Float64Array(0);
    this.lower = new Float64Array(weights.length);
    this.upper = weights.map((weight) => (weight < Infinity ? Infinity : 0));
  }

  isFree(arc: number): boolean {
    return this.lower[arc] < this.upper[arc];
  }

  /** `side` is 1 to cut the arc and 0 to keep it. */
  fix(arc: number, side: number): void {
    this.lower[arc] = this.upper[arc] = side;
    this.trail.push(arc);
  }

  undoTo(depth: number): void {
    for (const arc of this.trail.splice(depth)) {
      this.lower[arc] = 0;
      this.upper[arc] = Infinity;
    }
  }

  /** Runs the simplex method for a while. `value` holds whatever the outcome. */
  solve(iterations?: number): ReturnType<CoverModel["run"]> {
    const { cover, lower, upper } = this;
    const { weights } = this.state.problem.core;
    cover.model.changeColsBounds(cover.allColumns, lower, upper);
    const outcome = cover.run(iterations);
    if (outcome === "infeasible" || outcome === "failed") {
      this.value = outcome === "infeasible" ? Infinity : 0;
      return outcome;
    }
    const { rows } = cover;
    const loads = loadsOf(rows, rows.amounts, weights.length);
    let value = 0;
    for (let row = 0; row < rows.count; row++) value += rows.amounts[row];
    let magnitude = value;
    for (let arc = 0; arc < weights.length; arc++) {
      if (upper[arc] === 0 || (lower[arc] === 0 && weights[arc] >= loads[arc])) continue;
      value += weights[arc] - loads[arc];
      magnitude += weights[arc] + loads[arc];
    }
    this.value = value - magnitude * (rows.count + weights.length) * Number.EPSILON;
    this.shares = cover.shares;
    this.reducedCosts = loads.map((load, arc) => weights[arc] - load);
    return outcome;
  }
}
