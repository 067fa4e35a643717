// What the tasks that raise bounds take and give.
import type { PackedCycle } from "@feedarc/exact";
import type { FlatCycles } from "@feedarc/exact/quick";
import type { Digraph, Ordering } from "@feedarc/graph-core";
import type { Team } from "@feedarc/runtime/kernels";
import type { Evidence } from "@feedarc/runtime/lanes";

/** Arc visits in a nominal second, for the packer's kernel and for the prover. */
export const PACKING_RATE = 2e8;
export const PROVING_RATE = 6e7;

export const workOfPacking = (visits: number): number => visits / PACKING_RATE;
export const workOfProving = (visits: number): number => visits / PROVING_RATE;

export interface BoundInput {
  graph: Digraph;
  start: Ordering;
  seed: number;
  keepCycles?: boolean;
  /** For the prover, to start from. */
  packing?: FlatCycles;
  /** The rest is for the packer. With `provesNext` a proof follows, whatever the gap. */
  provesNext?: boolean;
  maxArcs?: number;
  team?: Team;
}

export interface Packing extends Evidence {
  readonly cycles: FlatCycles | PackedCycle[];
}
