import type { Digraph } from "@feedarc/graph-core";
import type { PackedCycle } from "./options.js";

/** Cycles with amounts. The arcs of cycle `c` fill `arcs` from `starts[c]` to `starts[c + 1] - 1`, in turn. */
export interface FlatCycles {
  readonly count: number;
  readonly starts: Int32Array;
  readonly arcs: Int32Array;
  readonly amounts: Float64Array;
}

export function listCycles({ sources }: Digraph, { count, starts, arcs, amounts }: FlatCycles): PackedCycle[] {
  return Array.from({ length: count }, (_, cycle) => {
    const nodes = new Array<number>(starts[cycle + 1] - starts[cycle]);
    for (let step = 0; step < nodes.length; step++) nodes[step] = sources[arcs[starts[cycle] + step]];
    return { nodes, amount: amounts[cycle] };
  });
}
