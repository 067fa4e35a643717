import type { FigureNode } from "../figure/figure.js";
import type { NodeMark } from "../layout/types.js";
import { element, INK, text, tooltip } from "../svg.js";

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
  const place = { x: label.x, y: label.y + 0.35 * label.fontSize, "font-size": label.fontSize };
  const halo = { stroke: "#fff", "stroke-width": 3, "stroke-linejoin": "round", "paint-order": "stroke" };
  return text(label.text, shape === "dot" ? { ...place, ...halo } : place);
}

export function drawNodes(nodes: readonly FigureNode[], marks: readonly NodeMark[]): string {
  const drawn = marks.map((mark, node) =>
    element("g", { "data-node": node }, tooltip(nodes[node].label) + shapeOf(mark) + labelOf(mark)),
  );
  return element("g", { class: "nodes", "text-anchor": "middle", fill: INK }, drawn);
}
