import type { PageGraph } from "./graph.js";
import type { Frame } from "./matrix-paint.js";
import type { Highlight } from "./view.js";

/**
 * Marks a node by its row and column, and an arc by a ring round its cell. A cycle is a path that leaves the diagonal
 * along each source's row and returns along the target's column.
 */
export function paintHighlight(frame: Frame, graph: PageGraph, { nodes = [], arcs = [], cycle }: Highlight): void {
  const { context, from, to, at, pixelsPerNode } = frame;
  const maxMarks = 300;
  const centre = (axis: number, node: number) => at(axis, graph.marks[node] + 0.5);
  const drawnNodes = nodes.filter((node) => graph.marks[node] >= 0).slice(0, maxMarks);
  const drawnArcs = arcs.filter((arc) => graph.links[arc] >= 0).slice(0, maxMarks);
  const band = Math.max(3, pixelsPerNode);
  const [left, top] = [0, 1].map((axis) => Math.max(from[axis], at(axis, 0)));
  const [right, bottom] = [0, 1].map((axis) => Math.min(to[axis], at(axis, frame.size)));
  if (cycle && drawnArcs.length > 0) {
    context.fillStyle = "#ffffffa0";
    context.fillRect(left, top, right - left, bottom - top);
  }
  // Behind the cells, whose shades must stay true.
  context.globalCompositeOperation = "destination-over";
  context.fillStyle = "#ffe58a";
  for (const node of drawnNodes.length === 1 ? drawnNodes : []) {
    context.fillRect(left, centre(1, node) - band / 2, right - left, band);
    context.fillRect(centre(0, node) - band / 2, top, band, bottom - top);
  }
  context.globalCompositeOperation = "source-over";
  const ring = Math.max(7, pixelsPerNode);
  for (const arc of drawnArcs) {
    const [source, target] = [graph.sources[arc], graph.targets[arc]];
    const [x, y] = [centre(0, target), centre(1, source)];
    context.strokeStyle = context.fillStyle = graph.roleOf(arc) === "feedback" ? "#b52c2c" : "#0663a9";
    context.lineWidth = cycle ? 2 : 1;
    if (cycle || drawnNodes.length === 0 || pixelsPerNode < 7)
      context.strokeRect(x - ring / 2, y - ring / 2, ring, ring);
    if (!cycle) continue;
    context.fillRect(x - ring / 2, y - ring / 2, ring, ring);
    context.setLineDash(graph.roleOf(arc) === "feedback" ? [6, 4] : []);
    context.stroke(new Path2D(`M${centre(0, source)} ${y}H${x}V${centre(1, target)}`));
    context.setLineDash([]);
  }
  const stops = cycle ? drawnArcs.map((arc) => graph.sources[arc]) : drawnNodes;
  let freeFrom = -Infinity;
  context.textAlign = "right";
  context.lineJoin = "round";
  for (const node of stops.sort((a, b) => graph.marks[a] - graph.marks[b])) {
    const [x, y] = [centre(0, node), centre(1, node)];
    context.fillStyle = "#1f2328";
    context.beginPath();
    context.arc(x, y, 3.5, 0, 2 * Math.PI);
    context.fill();
    // Names in the margins take over once they fit.
    if (pixelsPerNode >= 10 || y < freeFrom) continue;
    freeFrom = y + 14;
    const name = graph.labels[node];
    const nameRight = Math.max(x - 8, from[0] + 4 + context.measureText(name).width);
    context.strokeStyle = "#fff";
    context.lineWidth = 4;
    context.strokeText(name, nameRight, y + 11);
    context.fillText(name, nameRight, y + 11);
  }
}
