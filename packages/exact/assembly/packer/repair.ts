// Turns any amounts on cycles into a packing, so that no bound rests on the accuracy of the method that chose them.
// src/repair.ts is the same in plain TypeScript.
import { Doubles, Ints, list, mark, release } from "../../../graph-core/assembly/arena";
import { Cycle } from "./pool";
import { Packer, state } from "./state";

function addLoad(loads: Doubles, cycle: Cycle, amount: f64): void {
  const arcs = cycle.arcs;
  for (let i = 0, length = cycle.length; i < length; i++) loads[arcs[i]] += amount;
}

function countLoads(packer: Packer, loads: Doubles): void {
  loads.fill(packer.arcCount, 0);
  for (let cycle = packer.pool.first, end = packer.pool.end; cycle !== end; cycle = cycle.next) {
    if (cycle.trial > 0) addLoad(loads, cycle, cycle.trial);
  }
}

/**
 * Scales each cycle down by the overload of its worst arc, and returns the total that is left. With `eager`, later
 * cycles profit from the room that earlier ones gave up; that loses less, but its rounding errors are not bounded.
 */
function shrinkToFit(packer: Packer, loads: Doubles, eager: bool): f64 {
  const weights = packer.weights;
  let total: f64 = 0;
  countLoads(packer, loads);
  for (let cycle = packer.pool.first, end = packer.pool.end; cycle !== end; cycle = cycle.next) {
    if (cycle.trial === 0) continue;
    const arcs = cycle.arcs;
    let share: f64 = 1;
    for (let i = 0, length = cycle.length; i < length; i++) {
      if (loads[arcs[i]] * share > weights[arcs[i]]) share = weights[arcs[i]] / loads[arcs[i]];
    }
    if (eager && share < 1) addLoad(loads, cycle, -cycle.trial * (1 - share));
    cycle.trial *= share;
    total += cycle.trial;
  }
  return total;
}

function fillUp(packer: Packer, loads: Doubles): void {
  const weights = packer.weights;
  for (let cycle = packer.pool.first, end = packer.pool.end; cycle !== end; cycle = cycle.next) {
    const arcs = cycle.arcs;
    let room = f64.POSITIVE_INFINITY;
    for (let i = 0, length = cycle.length; i < length && room > 0; i++)
      room = min(room, weights[arcs[i]] - loads[arcs[i]]);
    if (!(room > 0)) continue;
    cycle.trial += room;
    addLoad(loads, cycle, room);
  }
}

/** Repairs a copy of the amounts, and keeps it if it is the best. With `nearlyFit`, only rounding can have gone wrong. */
export function offer(nearlyFit: bool): void {
  const top = mark();
  const packer = state();
  const pool = packer.pool;
  const loads = list<f64>(packer.arcCount);
  for (let cycle = pool.first; cycle !== pool.end; cycle = cycle.next) {
    cycle.trial = cycle.amount > 0 && cycle.amount < f64.POSITIVE_INFINITY ? cycle.amount : 0;
  }
  if (!nearlyFit) {
    shrinkToFit(packer, loads, true);
    fillUp(packer, loads);
  }
  const value = shrinkToFit(packer, loads, false);
  packer.work += (nearlyFit ? 2 : 5) * pool.size + packer.arcCount / 4;
  packer.cycleCount = pool.count;
  packer.poolSize = pool.size;
  release(top);
  if (value <= packer.bestValue) return;
  packer.bestValue = value;
  packer.bestCount = packer.bestSize = 0;
  for (let cycle = pool.first; cycle !== pool.end; cycle = cycle.next) {
    cycle.best = cycle.trial;
    if (cycle.best === 0) continue;
    packer.bestCount++;
    packer.bestSize += cycle.length;
  }
}

/** Lists the best packing, in the arcs of the input. */
export function writeBest(starts: Ints, arcs: Ints, amounts: Doubles): void {
  const packer = state();
  let count = 0;
  let size = 0;
  starts[0] = 0;
  for (let cycle = packer.pool.first; cycle !== packer.pool.end; cycle = cycle.next) {
    if (cycle.best === 0) continue;
    for (let i = 0; i < cycle.length; i++) arcs[size++] = packer.inputArcs[cycle.arcs[i]];
    amounts[count] = cycle.best;
    starts[++count] = size;
  }
}
