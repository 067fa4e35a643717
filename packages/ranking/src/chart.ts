// The chart of places: a row for each entrant, with its place, its range and its interval on one axis.
import { formatNumber } from "@feedarc/graph-core/internal";
import {
  COLOURS,
  drawHeading,
  element,
  INK,
  type LegendEntry,
  MUTED_INK,
  point,
  round,
  scaleOf,
  shorten,
  svgDocument,
  text,
  textWidth,
  tooltip,
} from "@feedarc/viz-layout/internal";
import type { RankResult } from "./result.js";

export interface RankingChartOptions {
  title?: string;
  /** How many entrants to draw, from the first. 300 by default. */
  top?: number;
  /** In pixels. 720 by default. */
  width?: number;
}

const MOST_ROWS = 300;
const ROW_HEIGHT = 17;
const FONT_SIZE = 11;
const LONGEST_NAME = 36;
const MARGIN = 14;
/** A range of one place is at most this wide, so that in a short table it reads as a point. */
const WIDEST_PLACE = 12;

const bar = (from: number, to: number, y: number): string =>
  element("rect", { x: from, y: y - 5, width: to - from, height: 10, rx: 5, fill: COLOURS[0], "fill-opacity": 0.35 });
const whisker = (from: number, to: number, y: number): string =>
  element("path", { d: `M${point(from, y - 4)}v8m0 -4H${round(to)}m0 -4v8`, stroke: INK, fill: "none" });
const dot = (x: number, y: number): string => element("circle", { cx: x, cy: y, r: 3.5, fill: COLOURS[0] });

/** The chart as SVG. */
export function rankingChart(
  result: RankResult,
  { title, top = MOST_ROWS, width = 720 }: RankingChartOptions = {},
): string {
  const { ranking, cost, optimal, exactRanges } = result;
  const rows = ranking.slice(0, Math.max(1, top));
  const entries: LegendEntry[] = [
    { label: "place", sample: (x, y) => dot(x + 22, y) },
    { label: `equally good places${exactRanges ? "" : " found"}`, sample: (x, y) => bar(x, x + 28, y) },
  ];
  if (rows[0].interval) entries.push({ label: "95% of bootstrap samples", sample: (x, y) => whisker(x, x + 28, y) });
  const part =
    rows.length < ranking.length
      ? ` The first ${formatNumber(rows.length)} of ${formatNumber(ranking.length)} are shown.`
      : "";
  const notes = [
    `Upsets: ${formatNumber(cost)} of ${formatNumber(result.read.weight)}${optimal ? ", the fewest possible" : ""}.${part}`,
  ];
  const heading = drawHeading({ title, notes, entries }, width);

  const names = rows.map(({ id }) => shorten(id, LONGEST_NAME));
  const namesAt = MARGIN + textWidth(String(rows.length), FONT_SIZE) + 8;
  const left = namesAt + names.reduce((widest, name) => Math.max(widest, textWidth(name, FONT_SIZE)), 0) + 10;
  const right = width - MARGIN - 6;
  const last = rows.reduce((most, { range, interval = range }) => Math.max(most, range[1], interval[1]), 1);
  const scale = scaleOf({ min: 0.5, max: last + 0.5 }, [1, last], Math.min(last, (right - left) / 60));
  const x = (place: number): number => left + scale.share(place) * (right - left);
  const pad = Math.min(WIDEST_PLACE, x(2) - x(1)) / 2;
  const plotTop = heading.height + 18;
  const plotBottom = plotTop + rows.length * ROW_HEIGHT;

  const ticks = scale.ticks.filter(({ value }) => Number.isInteger(value));
  if (!(x(ticks[0]?.value) - x(1) < 24)) ticks.unshift({ value: 1, label: "1" });
  const stripes = rows.map((_, row) =>
    row % 2 === 0
      ? element("rect", { x: MARGIN - 4, y: plotTop + row * ROW_HEIGHT, width: right - MARGIN + 4, height: ROW_HEIGHT })
      : "",
  );
  const axis = element("g", { "text-anchor": "middle", "font-size": FONT_SIZE, fill: MUTED_INK }, [
    element("path", {
      d: ticks.map(({ value }) => `M${point(x(value), plotTop)}V${plotBottom}`).join(""),
      stroke: "#d8dce0",
    }),
    ...ticks.flatMap(({ value, label }) => [plotTop - 6, plotBottom + 15].map((y) => text(label, { x: x(value), y }))),
    text("Place", { x: (left + right) / 2, y: plotBottom + 33, "font-size": 12, fill: INK }),
  ]);
  const marks = rows.map(({ id, place, range, interval }, row) => {
    const y = plotTop + (row + 0.5) * ROW_HEIGHT;
    return element("g", {}, [
      tooltip(`${id}: place ${place}, equally good from ${range[0]} to ${range[1]}`),
      text(String(place), { x: namesAt - 8, y: y + 4, "text-anchor": "end", fill: MUTED_INK }),
      text(names[row], { x: namesAt, y: y + 4 }),
      bar(x(range[0]) - pad, x(range[1]) + pad, y),
      interval ? whisker(x(interval[0]), x(interval[1]), y) : "",
      dot(x(place), y),
    ]);
  });
  return svgDocument(width, plotBottom + 44, title ?? "Places with their ranges", [
    heading.markup,
    element("g", { fill: "#f4f6f8" }, stripes),
    axis,
    element("g", { class: "entrants", "font-size": FONT_SIZE }, marks),
  ]);
}
