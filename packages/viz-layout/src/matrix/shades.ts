// One scale of weight for every kind of arc. The kinds differ in hue only, so a grey print keeps the scale.
import { scaleLinear } from "d3-scale";

export const ARC_ROLES = ["kept", "feedback", "unsolved"] as const;
export type ArcRole = (typeof ARC_ROLES)[number];

export const SHADE_COUNT = 24;

/** Each has the CIELAB lightnesses 83, 69, 55, 41, 27 and 13. */
const RAMPS: Record<ArcRole, string[]> = {
  kept: ["#afd4ee", "#72afdc", "#3b89c8", "#0663a9", "#073f7c", "#0e2047"],
  feedback: ["#f8c3ae", "#ef9070", "#dd5942", "#b52c2c", "#7f1321", "#480715"],
  unsolved: ["#cfcfcf", "#a8a8a8", "#848484", "#616161", "#404040", "#222222"],
};

/** From light to dark. */
export function shadesOf(role: ArcRole, count = SHADE_COUNT): string[] {
  const ramp = RAMPS[role];
  const stops = ramp.map((_, stop) => stop / (ramp.length - 1));
  const colourAt = scaleLinear(stops, ramp);
  return Array.from({ length: count }, (_, shade) => colourAt(shade / Math.max(1, count - 1)));
}

export interface WeightScale {
  /** From 0 for the lightest shade to 1 for the darkest. */
  share(weight: number): number;
  ticks: { share: number; label: string }[];
}

/**
 * A logarithmic scale between the least positive weight and the greatest.
 * It also runs in the page, so it uses nothing outside itself (see ../page/html.ts).
 */
export function weightScale(least: number, most: number): WeightScale {
  const label = (weight: number): string =>
    weight >= 1e-3 && weight < 1e6
      ? weight.toLocaleString("en-US", { maximumSignificantDigits: Number.isInteger(weight) ? 6 : 3 })
      : weight.toExponential(1).replace(".0", "").replace("+", "");
  if (!(most > least))
    return { share: (weight) => (weight > 0 ? 0.6 : 0), ticks: [{ share: 0.6, label: label(most) }] };
  const decades = Math.log10(most) - Math.log10(least);
  // A narrow range leaves out the ends of the ramp, which would make small differences look large.
  const span = Math.min(1, 0.35 + 0.45 * decades);
  const start = 0.7 * (1 - span);
  const share = (weight: number): number =>
    weight > 0 ? start + (span * (Math.log10(Math.max(least, weight)) - Math.log10(least))) / decades : 0;
  const weights = [least];
  for (let power = Math.floor(Math.log10(least)); power <= Math.log10(most); power++) {
    for (const digit of decades < 1.5 ? [1, 2, 5] : decades < 3 ? [1, 3] : [1]) {
      const weight = Number(`${digit}e${power}`);
      const room = Math.min(share(weight) - share(weights[weights.length - 1]), share(most) - share(weight));
      if (room > 0.14 * span) weights.push(weight);
    }
  }
  return { share, ticks: [...weights, most].map((weight) => ({ share: share(weight), label: label(weight) })) };
}
