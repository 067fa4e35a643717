// The first rows of the search for arcs: the cycles of a fractional packing.
import type { ArcMask } from "@feedarc/graph-core";
import { identityOrder } from "@feedarc/graph-core";
import type { FlatCycles } from "../flat-cycles.js";
import type { CoreSearch } from "./core-search.js";

/** A cycle with less than this share of the step of the weights is left for the search to find. */
const LEAST_SHARE = 0.2;
const ROWS_PER_STEP = 2000;

/** Those with one arc of the answer, the largest amount first. Paying for any other would waste weight. */
export function* seedRows(search: CoreSearch, cycles: FlatCycles, answer: ArcMask, step: number): Generator<void> {
  const { count, starts, arcs, amounts } = cycles;
  const lengthOf = (cycle: number): number => starts[cycle + 1] - starts[cycle];
  const largestFirst = identityOrder(count).sort((a, b) => amounts[b] - amounts[a] || lengthOf(a) - lengthOf(b));
  for (const [place, cycle] of largestFirst.entries()) {
    const row = arcs.subarray(starts[cycle], starts[cycle + 1]);
    if (row.reduce((cut, arc) => cut + answer[arc], 0) !== 1) continue;
    if (amounts[cycle] >= LEAST_SHARE * step || search.canPay(row)) search.addRow(row);
    if (place % ROWS_PER_STEP === 0) yield;
  }
}
