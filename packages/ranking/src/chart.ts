// The chart of places: a row for each entrant, with its place, its range and its interval on one axis.
// In the order of the strengths, the axis shows those.
import { formatNumber } from "@feedarc/graph-core/internal-text";
import {
  COLOURS,
  drawHeading,
  element,
  INK,
  type LegendEntry,
  MUTED_INK,
  point,
  round,
  type Scale,
  scaleOf,
  shorten,
  svgDocument,
  text,
  textWidth,
  tooltip,
} from "@feedarc/viz-layout/internal";
import type { RankedEntrant, RankResult } from "./result.js";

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

/** Groups past the colours share the last, and are told apart by their numbers. */
const colourOf = (group = 1): string => COLOURS[Math.min(group, COLOURS.length) - 1];

const bar = (from: number, to: number, y: number, fill = COLOURS[0]): string =>
  element("rect", { x: from, y: y - 5, width: to - from, height: 10, rx: 5, fill, "fill-opacity": 0.35 });
const whisker = (from: number, to: number, y: number): string =>
  element("path", { d: `M${point(from, y - 4)}v8m0 -4H${round(to)}m0 -4v8`, stroke: INK, fill: "none" });
const dot = (x: number, y: number, fill = COLOURS[0]): string => element("circle", { cx: x, cy: y, r: 3.5, fill });

function headingOf(result: RankResult, rows: RankedEntrant[], byStrength: boolean): Parameters<typeof drawHeading>[0] {
  const { ranking, cost, optimal, exactRanges, groups, reading } = result;
  const entries: LegendEntry[] = [{ label: byStrength ? "strength" : "place", sample: (x, y) => dot(x + 22, y) }];
  if (!byStrength)
    entries.push({ label: `equally good places${exactRanges ? "" : " found"}`, sample: (x, y) => bar(x, x + 28, y) });
  if (rows[0].interval) entries.push({ label: "95% of bootstrap samples", sample: (x, y) => whisker(x, x + 28, y) });
  const fewest = optimal ? `, the fewest possible${reading?.complete === false ? " for what was read" : ""}` : "";
  const part =
    rows.length < ranking.length
      ? ` The first ${formatNumber(rows.length)} of ${formatNumber(ranking.length)} are shown.`
      : "";
  const notes = [`Upsets: ${formatNumber(cost)} of ${formatNumber(result.read.weight)}${fewest}.${part}`];
  if (!(groups > 1)) return { notes, entries };
  notes.push(`${formatNumber(groups)} groups never met, so no result orders one against another.`);
  const shown = [...new Set(rows.map(({ group = 1 }) => Math.min(group, COLOURS.length)))].sort((a, b) => a - b);
  const groupEntries = shown.map(
    (group): LegendEntry => ({
      label: group === COLOURS.length && groups > group ? `groups ${group} to ${groups}` : `group ${group}`,
      sample: (x, y) => dot(x + 22, y, colourOf(group)),
    }),
  );
  return { notes, entries, groups: [groupEntries] };
}

function placeScale(rows: RankedEntrant[], tickCount: number): Scale {
  const last = rows.reduce((most, { range, interval = range }) => Math.max(most, range[1], interval[1]), 1);
  const scale = scaleOf({ min: 0.5, max: last + 0.5 }, [1, last], Math.min(last, tickCount));
  const ticks = scale.ticks.filter(({ value }) => Number.isInteger(value));
  const hasRoomForFirst = !((scale.share(ticks[0]?.value) - scale.share(1)) * tickCount < 0.4);
  return { ...scale, label: "Place", ticks: hasRoomForFirst ? [{ value: 1, label: "1" }, ...ticks] : ticks };
}

function strengthScale(rows: RankedEntrant[], tickCount: number): Scale {
  const values = rows.flatMap(({ strength, strengthInterval = [] }) => [strength, ...strengthInterval]);
  return scaleOf({ label: "Bradley-Terry strength" }, values, tickCount);
}

/** The chart as SVG. */
export function rankingChart(
  result: RankResult,
  { title, top = MOST_ROWS, width = 720 }: RankingChartOptions = {},
): string {
  const rows = result.ranking.slice(0, Math.max(1, top));
  const byStrength = result.options.orderBy === "strength";
  const heading = drawHeading({ title, ...headingOf(result, rows, byStrength) }, width);

  const names = rows.map(
    ({ id, group }) => shorten(id, LONGEST_NAME) + (group && group > 1 ? ` (group ${group})` : ""),
  );
  const namesAt = MARGIN + textWidth(String(rows.length), FONT_SIZE) + 8;
  const left = namesAt + names.reduce((widest, name) => Math.max(widest, textWidth(name, FONT_SIZE)), 0) + 10;
  const right = width - MARGIN - 6;
  const scale = (byStrength ? strengthScale : placeScale)(rows, (right - left) / 60);
  const { ticks, label = "" } = scale;
  const x = (value: number): number => left + scale.share(value) * (right - left);
  const pad = Math.min(WIDEST_PLACE, x(2) - x(1)) / 2;
  const plotTop = heading.height + 18;
  const plotBottom = plotTop + rows.length * ROW_HEIGHT;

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
    text(label, { x: (left + right) / 2, y: plotBottom + 33, "font-size": 12, fill: INK }),
  ]);
  const marks = rows.map(({ id, place, range, interval, strength, strengthInterval, group }, row) => {
    const y = plotTop + (row + 0.5) * ROW_HEIGHT;
    const spread = byStrength ? strengthInterval : interval;
    const said = byStrength ? `strength ${formatNumber(strength, 3)}` : `equally good from ${range[0]} to ${range[1]}`;
    return element("g", {}, [
      tooltip(`${id}: place ${place}, ${said}`),
      text(String(place), { x: namesAt - 8, y: y + 4, "text-anchor": "end", fill: MUTED_INK }),
      text(names[row], { x: namesAt, y: y + 4 }),
      byStrength ? "" : bar(x(range[0]) - pad, x(range[1]) + pad, y, colourOf(group)),
      spread ? whisker(x(spread[0]), x(spread[1]), y) : "",
      dot(x(byStrength ? strength : place), y, colourOf(group)),
    ]);
  });
  return svgDocument(width, plotBottom + 44, title ?? (byStrength ? "Strengths" : "Places with their ranges"), [
    heading.markup,
    element("g", { fill: "#f4f6f8" }, stripes),
    axis,
    element("g", { class: "entrants", "font-size": FONT_SIZE }, marks),
  ]);
}
