import { alignRight, spread } from "../text/cells.js";
import type { Size } from "../text/panel.js";
import { dim, type Style } from "../text/style.js";
import { columns, resampled } from "./bars.js";

export interface History {
  values: readonly number[];
  style: Style;
  format(value: number): string;
  /** The labels at the two ends of the horizontal axis. */
  ends: [first: string, last: string];
}

const LABEL_WIDTH = 6;

/** Upright bars on a scale from 0 to the tallest. */
export function historyChart({ values, style, format, ends }: History, { width, height }: Size): string[] {
  if (values.length === 0) return [];
  const room = width - LABEL_WIDTH - 2;
  const heights = resampled(values, room);
  const bars = columns(heights, height - 1, style);
  const labels = bars.map((_, row) => (row === 0 ? format(Math.max(...heights)) : row === bars.length - 1 ? "0" : ""));
  return [
    ...bars.map((line, row) => dim(`${alignRight(labels[row], LABEL_WIDTH)} ${labels[row] ? "┤" : "│"}`) + line),
    alignRight(dim(spread(...ends, Math.max(room, ends.join(" ").length))), width),
  ];
}
