// The kernel's forms of a few plain passes, for the solver's path. Each has a plain twin that the tests hold it to.
import type { ArcMask, Digraph } from "../graph.js";
import { withPasses, withPassesAlone } from "./passes.js";

export interface WeightFacts {
  least: number;
  /** Of the finite weights, if `hasWholeWeights`. It is 0 if they are all 0. */
  divisor?: number;
}

export function surveyWeights({ weights }: Pick<Digraph, "weights">): WeightFacts {
  if (!weights) return { least: 1, divisor: 1 };
  return withPassesAlone((kernel) => {
    const { wasm } = kernel;
    wasm.surveyWeights(weights.length, kernel.copyWeights(weights, weights.length));
    return { least: wasm.leastWeight.value, divisor: wasm.divisor.value < 0 ? undefined : wasm.divisor.value };
  });
}

/** `costOfOrder`. It also writes `feedbackOfOrder` into a mask that is given. */
export const weighOrder = (graph: Digraph, order: Int32Array, feedback?: ArcMask): number =>
  withPasses(graph, (kernel, copy) => {
    const { arcCount, weights } = graph;
    const mask = kernel.wasm.take(arcCount, 1);
    const weighed = weights ? kernel.copyWeights(weights, arcCount) : 0;
    const cost = kernel.wasm.weighOrder(...copy, weighed, kernel.copyInts(order), mask);
    feedback?.set(kernel.view(Uint8Array, mask, arcCount));
    return cost;
  });

/** `arcsOf`. */
export const membersOf = (mask: ArcMask): Int32Array =>
  withPassesAlone((kernel) => {
    const copy = kernel.copyMask(mask, mask.length);
    const members = kernel.wasm.take(mask.length + 1, 4);
    return kernel.view(Int32Array, members, kernel.wasm.listMembers(mask.length, copy, members)).slice();
  });
