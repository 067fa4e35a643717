// The plain kernel, to which the tests hold the SIMD one. kernel.ts explains the terms.
import { ARC_ROWS, type Kernel, type KernelShape, layoutOf, NODE_ROWS, storageIn, TINY } from "./kernel.js";

const RESCALE = 1e150;

export function referenceKernel(shape: KernelShape): Kernel {
  const { levels } = shape;
  const storage = storageIn(new ArrayBuffer(layoutOf(shape).bytes), shape);
  const { stride, down, up, cutFactors, probabilities, scratch, nodeArcs } = storage;
  const row = (index: number) => scratch.subarray(index * stride, index * stride + levels);
  const [marginal, product, rescales, support, laterSupport, draft] = [0, 1, 2, 3, 4, 5].map(row);
  /** Four values for each level of each outgoing arc: below, 1 / factor, share, and the earlier arcs' support. */
  const termsOf = (index: number) => (NODE_ROWS + ARC_ROWS * index) * stride;

  function multiply(level: number, term: number): void {
    product[level] *= term;
    if (product[level] >= 1 / RESCALE) return;
    product[level] *= RESCALE;
    rescales[level]++;
  }

  function gatherOutgoing(arc: number, terms: number): void {
    const cut = cutFactors[arc];
    for (let level = 0, below = 0, justBelow = 0; level < levels; level++, terms += ARC_ROWS) {
      const factor = cut + (1 - cut) * below;
      const share = justBelow / factor;
      scratch[terms] = below;
      scratch[terms + 1] = 1 / factor;
      scratch[terms + 2] = share;
      scratch[terms + 3] = support[level];
      support[level] += (1 - support[level]) * share;
      multiply(level, factor);
      justBelow = up[arc * stride + level];
      below += justBelow;
    }
  }

  /** Brings the levels to one scale, and returns its logarithm. */
  function alignScales(): number {
    let peak = Number.NEGATIVE_INFINITY;
    for (let level = 0; level < levels; level++) {
      draft[level] = Math.log(product[level]) - rescales[level] * Math.log(RESCALE);
      peak = Math.max(peak, draft[level] + Math.log(support[level]));
    }
    for (let level = 0; level < levels; level++) product[level] = Math.exp(draft[level] - peak);
    return peak;
  }

  function gather(inCount: number, outCount: number): number {
    product.fill(1);
    rescales.fill(0);
    support.fill(0)[0] = 1;
    for (let i = 0; i < inCount; i++) {
      for (let level = 0; level < levels; level++) multiply(level, down[nodeArcs[i] * stride + level]);
    }
    for (let i = 0; i < outCount; i++) gatherOutgoing(nodeArcs[inCount + i], termsOf(i));
    const logScale = rescales.some((count) => count > 0) ? alignScales() : 0;
    let sum = 0;
    for (let level = 0; level < levels; level++) {
      if (support[level] === 0) product[level] = 0;
      sum += product[level] * support[level];
    }
    for (let level = 0; level < levels; level++) {
      product[level] /= sum;
      marginal[level] = product[level] * support[level];
    }
    return logScale + Math.log(sum);
  }

  /** Normalises the draft and blends it into a message. An unreachable level may fall to `least`. */
  function publish(messages: Float64Array, arc: number, damping: number, least: number): number {
    let sum = 0;
    for (let level = 0; level < levels; level++) sum += draft[level];
    const scale = (1 - damping) / sum;
    let change = 0;
    for (let level = 0, at = arc * stride; level < levels; level++, at++) {
      const value = damping * messages[at] + scale * draft[level];
      change = Math.max(change, Math.abs(value - messages[at]));
      messages[at] = value >= TINY ? value : support[level] > 0 ? TINY : least;
    }
    return change;
  }

  /** Drafts `down` from the node's levels without this arc, split by whether another arc gives the support. */
  function draftDown(arc: number, terms: number): void {
    const cut = cutFactors[arc];
    let supportedAbove = 0;
    let unsupportedJustAbove = 0;
    let notDown = 0;
    for (let level = levels - 1; level >= 0; level--) {
      const at = terms + ARC_ROWS * level;
      draft[level] = unsupportedJustAbove + (1 - cut) * supportedAbove;
      const others = scratch[at + 3] + (1 - scratch[at + 3]) * laterSupport[level];
      const cavity = product[level] * scratch[at + 1];
      unsupportedJustAbove = cavity * Math.max(0, 1 - others);
      supportedAbove += cavity * others;
      notDown += cavity * others * Math.max(0, 1 - scratch[at]);
      laterSupport[level] += (1 - laterSupport[level]) * scratch[at + 2];
    }
    for (let level = 0; level < levels; level++) draft[level] += cut * supportedAbove;
    probabilities[arc] = Math.min(1, cut * notDown);
  }

  function scatter(inCount: number, outCount: number, damping: number): number {
    let change = 0;
    for (let i = 0; i < inCount; i++) {
      const arc = nodeArcs[i];
      for (let level = 0; level < levels; level++) draft[level] = marginal[level] / down[arc * stride + level];
      change = Math.max(change, publish(up, arc, damping, 0));
    }
    laterSupport.fill(0);
    for (let i = outCount - 1; i >= 0; i--) {
      draftDown(nodeArcs[inCount + i], termsOf(i));
      change = Math.max(change, publish(down, nodeArcs[inCount + i], damping, TINY));
    }
    return change;
  }

  return { ...storage, gather, scatter };
}
