import { scaleLinear } from "d3-scale";
import type { FigureNode } from "../figure/figure.js";
import type { NodeMark } from "../layout/types.js";
import { element, escapeText, INK, tooltip } from "../svg.js";
import { LINE_HEIGHT } from "../text.js";

/** How much of its class's colour fills a box: more tells classes apart, less keeps the label legible. */
const TINT = 0.3;
const tintOf = (colour: string): string => scaleLinear(["#fff", colour])(TINT);

function shapeOf(
  { shape, x, y, width, height, share = 0, isRinged }: NodeMark,
  { colour, mixture }: Partial<FigureNode>,
): string {
  if (shape === "dot") {
    const ring = isRinged ? element("circle", { cx: x, cy: y, r: width / 2 + 2, fill: "#fff", stroke: INK }) : "";
    return ring + element("circle", { cx: x, cy: y, r: width / 2, fill: colour, stroke: "#fff", "stroke-width": 0.6 });
  }
  const box = { x: x - width / 2, y: y - height / 2, width, height };
  const paint = colour
    ? { fill: tintOf(colour), stroke: colour, "stroke-width": 1.2 }
    : { fill: "#fff", stroke: "#59636e", "stroke-width": 0.8 };
  const outline = element("rect", { ...box, rx: 3, ...paint });
  if (shape === "box") return outline;
  const filled = { x: box.x + 2, y: box.y + 2, width: Math.max(1, share * (width - 4)), height: height - 4 };
  if (!mixture) return outline + element("rect", { ...filled, fill: "#c9d7e6" });
  const perNode = filled.width / mixture.reduce((sum, { count }) => sum + count, 0);
  let left = filled.x;
  const slices = mixture.map((slice) => {
    left += perNode * slice.count;
    const extent = { x: left - perNode * slice.count, width: perNode * slice.count };
    return slice.count > 0 ? element("rect", { ...filled, ...extent, fill: tintOf(slice.colour) }) : "";
  });
  return outline + slices.join("");
}

function labelOf({ shape, label }: NodeMark): string {
  if (!label?.lines[0]) return "";
  const { x, y, lines, fontSize } = label;
  const baseline = (line: number) => y + fontSize * (0.35 + LINE_HEIGHT * (line - (lines.length - 1) / 2));
  const spans = lines.map((line, i) =>
    i === 0 ? escapeText(line) : element("tspan", { x, y: baseline(i) }, escapeText(line)),
  );
  const halo = { stroke: "#fff", "stroke-width": 3, "stroke-linejoin": "round", "paint-order": "stroke" };
  return element("text", { x, y: baseline(0), "font-size": fontSize, ...(shape === "dot" && halo) }, spans.join(""));
}

export const nodeSample = (colour: string, dot: boolean, x: number, y: number): string =>
  shapeOf({ shape: dot ? "dot" : "box", x: x + 18, y, width: dot ? 10 : 20, height: 12 }, { colour });

export function drawNodes(nodes: readonly FigureNode[], marks: readonly NodeMark[], firstNode: number): string {
  const drawn = marks.map((mark, node) =>
    element(
      "g",
      { "data-node": firstNode + node },
      tooltip(nodes[node].label) + shapeOf(mark, nodes[node]) + labelOf(mark),
    ),
  );
  // Named dots go on top, since others would hide their names.
  const inTurn = [false, true].flatMap((isOnTop) =>
    drawn.filter((_, node) => (marks[node].isRinged ?? false) === isOnTop),
  );
  return element("g", { class: "nodes", "text-anchor": "middle", fill: INK }, inTurn);
}
