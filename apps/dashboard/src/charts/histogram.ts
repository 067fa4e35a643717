import { alignRight, spaces, spread } from "../text/cells.js";
import { number } from "../text/numbers.js";
import type { Size } from "../text/panel.js";
import { dim, type Style } from "../text/style.js";
import { columns } from "./bars.js";

/** Counts in equal bins, from the least value to the greatest. */
export interface Bins {
  low: number;
  high: number;
  counts: number[];
}

/** At most `most` bins. Whole values get bins of a whole width, or the bars would form a comb. */
export function binned(values: readonly number[], most: number): Bins {
  const low = Math.min(...values);
  const high = Math.max(...values);
  const whole = values.every(Number.isInteger);
  const step = whole ? Math.ceil((high - low + 1) / most) : (high - low) / most || 1;
  const counts = new Array<number>(Math.min(most, Math.floor((high - low) / step) + 1)).fill(0);
  for (const value of values) counts[Math.min(counts.length - 1, Math.floor((value - low) / step))]++;
  return { low, high, counts };
}

export function histogram({ low, high, counts }: Bins, { width, height }: Size, style: Style): string[] {
  const tallest = number(Math.max(...counts));
  const left = Math.max(3, tallest.length);
  const pitch = Math.min(12, Math.max(1, Math.floor((width - left - 2) / counts.length)));
  const cells = counts.flatMap((count) =>
    Array.from({ length: pitch }, (_, cell) => (pitch > 2 && cell === 0 ? 0 : count)),
  );
  const ends = low === high ? ` ${number(low)}` : spread(number(low), number(high), Math.max(cells.length, 16));
  return [
    ...columns(cells, height - 1, style).map(
      (line, row) => dim(row ? `${spaces(left)} │` : `${alignRight(tallest, left)} ┤`) + line,
    ),
    spaces(left + 2) + dim(ends),
  ];
}
