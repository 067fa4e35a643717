// The names and numbers around the matrix, whose top left corner is the origin.

import { formatNumber } from "@feedarc/graph-core/internal-text";
import { scaleLinear } from "d3-scale";
import { spread } from "../../layout/spread.js";
import type { Matrix } from "../../matrix/matrix.js";
import { element, MUTED_INK, point, text } from "../../svg.js";
import { fitText, textWidth } from "../../text.js";

export interface Margin {
  markup: string;
  /** How far it reaches from the matrix. */
  left: number;
  top: number;
}

const MAX_LABEL_WIDTH = 250;
const HUB_FONT_SIZE = 10;
const HUB_STEP = 13;
/** A hub goes unnamed if its name would push any other further than this from its row. */
const MAX_HUB_SHIFT = 26;

const widest = (names: readonly string[], fontSize: number): number =>
  Math.max(0, ...names.map((name) => textWidth(name, fontSize)));

/** Every node's name, left of its row and above its column, outside the inner margin. */
export function drawLabels({ size, cell, labelAt, hubs, namesChosen }: Matrix, inner: Margin): Margin {
  const fontSize = Math.min(12, cell - 2);
  const names = Array.from({ length: size }, (_, position) =>
    namesChosen && !hubs.includes(position) ? "" : fitText(labelAt(position), fontSize, MAX_LABEL_WIDTH),
  );
  const baseline = (position: number) => cell * (position + 0.5) + 0.35 * fontSize;
  const labels = (x: number) => names.map((name, position) => name && text(name, { x, y: baseline(position) }));
  const markup = element("g", { "font-size": fontSize }, [
    element("g", { class: "rows", "text-anchor": "end" }, labels(-inner.left - 6)),
    element("g", { class: "columns", transform: "rotate(-90)" }, labels(inner.top + 6)),
  ]);
  const depth = 6 + widest(names, fontSize);
  return { markup, left: inner.left + depth, top: inner.top + depth };
}

/** Places in the order, counted from 1, below the columns and left of the rows. */
export function drawTicks({ order, size, cell, nodesPerBin }: Matrix, inner: Margin): Margin {
  const side = size * cell;
  const places = [1, ...scaleLinear([0, order.length], [0, 1]).ticks(7).slice(1)];
  const at = (place: number) => (cell * (place - 0.5)) / nodesPerBin;
  const marks = places.map((place) => `M${point(-inner.left, at(place))}h-4M${point(at(place), side)}v4`);
  const markup = element("g", { "font-size": 11 }, [
    element("path", { d: marks.join(""), stroke: MUTED_INK }),
    ...places.flatMap((place) => [
      text(formatNumber(place), { x: -inner.left - 7, y: at(place) + 4, "text-anchor": "end" }),
      text(formatNumber(place), { x: at(place), y: side + 18, "text-anchor": "middle" }),
    ]),
  ]);
  return {
    markup,
    left:
      inner.left +
      7 +
      widest(
        places.map((place) => formatNumber(place)),
        11,
      ),
    top: inner.top,
  };
}

/** The best connected nodes, named to the right of their rows. Bare numbers would tell a reader nothing. */
export function drawHubs({ hubs, size, cell, nodesPerBin, labelAt, namesChosen }: Matrix): {
  markup: string;
  width: number;
} {
  const side = size * cell;
  const rowY = (position: number) => (cell * (position + 0.5)) / nodesPerBin;
  let named: number[] = [];
  let ys: number[] = [];
  for (const hub of hubs.filter((position) => namesChosen || /\p{L}/u.test(labelAt(position)))) {
    const tried = [...named, hub].sort((a, b) => a - b);
    // A heavy post at each end keeps the names beside the matrix.
    const wanted = [-HUB_STEP / 2, ...tried.map(rowY), side + HUB_STEP / 2];
    const gaps = wanted.map((_, i) => (i === 0 ? 0 : HUB_STEP));
    const placed = spread(wanted, gaps, [1e9, ...tried.map(() => 1), 1e9]).slice(1, -1);
    const fits = namesChosen
      ? HUB_STEP * tried.length <= side
      : placed.every((y, i) => Math.abs(y - rowY(tried[i])) <= MAX_HUB_SHIFT);
    if (fits) [named, ys] = [tried, placed];
  }
  if (named.length === 0) return { markup: "", width: 0 };
  const names = named.map((position) => fitText(labelAt(position), HUB_FONT_SIZE, MAX_LABEL_WIDTH));
  const leaders = named.map((position, i) => `M${point(side, rowY(position))}h4L${point(side + 16, ys[i])}h3`);
  const markup = element("g", { class: "hubs", "font-size": HUB_FONT_SIZE }, [
    element("path", { d: leaders.join(""), stroke: MUTED_INK, "stroke-width": 0.6, fill: "none" }),
    ...names.map((name, i) => text(name, { x: side + 22, y: ys[i] + 3.5 })),
  ]);
  return { markup, width: 22 + widest(names, HUB_FONT_SIZE) };
}
