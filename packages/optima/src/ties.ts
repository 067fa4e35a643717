import type { Digraph } from "@feedarc/graph-core";
import { hasWholeWeights } from "@feedarc/graph-core/internal";

/** Just above the rounding of a sum. A wider margin would take a very light arc for a weightless one. */
const ROUNDING = 1e-12;

/** Costs within this share of each other are equal. */
export const toleranceOf = (graph: Digraph): number => (hasWholeWeights(graph) ? 0 : ROUNDING);
