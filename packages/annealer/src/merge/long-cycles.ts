// The cycles that a cover leaves, which hold several offers or several stakes.

import { type Adjacency, type ArcMask, outgoing } from "@feedarc/graph-core";
import type { Budget } from "@feedarc/runtime";
import type { Cover } from "./cover.js";
import type { Difference } from "./difference.js";
import type { Steps } from "./steps.js";

/**
 * Adds a conflict for a cycle through each offer, or each stake if those are fewer: the cycle's lightest offer against
 * its lightest stake. That forbids a little too much, but neither parent.
 */
export function* findLongCycles(
  difference: Difference,
  cut: ArcMask,
  componentOf: Int32Array,
  cover: Cover,
  budget: Budget,
): Steps<void> {
  const { sources, targets, offerCount, differingWeights: weights } = difference;
  const outside = new Uint8Array(difference.arcCount);
  const [offers, stakes]: number[][] = [[], []];
  for (let arc = 0; arc < outside.length; arc++) {
    outside[arc] = cut[arc] | +(componentOf[sources[arc]] !== componentOf[targets[arc]]);
    if (arc < weights.length && !outside[arc]) (arc < offerCount ? offers : stakes).push(arc);
  }
  const search = new CycleSearch(difference, outgoing(difference, outside), budget);
  const lighter = (one: number, other: number): number => (weights[other] < weights[one] ? other : one);
  for (const arc of offers.length <= stakes.length ? offers : stakes) {
    if (budget.due && !(yield)) return;
    const cycle = search.differingAround(arc);
    cover.addConflict(
      cycle.filter((member) => member < offerCount).reduce(lighter),
      cycle.filter((member) => member >= offerCount).reduce(lighter),
    );
  }
}

class CycleSearch {
  /** For each node: 1 more than the arc whose search last reached it, and the arc that it came by. */
  private readonly marks: Int32Array;
  private readonly via: Int32Array;
  private readonly queue: Int32Array;

  constructor(
    private readonly difference: Difference,
    private readonly rows: Adjacency,
    private readonly budget: Budget,
  ) {
    [this.marks, this.via, this.queue] = [0, 1, 2].map(() => new Int32Array(difference.nodeCount));
  }

  /** The differing arcs of the cycle through `arc` that has the fewest. */
  differingAround(arc: number): number[] {
    const { marks, via, queue } = this;
    const { starts, neighbours, arcs } = this.rows;
    const { sources, targets, differingWeights } = this.difference;
    // A differing arc is followed only when no shared one leads anywhere new.
    const waiting = [arc];
    for (let next = 0, length = 0; marks[sources[arc]] !== arc + 1; next++) {
      const entry = targets[waiting[next]];
      if (marks[entry] === arc + 1) continue;
      marks[entry] = arc + 1;
      via[entry] = waiting[next];
      queue[length] = entry;
      for (let head = length++; head < length && marks[sources[arc]] !== arc + 1; head++) {
        const end = starts[queue[head] + 1];
        this.budget.spend(1 + end - starts[queue[head]]);
        for (let slot = starts[queue[head]]; slot < end; slot++) {
          const node = neighbours[slot];
          if (marks[node] === arc + 1) continue;
          if (arcs[slot] < differingWeights.length) waiting.push(arcs[slot]);
          else {
            marks[node] = arc + 1;
            via[node] = arcs[slot];
            queue[length++] = node;
          }
        }
      }
    }
    const cycle = [arc];
    for (let step = via[sources[arc]]; step !== arc; step = via[sources[step]]) {
      if (step < differingWeights.length) cycle.push(step);
    }
    return cycle;
  }
}
