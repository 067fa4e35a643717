// Fits the kernel's weights and temperatures to the weights of a graph.
import { type Digraph, positionsOf } from "@feedarc/graph-core";
import type { Heat, KernelGraph } from "./kernel.js";

const HOTTEST = 0.5;
const COLDEST = 0.1;
/** A node of more arcs than this, or of heavier ones, faces higher barriers. It is hotter for this share of the cooling. */
const ORDINARY_DEGREE = 8;
const HUBS_COOLED = 0.9;
const SAMPLE_SIZE = 1024;

export interface Scaled {
  /** Each node is numbered by its place in the starting order. */
  readonly graph: KernelGraph;
  /** The weight that counts as 1 in the kernel. It is a power of two, so scaling rounds nothing. */
  readonly unit: number;
  readonly loopCost: number;
  /** Whether 32-bit floats hold every weight, and sums of them, exactly. */
  readonly exact: boolean;
  /** In kernel units, when `fraction` of the cooling is done. */
  heatAt(fraction: number): Heat;
}

export function scale(input: Digraph, order: Int32Array): Scaled {
  const positions = positionsOf(order);
  const { heavy, light } = typicalWeights(input, positions);
  const unit = 2 ** Math.round(Math.log2(heavy));
  const sources = new Int32Array(input.arcCount);
  const targets = new Int32Array(input.arcCount);
  const weights = new Float32Array(input.arcCount);
  let arcCount = 0;
  let loopCost = 0;
  let exact = true;
  for (let arc = 0; arc < input.arcCount; arc++) {
    const weight = input.weights ? input.weights[arc] : 1;
    sources[arcCount] = positions[input.sources[arc]];
    targets[arcCount] = positions[input.targets[arc]];
    if (weight === Number.POSITIVE_INFINITY) weights[arcCount] = weight;
    else {
      weights[arcCount] = Math.min(weight / unit, 1e30);
      if ((weight & 0xffffff) !== weight) exact = false;
    }
    if (sources[arcCount] === targets[arcCount]) loopCost += weight;
    else arcCount++;
  }
  return {
    graph: {
      nodeCount: input.nodeCount,
      arcCount,
      sources: sources.subarray(0, arcCount),
      targets: targets.subarray(0, arcCount),
      weights: weights.subarray(0, arcCount),
    },
    unit,
    loopCost,
    exact,
    heatAt(fraction) {
      const relative = HOTTEST + (COLDEST - HOTTEST) * fraction;
      return {
        floor: relative * (heavy / unit) * (light / heavy) ** fraction,
        perStrength: relative * Math.sqrt(Math.max(0, 1 - fraction / HUBS_COOLED) / ORDINARY_DEGREE),
      };
    },
  };
}

/** Cooling starts at the scale of the mean arc that the starting order cuts, and ends at that of the median one. */
function typicalWeights(
  { arcCount, sources, targets, weights }: Digraph,
  positions: Int32Array,
): { heavy: number; light: number } {
  const cut: number[] = [];
  for (let arc = 0; weights && arc < arcCount; arc++) {
    if (weights[arc] > 0 && positions[sources[arc]] > positions[targets[arc]]) cut.push(weights[arc]);
  }
  if (cut.length === 0) return { heavy: 1, light: 1 };
  const stride = Math.ceil(cut.length / SAMPLE_SIZE);
  const sample = Float64Array.from({ length: Math.floor(cut.length / stride) }, (_, i) => cut[i * stride]).sort();
  const heavy = cut.reduce((mean, weight) => mean + weight / cut.length, 0);
  return { heavy, light: Math.min(heavy, sample[Math.floor(sample.length / 2)]) };
}
