import { lineChart } from "./line-chart.js";
import type { ChartOptions, Series } from "./types.js";

/** The solver's `search` events fit this type. */
export interface TracePoint {
  seconds: number;
  cost: number;
  bestCost?: number;
  lowerBound?: number;
}

/** The current cost, the best cost and the lower bound of a search against time. */
export function annealingTrace(trace: readonly TracePoint[], options: ChartOptions = {}): string {
  const seriesOf = (name: string, key: keyof TracePoint, style: Series["style"]): Series => ({
    name,
    style,
    points: trace.map((at) => ({ x: at.seconds, y: at[key] ?? Number.NaN })),
  });
  const bound = seriesOf("lower bound", "lowerBound", "steps");
  const series = [
    seriesOf("current cost", "cost", "line"),
    seriesOf("best cost", "bestCost", "steps"),
    // Until a bound is found it reads 0, which would squash the rest.
    { ...bound, points: bound.points.filter(({ y }) => y > 0) },
  ];
  return lineChart({
    ...options,
    series: series.filter(({ points }) => points.some(({ y }) => Number.isFinite(y))),
    x: { label: "Time (s)", min: 0 },
    y: { label: "Cost" },
  });
}
