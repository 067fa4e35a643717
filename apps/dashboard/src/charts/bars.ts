import { clamp } from "../text/numbers.js";
import type { Size } from "../text/panel.js";
import { cyan, dim, type Style } from "../text/style.js";

const RISING = " ▁▂▃▄▅▆▇█";
const WIDENING = " ▏▎▍▌▋▊▉";

/** A horizontal bar of at most `width` cells. Any share above 0 shows. */
export function bar(share: number, width: number): string {
  const eighths = Math.ceil(clamp(share, 0, 1) * Math.max(0, width) * 8);
  return "█".repeat(eighths >> 3) + WIDENING[eighths & 7].trim();
}

export function progressBar(share: number, width: number, style: Style): string {
  const cells = Math.max(0, width);
  const done = Math.round(clamp(share, 0, 1) * cells);
  return style("━".repeat(done)) + dim("─".repeat(cells - done));
}

/** Upright bars, one cell wide, scaled to the tallest. */
export function columns(values: readonly number[], height: number, style: Style = cyan): string[] {
  const tallest = Math.max(...values) || 1;
  const eighths = values.map((value) => Math.ceil((value / tallest) * height * 8));
  return Array.from({ length: height }, (_, row) =>
    style(eighths.map((top) => RISING[clamp(top - 8 * (height - 1 - row), 0, 8)]).join("")),
  );
}

/** One value for each of `width` cells: they are stretched when too few and averaged when too many. */
export function resampled(values: readonly number[], width: number): number[] {
  return Array.from({ length: width }, (_, column) => {
    const from = Math.floor((column * values.length) / width);
    const to = Math.max(from + 1, Math.floor(((column + 1) * values.length) / width));
    let sum = 0;
    for (let index = from; index < to; index++) sum += values[index];
    return sum / (to - from);
  });
}

/** Upright bars that fill the width. */
export const profile = (values: readonly number[], { width, height }: Size, style?: Style): string[] =>
  values.length === 0 ? [] : columns(resampled(values, width), height, style);
