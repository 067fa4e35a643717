// The width of a line follows its weight, on one scale for every kind of arc.
import type { Link } from "../figure/figure.js";

export interface LineWidths {
  widthOf(weight: number): number;
  /** Weights to show in the legend. */
  samples: number[];
}

const THINNEST = 0.9;
const THICKEST = 6;
/** The lightest line's width where the weights differ little. */
const USUAL = 1.2;

/** Absent if all links weigh the same. Widths grow with the weight, or with a root of it if its range is wide. */
export function lineWidthsOf(links: readonly Link[]): LineWidths | undefined {
  const weights = [...new Set(links.map(({ weight }) => weight))].sort((a, b) => a - b);
  if (weights.length < 2) return undefined;
  const least = weights[0] || weights[1];
  const most = weights[weights.length - 1];
  const thinnest = most / least > THICKEST / USUAL ? THINNEST : USUAL;
  const power = Math.min(1, Math.log(THICKEST / thinnest) / Math.log(most / least));
  const middle = weights.find((weight) => weight >= Math.sqrt(least * most)) ?? most;
  return {
    widthOf: (weight) => (weight > 0 ? Math.min(THICKEST, thinnest * (weight / least) ** power) : THINNEST / 2),
    samples: [...new Set([weights[0], middle, most])],
  };
}
