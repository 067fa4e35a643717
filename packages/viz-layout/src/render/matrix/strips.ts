// Above the columns, a strip for each class of nodes: its place tells the class, even in grey.
// Beside the rows, one strip that stacks the classes.
import type { Matrix } from "../../matrix/matrix.js";
import { element, point, round, text } from "../../svg.js";
import { fitText, textWidth } from "../../text.js";
import type { Margin } from "./margins.js";

const STEP = 11;
const THICKNESS = 9;
const STACK_WIDTH = 16;
const GAP = 4;
const FONT_SIZE = 10;
const MAX_NAME_WIDTH = 170;
/** A bin with any node of a class has a bar at least this share of the full height. */
const LEAST_BAR = 0.25;

/** The strips' names stand to the right of the matrix, where they take `nameWidth`. */
export function drawStrips(matrix: Matrix): Margin & { nameWidth: number } {
  const { colouring, size, cell, nodesPerBin, positions } = matrix;
  if (!colouring) return { markup: "", left: 0, top: 0, nameWidth: 0 };
  const { classes, classOf } = colouring;
  const side = size * cell;
  const counts = classes.map(() => new Int32Array(size));
  for (let node = 0; node < positions.length; node++)
    counts[classOf[node]][Math.floor(positions[node] / nodesPerBin)]++;
  const depth = GAP + STEP * classes.length;
  const bottomOf = (strip: number) => THICKNESS - depth + STEP * strip;
  const strips = classes.map(({ colour }, strip) => {
    let bars = "";
    counts[strip].forEach((count, bin) => {
      const height = round(THICKNESS * Math.max(LEAST_BAR, count / nodesPerBin));
      if (count > 0) bars += `M${point(bin * cell, bottomOf(strip))}v-${height}h${cell}v${height}z`;
    });
    const ground = { y: bottomOf(strip) - THICKNESS, width: side, height: THICKNESS, fill: "#f3f5f7" };
    return element("rect", ground) + element("path", { d: bars, fill: colour });
  });
  const stacked = new Float64Array(size).fill(-GAP - STACK_WIDTH);
  const stack = classes.map(({ colour }, strip) => {
    let bars = "";
    counts[strip].forEach((count, bin) => {
      const width = (STACK_WIDTH * count) / Math.min(nodesPerBin, positions.length - bin * nodesPerBin);
      if (count > 0) bars += `M${point(stacked[bin], bin * cell)}h${round(width)}v${cell}h-${round(width)}z`;
      stacked[bin] += width;
    });
    return element("path", { d: bars, fill: colour });
  });
  const names = classes.map(({ label }) => fitText(label, FONT_SIZE, MAX_NAME_WIDTH));
  const keys = classes.map(({ colour }, strip) => {
    const swatch = { x: side + 6, y: bottomOf(strip) - THICKNESS, width: THICKNESS, height: THICKNESS, fill: colour };
    return element("rect", swatch) + text(names[strip], { x: side + 19, y: bottomOf(strip) - 1 });
  });
  const markup = element("g", { class: "strips", "font-size": FONT_SIZE }, [
    element("g", { "shape-rendering": "crispEdges" }, strips),
    element("g", { "shape-rendering": "crispEdges" }, stack),
    ...keys,
  ]);
  return {
    markup,
    left: GAP + STACK_WIDTH,
    top: depth,
    nameWidth: 19 + Math.max(0, ...names.map((name) => textWidth(name, FONT_SIZE))),
  };
}
