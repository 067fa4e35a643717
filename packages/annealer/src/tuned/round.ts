// One round: every node tries a jump, then the order is re-sorted in stretches. Its result depends on the plan's
// seed and cuts, but not on how many threads share it.
import type { Digraph } from "@feedarc/graph-core";
import type { Heat, Kernel } from "./kernel.js";

export interface RoundPlan {
  round: number;
  heat: Heat;
  seed: number;
  /** The ranks at which the stretches start, and the number of nodes. */
  cuts: Int32Array;
}

/** Fixed by the size of the graph alone, so that the answer does not depend on the machine. */
export const stretchCountOf = ({ arcCount }: Pick<Digraph, "arcCount">): number =>
  arcCount < 10_000 ? 1 : arcCount < 400_000 ? 2 : 4;

export const sortStretch = (kernel: Kernel, { round, seed, cuts }: RoundPlan, stretch: number): Int32Array =>
  kernel.sort(cuts[stretch], cuts[stretch + 1], round & 1, (seed ^ Math.imul(stretch + 1, 0x9e3779b9)) >>> 0);

export function playAlone(kernel: Kernel, plan: RoundPlan): void {
  const { round, heat, seed, cuts } = plan;
  kernel.commit(kernel.propose(0, kernel.order.length, heat, round, seed), round);
  for (let stretch = 0, rank = 0; stretch < cuts.length - 1; stretch++) {
    rank = kernel.adopt(sortStretch(kernel, plan, stretch), rank);
  }
  kernel.place();
}
