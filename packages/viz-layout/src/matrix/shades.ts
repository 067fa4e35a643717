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
