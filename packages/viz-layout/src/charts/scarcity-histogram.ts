import { counted } from "@feedarc/graph-core/internal-text";
import { drawHeading, type LegendEntry } from "../legend.js";
import { element, point, round, svgDocument, text } from "../svg.js";
import { extent, frameOf, scaleOf } from "./axes.js";
import { CHART_HEIGHT, CHART_WIDTH } from "./line-chart.js";
import { COLOURS } from "./series.js";
import type { ChartOptions } from "./types.js";

export interface ScarcityData {
  /** The cost of the real graph. */
  cost: number;
  replicaCosts: ArrayLike<number>;
  /** The null model that the replicas are from: `directions` by default. */
  null?: string;
  /** Several null models, to show one above the other in place of that one. */
  nulls?: Record<string, { replicaCosts: ArrayLike<number>; scarcity?: number | null }>;
}

/** About √n bins, but none too thin to see on an axis that must also reach the real graph's cost. */
function binsOf(costs: number[], span: number): { from: number; to: number; count: number }[] {
  if (costs.length === 0) return [];
  const [low, high] = extent(costs);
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

const REPLICAS: Record<string, string> = {
  directions: "with random directions",
  degrees: "with the same degrees",
  reciprocity: "with the same degrees and opposite pairs",
  weights: "with shuffled weights",
};
const PANEL = { height: 130, title: 22, axisLabel: 20 };

const rule = (d: string): string =>
  element("path", { d, stroke: COLOURS[1], "stroke-width": 2, "stroke-dasharray": "7 3" });

const formatCost = (cost: number): string => cost.toLocaleString("en-US", { maximumSignificantDigits: 6 });

/** The costs of the replicas as bars, and the real graph's cost as a dashed line. Several null models share one axis. */
export function scarcityHistogram(data: ScarcityData, options: ChartOptions = {}): string {
  const { cost, nulls = { [data.null ?? "directions"]: { replicaCosts: data.replicaCosts } } } = data;
  const { title, width = CHART_WIDTH } = options;
  const models = Object.entries(nulls)
    .map(([name, { replicaCosts, scarcity }]) => {
      const costs = Array.from(replicaCosts).filter(Number.isFinite);
      const score = typeof scarcity === "number" ? `: R = ${scarcity.toFixed(1).replace("-", "−")}` : "";
      return { costs, label: `${counted(costs.length, "replica")} ${REPLICAS[name] ?? name}${score}` };
    })
    .filter(({ costs }, place) => costs.length > 0 || place === 0);
  const several = models.length > 1;
  const entries: LegendEntry[] = [
    { label: `this graph: ${formatCost(cost)}`, sample: (x, y) => rule(`M${point(x, y)}h28`) },
  ];
  if (!several) entries.push({ label: models[0].label, sample: (x, y) => bar(x + 12, y - 6, 16, 12) });
  const heading = drawHeading({ title, entries }, width);
  const { height = several ? heading.height + models.length * PANEL.height + PANEL.axisLabel : CHART_HEIGHT } = options;
  const [least, most] = extent([cost, ...models.flatMap(({ costs }) => costs)]);
  const binned = models.map(({ costs }) => binsOf(costs, most - least));
  const edges = [cost, ...binned.flat().flatMap(({ from, to }) => [from, to])];
  const across = scaleOf({ label: "Cost of the feedback arc set" }, edges, width / 100);
  const step = (height - heading.height - PANEL.axisLabel) / models.length;
  const up = scaleOf(
    { label: "Replicas", min: 0 },
    binned.flat().map(({ count }) => count),
    several ? 2 : height / 70,
  );
  const panels = binned.flatMap((bins, place) => {
    const isLast = place === models.length - 1;
    const top = heading.height + place * step + (several ? PANEL.title : 0);
    const bottom = isLast ? height : heading.height + (place + 1) * step;
    const { x, y, markup } = frameOf(isLast ? across : { ...across, label: undefined }, up, width, bottom, top);
    const bars = bins
      .filter(({ count }) => count > 0)
      .map(({ from, to, count }) => bar(x(from), y(count), x(to) - x(from), y(0) - y(count)));
    return [
      several ? text(models[place].label, { x: 14, y: top - 8, "font-size": 11 }) : "",
      markup,
      element("g", { class: "bars" }, bars),
      rule(`M${point(x(cost), y(0))}V${round(top)}`),
    ];
  });
  return svgDocument(width, height, title ?? "Scarcity of feedback arcs", [heading.markup, ...panels]);
}
