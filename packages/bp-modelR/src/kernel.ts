// The update of one node and its constraint (Zhao & Zhou 2016, Appendix B), in a form that never subtracts products.
//
// Each arc carries two distributions over its target's level: `down` from the source's constraint (the paper's p) and
// `up` from the target (q). For a node at level h, and each outgoing arc with cut factor c = exp(-β weight):
//   below(h)   = the sum of up(g) over g < h
//   factor(h)  = c + (1 - c) below(h)
//   share(h)   = up(h - 1) / factor(h), the chance that this arc's target is exactly one level down
// and over all of its arcs:
//   product(h) = the product of the incoming down(h) and the outgoing factor(h)
//   support(h) = the chance that some target is one level down, built as s + (1 - s) share; 1 at level 0
// The node is at level h with probability product(h) support(h), once normalised. Each level of the product has its own
// exponent, and no term is below TINY, so a hub loses nothing to underflow and one term can be divided out exactly.

/**
 * The floor of cut factors and messages, here and in the assembly. Only a level that no walk from the node is long
 * enough to support gets 0 in `up`: a zero from underflow would rule a level out for good.
 */
export const TINY = 1e-120;

export interface KernelShape {
  levels: number;
  arcCount: number;
  maxDegree: number;
  maxOutDegree: number;
}

/** A kernel's arrays. A message is row `arc` of `down` or `up`, and sums to 1. */
export interface Storage {
  /** The length of a row: the levels, rounded up to even. */
  readonly stride: number;
  readonly down: Float64Array;
  readonly up: Float64Array;
  readonly cutFactors: Float64Array;
  readonly probabilities: Float64Array;
  /** Working rows. After `gather`, the first holds the node's distribution over the levels. */
  readonly scratch: Float64Array;
  /** The arcs of the node at hand: incoming, then outgoing. */
  readonly nodeArcs: Int32Array;
}

export interface Kernel extends Storage {
  /** Combines the messages to the node, and returns the logarithm of its partition sum. */
  gather(inCount: number, outCount: number): number;
  /** After `gather`, writes the node's messages and its outgoing arcs' probabilities. Returns the largest change. */
  scatter(inCount: number, outCount: number, damping: number): number;
}

/** The scratch holds this many rows for the node, then `ARC_ROWS` for each outgoing arc. */
export const NODE_ROWS = 6;
export const ARC_ROWS = 4;

/** Where each array starts in one buffer, in bytes. The first kibibytes are left to the assembly's constants. */
export function layoutOf({ levels, arcCount, maxDegree, maxOutDegree }: KernelShape) {
  const stride = levels + (levels % 2);
  const scratch = 16_384;
  const down = scratch + 8 * stride * (NODE_ROWS + ARC_ROWS * maxOutDegree);
  const up = down + 8 * stride * arcCount;
  const cutFactors = up + 8 * stride * arcCount;
  const probabilities = cutFactors + 8 * arcCount;
  const nodeArcs = probabilities + 8 * arcCount;
  return { stride, scratch, down, up, cutFactors, probabilities, nodeArcs, bytes: nodeArcs + 4 * maxDegree };
}

export function storageIn(buffer: ArrayBuffer, shape: KernelShape): Storage {
  const at = layoutOf(shape);
  const doubles = (from: number, to: number) => new Float64Array(buffer, from, (to - from) / 8);
  return {
    stride: at.stride,
    scratch: doubles(at.scratch, at.down),
    down: doubles(at.down, at.up),
    up: doubles(at.up, at.cutFactors),
    cutFactors: doubles(at.cutFactors, at.probabilities),
    probabilities: doubles(at.probabilities, at.nodeArcs),
    nodeArcs: new Int32Array(buffer, at.nodeArcs, shape.maxDegree),
  };
}
