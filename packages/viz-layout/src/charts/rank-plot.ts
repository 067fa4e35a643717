import { lineChart } from "./line-chart.js";
import type { ChartOptions } from "./types.js";

/** Each arc's probability of being feedback, in decreasing order. Arcs that never are feedback are left out. */
export function rankPlot(probabilities: ArrayLike<number>, options: ChartOptions = {}): string {
  const ranked = Array.from(probabilities)
    .filter((probability) => probability > 0)
    .sort((a, b) => b - a);
  return lineChart({
    ...options,
    series: [{ points: ranked.map((probability, i) => ({ x: i + 1, y: Math.min(1, probability) })) }],
    x: { label: "Rank of the arc", min: 0 },
    y: { label: "Probability of being feedback", min: 0, max: 1.04 },
  });
}
