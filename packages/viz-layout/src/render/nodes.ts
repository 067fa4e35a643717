import type { FigureNode } from "../figure/figure.js";
import type { NodeMark } from "../layout/types.js";
import { element, escapeText, INK, tooltip } from "../svg.js";
import { LINE_HEIGHT } from "../text.js";

function shapeOf({ shape, x, y, width, height, share = 0 }: NodeMark): string {
  if (shape === "dot") return element("circle", { cx: x, cy: y, r: width / 2, stroke: "#fff", "stroke-width": 0.6 });
  const box = { x: x - width / 2, y: y - height / 2, width, height };
  const outline = element("rect", { ...box, rx: 3, fill: "#fff", stroke: "#59636e", "stroke-width": 0.8 });
  if (shape === "box") return outline;
  const filled = { x: box.x + 2, y: box.y + 2, width: Math.max(1, share * (width - 4)), height: height - 4 };
  return outline + element("rect", { ...filled, fill: "#c9d7e6" });
}

function labelOf({ shape, label }: NodeMark): string {
  if (!label) return "";
  const { x, y, lines, fontSize } = label;
  const baseline = (line: number) => y + fontSize * (0.35 + LINE_HEIGHT * (line - (lines.length - 1) / 2));
  const spans = lines.map((line, i) =>
    i === 0 ? escapeText(line) : element("tspan", { x, y: baseline(i) }, escapeText(line)),
  );
  const halo = { stroke: "#fff", "stroke-width": 3, "stroke-linejoin": "round", "paint-order": "stroke" };
  return element("text", { x, y: baseline(0), "font-size": fontSize, ...(shape === "dot" && halo) }, spans.join(""));
}

export function drawNodes(nodes: readonly FigureNode[], marks: readonly NodeMark[]): string {
  const drawn = marks.map((mark, node) =>
    element("g", { "data-node": node }, tooltip(nodes[node].label) + shapeOf(mark) + labelOf(mark)),
  );
  return element("g", { class: "nodes", "text-anchor": "middle", fill: INK }, drawn);
}
