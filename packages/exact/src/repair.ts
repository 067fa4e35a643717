// Turns any amounts on cycles into a packing, so that no bound rests on the accuracy of the method that chose them.
import type { CyclePool } from "./cycle-pool.js";
import type { FlatCycles } from "./flat-cycles.js";

/** The total amount through each arc. */
export function loadsOf({ count, starts, arcs }: FlatCycles, amounts: Float64Array, arcCount: number): Float64Array {
  const loads = new Float64Array(arcCount);
  for (let cycle = 0; cycle < count; cycle++) {
    const amount = amounts[cycle];
    if (amount > 0) for (let i = starts[cycle]; i < starts[cycle + 1]; i++) loads[arcs[i]] += amount;
  }
  return loads;
}

/**
 * Scales each cycle down by the overload of its worst arc, and returns the total that is left. With `eager`, later
 * cycles profit from the room that earlier ones gave up; that loses less, but its rounding errors are not bounded.
 */
export function shrinkToFit(pool: CyclePool, amounts: Float64Array, weights: Float64Array, eager = false): number {
  const { count, starts, arcs } = pool;
  const loads = loadsOf(pool, amounts, weights.length);
  let total = 0;
  for (let cycle = 0; cycle < count; cycle++) {
    if (amounts[cycle] === 0) continue;
    let share = 1;
    for (let i = starts[cycle]; i < starts[cycle + 1]; i++) {
      if (loads[arcs[i]] * share > weights[arcs[i]]) share = weights[arcs[i]] / loads[arcs[i]];
    }
    const freed = amounts[cycle] * (1 - share);
    if (eager) for (let i = starts[cycle]; i < starts[cycle + 1]; i++) loads[arcs[i]] -= freed;
    amounts[cycle] *= share;
    total += amounts[cycle];
  }
  return total;
}

function fillUp(pool: CyclePool, amounts: Float64Array, weights: Float64Array): void {
  const { count, starts, arcs } = pool;
  const loads = loadsOf(pool, amounts, weights.length);
  for (let cycle = 0; cycle < count; cycle++) {
    let room = Infinity;
    for (let i = starts[cycle]; i < starts[cycle + 1] && room > 0; i++) {
      room = Math.min(room, weights[arcs[i]] - loads[arcs[i]]);
    }
    if (!(room > 0)) continue;
    amounts[cycle] += room;
    for (let i = starts[cycle]; i < starts[cycle + 1]; i++) loads[arcs[i]] += room;
  }
}

/** Amounts near the pool's own that fit the weights and leave no room for more of any of its cycles. */
export function repair(pool: CyclePool, weights: Float64Array): { amounts: Float64Array; value: number } {
  const amounts = pool.amounts.slice(0, pool.count).map((amount) => (amount > 0 && amount < Infinity ? amount : 0));
  shrinkToFit(pool, amounts, weights, true);
  fillUp(pool, amounts, weights);
  return { amounts, value: shrinkToFit(pool, amounts, weights) };
}
