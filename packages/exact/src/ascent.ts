// The method of multipliers for the packing program: maximise the total amount, with load(a) <= weight(a) on each arc.
// An arc's price is max(0, pressure), where pressure = multiplier + stiffness * (load - weight). A cycle gains while
// its prices add up to less than 1. The prices tend to the solution of the cycle-cover relaxation.
import type { CyclePool } from "./cycle-pool.js";
import { loadsOf } from "./repair.js";

export class Ascent {
  readonly pressures: Float64Array;
  private readonly multipliers: Float64Array;
  /** Inversely proportional to the weight, so that only relative overloads count. */
  private readonly stiffness: Float64Array;

  constructor(
    private readonly pool: CyclePool,
    private readonly weights: Float64Array,
    penalty: number,
  ) {
    const loads = loadsOf(pool, pool.amounts, weights.length);
    this.multipliers = new Float64Array(weights.length);
    this.stiffness = weights.map((weight) => penalty / weight);
    this.pressures = weights.map((weight, arc) => penalty * (loads[arc] / weight - 1));
  }

  /** Moves one cycle's amount towards its best value, never past it. */
  adjust(cycle: number): void {
    const { pressures, stiffness } = this;
    const { starts, arcs, amounts } = this.pool;
    const from = starts[cycle];
    const to = starts[cycle + 1];
    let twicePrice = 0;
    let slope = 0;
    for (let i = from; i < to; i++) {
      const pressure = pressures[arcs[i]];
      twicePrice += pressure + Math.abs(pressure);
      slope += stiffness[arcs[i]];
    }
    const step = Math.max(-amounts[cycle], (1 - 0.5 * twicePrice) / slope);
    if (step === 0 || !Number.isFinite(step)) return;
    amounts[cycle] += step;
    for (let i = from; i < to; i++) pressures[arcs[i]] += step * stiffness[arcs[i]];
  }

  priceOf(cycle: number): number {
    const { starts, arcs } = this.pool;
    let price = 0;
    for (let i = starts[cycle]; i < starts[cycle + 1]; i++) price += Math.max(0, this.pressures[arcs[i]]);
    return price;
  }

  sweep(): void {
    for (let cycle = 0; cycle < this.pool.count; cycle++) this.adjust(cycle);
  }

  /** Moves the multipliers the share `rate` of the way to the prices, and multiplies the penalty by `growth`. */
  updateMultipliers(rate: number, growth: number): void {
    const { pressures, multipliers, stiffness } = this;
    for (let arc = 0; arc < this.weights.length; arc++) {
      const overload = pressures[arc] - multipliers[arc];
      multipliers[arc] += rate * (Math.max(0, pressures[arc]) - multipliers[arc]);
      pressures[arc] = multipliers[arc] + growth * overload;
      stiffness[arc] *= growth;
    }
  }
}
