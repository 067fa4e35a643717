import { drawHeading, type LegendEntry } from "../legend.js";
import { element, point, svgDocument } from "../svg.js";
import { fitText } from "../text.js";
import { frameOf, scaleOf } from "./axes.js";
import { CHART_HEIGHT, CHART_WIDTH } from "./line-chart.js";
import { COLOURS } from "./series.js";
import type { ChartOptions } from "./types.js";

export interface PositionedNode {
  id: string | number;
  label?: string;
  position: number;
  positionInterval: readonly [low: number, high: number];
}

/** Up to this many nodes, each has a row with its name. */
const MOST_NAMED = 60;
const ROW = 16;
/** Beyond this many, an even sample of the nodes stands for all. */
const MOST_DRAWN = 1200;
const INTERVAL_COLOUR = "#9cc3e0";

const interval = (d: string, width: number): string =>
  element("path", { d, stroke: INTERVAL_COLOUR, "stroke-width": width });
const dot = (cx: number, cy: number, r: number): string => element("circle", { cx, cy, r, fill: COLOURS[0] });

/** Each node's position with its interval, a row for each from the highest down. */
export function positionChart(nodes: readonly PositionedNode[], options: ChartOptions = {}): string {
  const { title, width = CHART_WIDTH } = options;
  const sorted = nodes.toSorted((a, b) => b.position - a.position);
  const isNamed = sorted.length <= MOST_NAMED;
  const entries: LegendEntry[] = [
    { label: "mean place", sample: (x, y) => dot(x + 22, y, 3.5) },
    { label: "its place in 95% of the sampled orders", sample: (x, y) => interval(`M${point(x, y)}h28`, 5) },
  ];
  const heading = drawHeading({ title, entries }, width);
  const height = options.height ?? (isNamed ? heading.height + ROW * Math.max(4, sorted.length) + 48 : CHART_HEIGHT);
  const names = isNamed ? sorted.map(({ id, label }) => fitText(label ?? String(id), 11, width / 3)) : [];
  const ranks = scaleOf({ label: "Nodes, from the highest", min: 0.5, max: sorted.length + 0.5 }, [1], height / 70);
  const up = { ...ranks, share: (rank: number) => 1 - ranks.share(rank) };
  const rows = { share: up.share, ticks: names.map((label, place) => ({ value: place + 1, label })) };
  const across = scaleOf({ label: "Position, from the bottom (0) to the top (1)", min: -0.02, max: 1.02 }, [0.5], 5);
  const { x, y, markup } = frameOf(across, isNamed ? rows : up, width, height, heading.height);
  const stride = Math.ceil(sorted.length / MOST_DRAWN);
  const drawn = sorted.flatMap((node, place) => (place % stride === 0 ? { ...node, y: y(place + 1) } : []));
  const thickness = Math.min(5, 1.05 * stride * (y(2) - y(1)));
  const bars = drawn.map(({ positionInterval: [low, high], y }) => `M${point(x(low), y)}L${point(x(high), y)}`);
  return svgDocument(width, height, title ?? "Positions of the nodes", [
    heading.markup,
    markup,
    interval(bars.join(""), thickness),
    element(
      "g",
      { class: "positions" },
      drawn.map(({ position, y }) => dot(x(position), y, isNamed ? 3.5 : 1.3)),
    ),
  ]);
}
