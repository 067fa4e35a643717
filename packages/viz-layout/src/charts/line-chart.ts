import { drawHeading } from "../legend.js";
import { element, point, svgDocument } from "../svg.js";
import { shorten } from "../text.js";
import { canShow, frameOf, scaleOf } from "./axes.js";
import { drawSeries, seriesSample } from "./series.js";
import type { Axis, LineChart } from "./types.js";

export const CHART_WIDTH = 640;
export const CHART_HEIGHT = 420;
const MIN_PLOT_HEIGHT = 200;

const inRange = (axis: Axis, value: number): boolean =>
  canShow(axis, value) && value >= (axis.min ?? -Infinity) && value <= (axis.max ?? Infinity);

function drawPanel(chart: LineChart, width: number, wantedHeight: number) {
  const { x = {}, y = {}, title } = chart;
  const series = chart.series.map((each) => ({
    ...each,
    points: each.points.filter((at) => inRange(x, at.x) && inRange(y, at.y)),
  }));
  const entries = series.flatMap((each, index) =>
    each.name
      ? { label: shorten(each.name, 64), sample: (left: number, top: number) => seriesSample(each, index, left, top) }
      : [],
  );
  const heading = drawHeading({ title, entries }, width);
  const height = Math.max(wantedHeight, heading.height + MIN_PLOT_HEIGHT);
  const points = series.flatMap((each) => each.points);
  const xValues = points.map((at) => at.x);
  const yValues = points.flatMap(({ y: value, error }) => (error ? [value, value - error, value + error] : value));
  const up = scaleOf(y, yValues, height / 70);
  // Error bars stop at the ends of the axis.
  const clamped = { ...up, share: (value: number) => Math.max(0, Math.min(1, up.share(value) || 0)) };
  const frame = frameOf(scaleOf(x, xValues, width / 100), clamped, width, height, heading.height);
  return { height, parts: [heading.markup, frame.markup, ...series.map((each, i) => drawSeries(each, i, frame))] };
}

/** Any number of series as lines or points, with error bars and log axes if wanted. Returns SVG. */
export function lineChart(chart: LineChart): string {
  const { width = CHART_WIDTH, title = "Chart" } = chart;
  const { height, parts } = drawPanel(chart, width, chart.height ?? CHART_HEIGHT);
  return svgDocument(width, height, title, parts);
}

export interface PanelOptions {
  title?: string;
  /** Lines of small print under the title. */
  notes?: readonly string[];
  /** 2 by default. */
  columns?: number;
  /** Of each panel, in pixels: 440 by 320. */
  width?: number;
  height?: number;
}

/** Several charts in one figure, row by row. Returns SVG. */
export function chartPanels(charts: readonly LineChart[], options: PanelOptions = {}): string {
  const { title, notes, width = 440 } = options;
  const columns = Math.max(1, Math.min(options.columns ?? 2, charts.length));
  const heading = drawHeading({ title, notes }, columns * width);
  const top = heading.height - 16;
  const panels = charts.map((chart) => drawPanel(chart, width, options.height ?? 320));
  const height = Math.max(0, ...panels.map((panel) => panel.height));
  const placed = panels.map(({ parts }, i) => {
    const corner = point((i % columns) * width, top + Math.floor(i / columns) * height);
    return element("g", { transform: `translate(${corner})` }, parts);
  });
  const fullHeight = top + Math.ceil(charts.length / columns) * height + 4;
  return svgDocument(columns * width, fullHeight, title ?? "Charts", [heading.markup, ...placed]);
}
