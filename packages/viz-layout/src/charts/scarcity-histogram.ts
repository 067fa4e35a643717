import { counted } from "@feedarc/graph-core/internal";
import { drawHeading, type LegendEntry } from "../legend.js";
import { element, point, round, svgDocument } from "../svg.js";
import { extent, frameOf, scaleOf } from "./axes.js";
import { CHART_HEIGHT, CHART_WIDTH } from "./line-chart.js";
import { COLOURS } from "./series.js";
import type { ChartOptions } from "./types.js";

export interface ScarcityData {
  /** The cost of the real graph. */
  cost: number;
  /** The cost of each direction-randomised replica. */
  replicaCosts: ArrayLike<number>;
}

/** About √n bins, but none too thin to see on an axis that must also reach the real graph's cost. */
function binsOf(costs: number[], cost: number): { from: number; to: number; count: number }[] {
  if (costs.length === 0) return [];
  const [low, high] = extent(costs);
  const span = Math.max(high, cost) - Math.min(low, cost);
  const whole = costs.every(Number.isInteger);
  const wanted = Math.max((high - low) / Math.ceil(Math.sqrt(costs.length)), span / 120);
  const size = whole ? Math.max(1, Math.round(wanted)) : wanted || 1;
  const start = low - (whole ? 0.5 : size / 2);
  const bins = Array.from({ length: Math.floor((high - start) / size) + 1 }, (_, i) => ({
    from: start + i * size,
    to: start + (i + 1) * size,
    count: 0,
  }));
  for (const each of costs) bins[Math.floor((each - start) / size)].count++;
  return bins;
}

const bar = (x: number, y: number, width: number, height: number): string =>
  element("rect", { x, y, width, height, fill: COLOURS[0], stroke: "#fff", "stroke-width": 0.5 });

const rule = (d: string): string =>
  element("path", { d, stroke: COLOURS[1], "stroke-width": 2, "stroke-dasharray": "7 3" });

const formatCost = (cost: number): string => cost.toLocaleString("en-US", { maximumSignificantDigits: 6 });

/** The costs of the randomised replicas as bars, and the real graph's cost as a dashed line. */
export function scarcityHistogram({ cost, replicaCosts }: ScarcityData, options: ChartOptions = {}): string {
  const { title, width = CHART_WIDTH, height = CHART_HEIGHT } = options;
  const costs = Array.from(replicaCosts).filter(Number.isFinite);
  const bins = binsOf(costs, cost);
  const entries: LegendEntry[] = [
    { label: `this graph: ${formatCost(cost)}`, sample: (x, y) => rule(`M${point(x, y)}h28`) },
    {
      label: `${counted(costs.length, "replica")} with random directions`,
      sample: (x, y) => bar(x + 12, y - 6, 16, 12),
    },
  ];
  const heading = drawHeading({ title, entries }, width);
  const counts = bins.map(({ count }) => count);
  const { x, y, markup } = frameOf(
    scaleOf(
      { label: "Cost of the feedback arc set" },
      [cost, ...bins.flatMap(({ from, to }) => [from, to])],
      width / 100,
    ),
    scaleOf({ label: "Replicas", min: 0 }, counts, height / 70),
    width,
    height,
    heading.height,
  );
  const bars = bins
    .filter(({ count }) => count > 0)
    .map(({ from, to, count }) => bar(x(from), y(count), x(to) - x(from), y(0) - y(count)));
  return svgDocument(width, height, title ?? "Scarcity of feedback arcs", [
    heading.markup,
    markup,
    element("g", { class: "bars" }, bars),
    rule(`M${point(x(cost), y(0))}V${round(heading.height)}`),
  ]);
}
