import { InputError, type Ordering, type PaceOptions } from "@feedarc/graph-core";

/** A cycle that visits `nodes` in turn and returns to the first, with its share of a packing. */
export interface PackedCycle {
  nodes: number[];
  amount: number;
}

export interface BoundOptions extends PaceOptions {
  /** The best answer known. The work ends when the bound meets its cost. */
  start: Ordering;
  seed?: number;
  /** A limit in arc visits, not counting the few passes that set up. Unlike `timeLimit`, it gives repeatable runs. */
  maxWork?: number;
  /** Also return the best packing found, for `buildCertificate`. */
  keepCycles?: boolean;
}

export function checkOptions(nodeCount: number, { start, maxWork = 0, timeLimit = 0 }: BoundOptions): void {
  if (Number.isNaN(maxWork) || Number.isNaN(timeLimit)) throw new InputError("maxWork and timeLimit must be numbers.");
  const listed = new Uint8Array(nodeCount);
  for (const node of start?.order ?? []) listed[node] = 1;
  if (start?.order?.length !== nodeCount || listed.includes(0)) {
    throw new InputError(`start.order must list each of the graph's ${nodeCount} nodes once.`);
  }
}

export const protectedCycleError = (): InputError =>
  new InputError("The arcs of infinite weight form a cycle, so no answer exists. Give one of them a finite weight.");
