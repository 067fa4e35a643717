import type { ArcMask } from "@feedarc/graph-core";

/** What either way to importance finds, indexed by arc and by node, with the facts of its run. */
export interface Estimate<Facts> {
  facts: Facts;
  probabilities: Float64Array;
  meanLevels: Float64Array;
  levelStds: Float64Array;
  /** Some of the feedback arc sets of the least cost that was met. */
  cheapest: ArcMask[];
}
