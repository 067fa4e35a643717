// Fits the kernel's weights and temperatures to the weights of a graph.
import type { Digraph } from "@feedarc/graph-core";

/** A node's temperature is the higher of `floor` and `perStrength` times its strength. */
export interface Heat {
  readonly floor: number;
  readonly perStrength: number;
}

const HOTTEST = 0.5;
const COLDEST = 0.1;
/** A node of more arcs than this, or of heavier ones, faces higher barriers. It is hotter for this share of the cooling. */
const ORDINARY_DEGREE = 8;
const HUBS_COOLED = 0.9;
const UNIT_SAMPLE = 64;

/** A power of two near the median weight, so that scaling by it rounds nothing. */
export function unitOf({ arcCount, weights }: Digraph): number {
  const sample: number[] = [];
  for (let arc = 0; weights && arc < arcCount; arc++) {
    if (!(weights[arc] > 0 && weights[arc] < Number.POSITIVE_INFINITY)) continue;
    sample.push(weights[arc]);
    arc += Math.floor(arcCount / UNIT_SAMPLE);
  }
  return 2 ** Math.floor(Math.log2(sample.sort((a, b) => a - b)[sample.length >> 1] ?? 1));
}

/**
 * The heat when a fraction of the cooling is done. It starts at the scale of the mean of `cutWeights`, a sample of the
 * arcs that the starting order cuts, and ends at that of their median.
 */
export function coolingFor(cutWeights: Float32Array): (fraction: number) => Heat {
  let sum = 0;
  for (const weight of cutWeights) sum += weight;
  const heavy = sum / cutWeights.length || 1;
  const light = Math.min(heavy, cutWeights.sort()[cutWeights.length >> 1] ?? 1);
  return (fraction) => {
    const relative = HOTTEST + (COLDEST - HOTTEST) * fraction;
    return {
      floor: relative * heavy * (light / heavy) ** fraction,
      perStrength: relative * Math.sqrt(Math.max(0, 1 - fraction / HUBS_COOLED) / ORDINARY_DEGREE),
    };
  };
}
