// A strip for each class of nodes, above the columns and beside the rows. Its place tells the class, even in grey.
import type { Matrix } from "../../matrix/matrix.js";
import { element, point, round, text } from "../../svg.js";
import { fitText, textWidth } from "../../text.js";
import type { Margin } from "./margins.js";

const STEP = 11;
const THICKNESS = 9;
const GAP = 4;
const FONT_SIZE = 10;
const MAX_NAME_WIDTH = 170;
/** A bin with any node of a class has a bar at least this share of the full height. */
const LEAST_BAR = 0.25;

/** The strips' names stand to the right of the matrix, where they take `nameWidth`. */
export function drawStrips(matrix: Matrix): Margin & { nameWidth: number } {
  const { colouring, size, cell, nodesPerBin, positions } = matrix;
  if (!colouring) return { markup: "", depth: 0, nameWidth: 0 };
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
  const names = classes.map(({ label }) => fitText(label, FONT_SIZE, MAX_NAME_WIDTH));
  const keys = classes.map(({ colour }, strip) => {
    const swatch = { x: side + 6, y: bottomOf(strip) - THICKNESS, width: THICKNESS, height: THICKNESS, fill: colour };
    return element("rect", swatch) + text(names[strip], { x: side + 19, y: bottomOf(strip) - 1 });
  });
  const markup = element("g", { class: "strips", "font-size": FONT_SIZE }, [
    element("g", { "shape-rendering": "crispEdges" }, strips),
    element("g", { "shape-rendering": "crispEdges", transform: "matrix(0 1 1 0 0 0)" }, strips),
    ...keys,
  ]);
  return { markup, depth, nameWidth: 19 + Math.max(0, ...names.map((name) => textWidth(name, FONT_SIZE))) };
}
