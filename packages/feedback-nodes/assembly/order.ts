// Annealing on a topological order of the kept nodes, after Galinier, Lemamou and Bouzidi (2013): a removed node goes
// to its cheapest place, and the nodes in conflict leave. state.ts has the invariant and the layout.
// test/reference-moves.ts says in plain TypeScript what each move must do.
import { REMOVED } from "./constants";
import { cheapestGap, fewestEvictions, gapHigh, gapLow } from "./gaps";
import { atEdge, drift } from "./loosen";
import {
  blockedBy,
  draw,
  insert,
  lightest,
  nextFreed,
  nextSweep,
  nodeCount,
  positions,
  rests,
  saveIfBest,
  spend,
  sweeps,
  takeUp,
  weightOf,
} from "./state";
import { resetSearches, trySwap } from "./swaps";

export { exhausted, reset, take } from "../../graph-core/assembly/arena";
export { resort } from "./loosen";
export { accepted, bestCost, bestPositions, cost, links, positions, reserve, rows, weights, work } from "./state";

export let tried: f64 = 0;

/** The bits of 2^32 as a float, and ln 2 for each unit of its exponent. */
const FULL_RANGE = 0x4f800000;
const LOGARITHM_PER_BIT: f64 = Math.LN2 / 8388608.0;

export function start(seed: u32): void {
  takeUp(seed);
  resetSearches();
  tried = 0;
}

/** Nearly exponential, with mean 1: a float's bits are nearly its logarithm. */
function exponential(): f64 {
  const distance: i32 = FULL_RANGE - reinterpret<i32>(f32(draw() | 1));
  return f64(distance) * LOGARITHM_PER_BIT;
}

/** Puts a removed node back if that raises the cost by at most `allowance`. With `reach`, it searches for a swap. */
export function tryInsert(node: i32, allowance: f64, reach: i32): void {
  const gain = weightOf(node) - blockedBy(node);
  const limit = gain + <i64>allowance;
  if (limit < 0) return;
  const fewest = fewestEvictions(node);
  const fits = lightest * fewest <= limit;
  if (reach > 0 && fewest > 0 && lightest <= limit) {
    saveIfBest(false);
    if (trySwap(node, limit, reach)) return;
  }
  if (!fits) return;
  const evicted = cheapestGap(node, limit);
  if (evicted > limit) return;
  if (evicted > gain) saveIfBest(false);
  insert(node, atEdge(gapLow, gapHigh));
}

/** Visits every node once. Removed nodes try to come back, each at a temperature in proportion to its weight. */
export function sweep(temperature: f64, drifting: bool, reach: i32): void {
  nextSweep();
  let removedCount = 0;
  for (let node = 0; node < nodeCount; node++) {
    if (positions[node] !== REMOVED) {
      if (drifting) drift(node);
      continue;
    }
    removedCount++;
    if (rests[node] >= sweeps) continue;
    tryInsert(node, temperature * exponential() * <f64>weightOf(node), reach);
    // A gain must be taken at once, or the next swap nearby would block it again.
    for (let other = nextFreed(); other >= 0; other = nextFreed()) {
      if (positions[other] === REMOVED && blockedBy(other) === 0) tryInsert(other, -1, 0);
    }
  }
  tried += removedCount;
  spend(6 * nodeCount);
  saveIfBest(true);
}
