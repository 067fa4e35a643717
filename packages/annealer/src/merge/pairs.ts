// The cycles that hold one offer, one stake and otherwise shared arcs. They are most of all conflicts.

import { type Adjacency, outgoing } from "@feedarc/graph-core";
import type { Budget } from "@feedarc/runtime";
import type { Cover } from "./cover.js";
import type { Difference } from "./difference.js";
import type { Steps } from "./steps.js";

const WORD = 32;

/** Adds them to the cover, for 32 offers in each sweep. */
export function* findPairs(difference: Difference, cover: Cover, budget: Budget): Steps<void> {
  const { nodeCount, sources, targets, offerCount, differingWeights } = difference;
  const rowsOf = (first: number, end: number): Adjacency =>
    outgoing({
      nodeCount,
      arcCount: end - first,
      sources: sources.subarray(first, end),
      targets: targets.subarray(first, end),
    });
  const stakes = rowsOf(offerCount, differingWeights.length);
  const shared = rowsOf(differingWeights.length, difference.arcCount);
  // For each node, the offers whose targets reach it, and those whose sources it reaches.
  const [after, before] = [new Int32Array(nodeCount), new Int32Array(nodeCount)];
  const sweep = (first: number): void => {
    const low = targets[first];
    let high = low;
    for (let offer = first; offer < Math.min(offerCount, first + WORD); offer++) {
      after[targets[offer]] |= 1 << (offer - first);
      before[sources[offer]] |= 1 << (offer - first);
      high = Math.max(high, sources[offer]);
    }
    gatherBackward(shared, before, low, high);
    for (let node = low; node <= high; node++) {
      const bits = after[node];
      if (bits === 0) continue;
      after[node] = 0;
      for (let slot = shared.starts[node], end = shared.starts[node + 1]; slot < end; slot++) {
        if (shared.neighbours[slot] <= high) after[shared.neighbours[slot]] |= bits;
      }
      for (let slot = stakes.starts[node], end = stakes.starts[node + 1]; slot < end; slot++) {
        for (let both = bits & before[stakes.neighbours[slot]]; both !== 0; both &= both - 1) {
          cover.addConflict(first + WORD - 1 - Math.clz32(both & -both), offerCount + stakes.arcs[slot]);
        }
      }
    }
    before.fill(0, low, high + 1);
    budget.spend(shared.starts[high + 1] - shared.starts[low] + high - low);
  };
  for (let first = 0; first < offerCount && (!budget.due || (yield)); first += WORD) sweep(first);
}

function gatherBackward({ starts, neighbours }: Adjacency, bitsOf: Int32Array, low: number, high: number): void {
  for (let node = high; node >= low; node--) {
    let bits = bitsOf[node];
    for (let slot = starts[node], end = starts[node + 1]; slot < end; slot++) bits |= bitsOf[neighbours[slot]];
    bitsOf[node] = bits;
  }
}
