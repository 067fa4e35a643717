import { element, point, round } from "../svg.js";
import type { Frame } from "./axes.js";
import type { Series } from "./types.js";

// Okabe and Ito's colour-blind-safe palette. Each series also has its own dashes and marker.
export const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#333333", "#56b4e9"];
const DASHES = [undefined, "7 3", "2 3", "8 3 2 3", "12 4"];
const MARKERS = [
  "m-3.2 0a3.2 3.2 0 1 0 6.4 0a3.2 3.2 0 1 0-6.4 0z",
  "m-3-3h6v6h-6z",
  "m0-4l3.8 7h-7.6z",
  "m0-4.2l4.2 4.2l-4.2 4.2l-4.2-4.2z",
  "m0 4l3.8-7h-7.6z",
  "m-1-4h2v3h3v2h-3v3h-2v-3h-3v-2h3z",
];
const MAX_MARKED_POINTS = 60;

export const styleOf = ({ style, points }: Series) => style ?? (points.length > MAX_MARKED_POINTS ? "line" : "both");

export function drawSeries(series: Series, index: number, { x, y }: Pick<Frame, "x" | "y">): string {
  const { points } = series;
  const style = points.length === 1 ? "points" : styleOf(series);
  const colour = COLOURS[index % COLOURS.length];
  const parts: string[] = [];
  if (style !== "points" && points.length > 0) {
    const steps = points.map((at, i) =>
      i > 0 && style === "steps"
        ? `H${round(x(at.x))}V${round(y(at.y))}`
        : `${i ? "L" : "M"}${point(x(at.x), y(at.y))}`,
    );
    parts.push(seriesLine(steps.filter((step, i) => step !== steps[i - 1]).join(""), index));
  }
  for (const at of points) {
    if (at.error && Number.isFinite(at.error)) {
      const [low, high] = [y(at.y - at.error), y(at.y + at.error)];
      const d = `M${point(x(at.x) - 3, low)}h6m-3 0V${round(high)}m-3 0h6`;
      parts.push(element("path", { d, stroke: colour, fill: "none" }));
    }
    if (style === "points" || style === "both" || at.hollow) parts.push(marker(x(at.x), y(at.y), index, at.hollow));
  }
  return element("g", { class: "series" }, parts);
}

function seriesLine(d: string, index: number): string {
  return element("path", {
    d,
    fill: "none",
    stroke: COLOURS[index % COLOURS.length],
    "stroke-width": 1.6,
    "stroke-linejoin": "round",
    "stroke-dasharray": DASHES[index % DASHES.length],
  });
}

function marker(x: number, y: number, index: number, hollow = false): string {
  const colour = COLOURS[index % COLOURS.length];
  const d = `M${point(x, y)}${MARKERS[index % MARKERS.length]}`;
  return element("path", { d, stroke: colour, fill: hollow ? "#fff" : colour });
}

export function seriesSample(series: Series, index: number, x: number, y: number): string {
  const style = styleOf(series);
  const line = style === "points" ? "" : seriesLine(`M${point(x, y)}h28`, index);
  return line + (style === "points" || style === "both" || series.points.length === 1 ? marker(x + 14, y, index) : "");
}
