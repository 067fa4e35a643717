/** Costs closer than this share of their size differ only by the rounding of fractional weights. */
const ROUNDING = 1e-14;
const MOST_BINS = 12;

export interface Spread {
  min: number;
  max: number;
  mean: number;
  /** The sample standard deviation; 0 for a single value. */
  std: number;
}

/** Counts the values from `from` up to, but not including, `to`. */
export interface HistogramBin {
  from: number;
  to: number;
  count: number;
}

export const atMost = (value: number, limit: number): boolean => value <= limit * (1 + ROUNDING);

/** For one or more values. */
export function spreadOf(values: readonly number[]): Spread {
  const min = values.reduce((a, b) => Math.min(a, b));
  const max = values.reduce((a, b) => Math.max(a, b));
  const size = Math.max(Math.abs(min), Math.abs(max));
  if (max - min <= size * ROUNDING) return { min, max, mean: min, std: 0 };
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  // Scaled, so that the squares of very small or very large costs stay in range.
  const squares = values.reduce((sum, value) => sum + ((value - mean) / size) ** 2, 0);
  return { min, max, mean, std: size * Math.sqrt(squares / (values.length - 1)) };
}

/** About a dozen bins of one round width, which is whole when the costs are. Use it on step values for a live view. */
export function histogram(costs: readonly number[]): HistogramBin[] {
  if (costs.length === 0) return [];
  const { min, max, std } = spreadOf(costs);
  const leastWidth = std === 0 ? min / MOST_BINS || 1 : Math.max((max - min) / MOST_BINS, max * 1e-12);
  const width = costs.every(Number.isInteger)
    ? roundWidth(std === 0 ? 1 : Math.max(1, leastWidth))
    : roundWidth(leastWidth);
  const binOf = (cost: number) => Math.floor((cost / width) * (1 + ROUNDING));
  const edge = (bin: number) => Number((bin * width).toPrecision(15));
  const first = binOf(min);
  const bins = Array.from({ length: binOf(max) - first + 1 }, (_, i) => ({
    from: edge(first + i),
    to: edge(first + i + 1),
    count: 0,
  }));
  for (const cost of costs) bins[binOf(cost) - first].count++;
  return bins;
}

/** The least of 1, 2, 5, 10, 20 and so on, in both directions, that is no less than `least`. */
function roundWidth(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((step) => step * power >= least) ?? 10);
}
