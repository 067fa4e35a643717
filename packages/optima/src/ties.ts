// Weights under which the same sets are minimum, and costs are as easy to tell apart as they can be made.
import { gridOf } from "@feedarc/exact/internal";
import type { Digraph } from "@feedarc/graph-core";
import { hasWholeWeights } from "@feedarc/graph-core/internal";

/** Just above the rounding of a sum. A wider margin would take a very light arc for a weightless one. */
const ROUNDING = 1e-12;
/** Decimals become whole numbers while the prover can still close a gap of one unit. */
const MOST_UNITS = 1e9;

/** Costs within this share of each other are equal. */
export const toleranceOf = (graph: Digraph): number => (hasWholeWeights(graph) ? 0 : ROUNDING);

/** With whole weights, 0.1 + 0.2 ties with 0.3 exactly. Undefined if they would be too large. */
export function inWholeUnits(graph: Digraph): Digraph | undefined {
  if (!graph.weights) return graph;
  const { step } = gridOf(graph.weights);
  if (step === 0) return undefined;
  const weights = graph.weights.map((weight) => Math.round(weight / step));
  const total = weights.reduce((sum, weight) => (weight < Infinity ? sum + weight : sum), 0);
  return total <= MOST_UNITS ? { ...graph, weights } : undefined;
}

const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));

/**
 * If the heavy weights are multiples of a step that outweighs all the light ones together, as 10^12 does beside 1 and
 * 0.7, any other such step ranks all sets alike. This takes a small one. Without such a gap, it is the same graph.
 */
export function withGapsClosed(graph: Digraph): Digraph {
  const sorted = graph.weights?.filter((weight) => weight > 0 && weight < Infinity).sort() ?? new Float64Array(0);
  const steps = sorted.slice();
  for (let place = steps.length - 2; place >= 0; place--) steps[place] = commonDivisor(steps[place + 1], steps[place]);
  for (let place = 1, light = 0; place < sorted.length; place++) {
    light += sorted[place - 1];
    const smallStep = 10 ** Math.ceil(Math.log10(2 * light));
    if (!(steps[place] >= 10 * smallStep)) continue;
    const shrunk = (weight: number): number => (weight < sorted[place] ? weight : (weight / steps[place]) * smallStep);
    return withGapsClosed({ ...graph, weights: graph.weights?.map(shrunk) });
  }
  return graph;
}
