// Runs in the page, so it imports only types (see ../html.ts).
import type { PageData } from "../data.js";
import type { listenForGestures } from "./gestures.js";
import type { PageGraph } from "./graph.js";
import type { CellsKit, createMatrixCells } from "./matrix-cells.js";
import type { createMarginPainter } from "./matrix-margins.js";
import type { paintHighlight } from "./matrix-marks.js";
import type { createMatrixPainter, Frame } from "./matrix-paint.js";
import type { Highlight, OnPick, View } from "./view.js";

export interface MatrixKit extends CellsKit {
  createMarginPainter: typeof createMarginPainter;
  createMatrixCells: typeof createMatrixCells;
  createMatrixPainter: typeof createMatrixPainter;
  listenForGestures: typeof listenForGestures;
  paintHighlight: typeof paintHighlight;
}

/** The matrix on a canvas. Its bins split as it zooms in, down to one node in a row. */
export function createMatrixView(
  kit: MatrixKit,
  canvas: HTMLCanvasElement,
  graph: PageGraph,
  matrix: NonNullable<PageData["matrix"]>,
  onPick: OnPick,
): View {
  const { size } = matrix;
  const cells = kit.createMatrixCells(kit, graph, size);
  const painter = kit.createMatrixPainter(graph, cells, matrix);
  const margins = kit.createMarginPainter(graph, cells.nodeAt, matrix.classes);
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  const font = "12px system-ui, sans-serif";
  const [leastCell, readableCell, largestCell, keyHeight] = [1.5, 16, 48, 76];
  context.font = font;
  const widths = Array.from(cells.nodeAt.subarray(0, 2000), (node) => context.measureText(graph.labels[node]).width);
  // Room for the widest name in bold.
  const nameWidth = 1.15 * Math.max(50, ...widths);
  /** The place in the order at the top left corner of the area for cells. */
  let corner = [0, 0];
  let pixelsPerNode = 0;
  let chosen: Highlight = {};
  let pending = false;

  function area() {
    const lengths = [canvas.clientWidth, canvas.clientHeight];
    const from = lengths.map((length) => Math.round(margins.depth + Math.min(nameWidth, length / 5)));
    const to = [lengths[0] - 14, lengths[1] - keyHeight];
    const room = [0, 1].map((axis) => Math.max(20, to[axis] - from[axis]));
    return { from, to, room, fitting: Math.min(largestCell, Math.min(...room) / Math.max(1, size)) };
  }

  /** Keeps the zoom within bounds and the matrix in sight, and says what is in sight. */
  function settle(): Frame {
    const { from, to, room, fitting } = area();
    pixelsPerNode = Math.max(fitting, Math.min(largestCell, pixelsPerNode));
    corner = corner.map((place, axis) => {
      const spare = size - room[axis] / pixelsPerNode;
      return spare < 0 ? spare / 2 : Math.max(0, Math.min(spare, place));
    });
    const bin = 2 ** Math.max(0, Math.ceil(Math.log2(leastCell / pixelsPerNode)));
    const ranges = corner.map((place, axis) =>
      [Math.max(0, place), Math.min(size - 1, place + room[axis] / pixelsPerNode)].map((end) => Math.floor(end / bin)),
    );
    const at = (axis: number, position: number) => from[axis] + (position - corner[axis]) * pixelsPerNode;
    return { context, from, to, size, pixelsPerNode, bin, ranges, at };
  }

  function paint(): void {
    pending = false;
    const frame = settle();
    const { from, to, bin, ranges } = frame;
    canvas.width = Math.round(canvas.clientWidth * devicePixelRatio);
    canvas.height = Math.round(canvas.clientHeight * devicePixelRatio);
    context.scale(devicePixelRatio, devicePixelRatio);
    context.font = font;
    context.textBaseline = "middle";
    context.save();
    context.clip(new Path2D(`M${from[0] - 1} ${from[1] - 1}H${to[0] + 1}V${to[1] + 1}H${from[0] - 1}z`));
    painter.paintCells(frame);
    kit.paintHighlight(frame, graph, chosen);
    context.restore();
    margins.paint(frame, new Set(markedNodes()));
    painter.paintKey(frame);
    const [columns, rows] = ranges.map(([first, last]) => `${first * bin + 1} to ${Math.min(size, (last + 1) * bin)}`);
    canvas.ariaLabel = `Matrix, rows ${rows}, columns ${columns}, ${bin} by ${bin} nodes in a cell`;
  }

  function repaint(): void {
    if (!pending) requestAnimationFrame(paint);
    pending = true;
  }

  function markedNodes(): number[] {
    const ends = (chosen.arcs ?? []).flatMap((arc) => [graph.sources[arc], graph.targets[arc]]);
    return [...(chosen.nodes ?? []), ...ends].filter((node) => graph.marks[node] >= 0);
  }

  function zoomAbout(factor: number, about: number[]): void {
    const { from } = settle();
    const [before, cornerBefore] = [pixelsPerNode, corner];
    pixelsPerNode *= factor;
    settle();
    corner = cornerBefore.map((place, axis) => place + (about[axis] - from[axis]) * (1 / before - 1 / pixelsPerNode));
    repaint();
  }

  /** A node is shown close up, on the diagonal. Arcs are shown with both their ends. */
  function reveal(): void {
    const nodes = chosen.nodes?.length ? chosen.nodes : markedNodes();
    const places = nodes.map((node) => graph.marks[node]).filter((place) => place >= 0);
    if (places.length === 0) return;
    const [first, last] = [places.reduce((a, b) => Math.min(a, b)), places.reduce((a, b) => Math.max(a, b))];
    const { room } = area();
    pixelsPerNode = Math.min(Math.max(readableCell, pixelsPerNode), Math.min(...room) / (1.25 * (last - first + 1)));
    settle();
    corner = room.map((length) => (first + last + 1 - length / pixelsPerNode) / 2);
    repaint();
  }

  function inCanvas(x: number, y: number): number[] {
    const { left, top } = canvas.getBoundingClientRect();
    return [x - left, y - top];
  }

  /** A name in a margin and an empty cell of the diagonal stand for their node. */
  function pickAt({ clientX, clientY }: MouseEvent): Parameters<OnPick>[0] {
    const { from, to, bin } = settle();
    const point = inCanvas(clientX, clientY);
    const places = point.map((length, axis) => corner[axis] + (length - from[axis]) / pixelsPerNode);
    if (places.some((place, axis) => place >= size || point[axis] > to[axis])) return {};
    const inside = places.map((place, axis) => place >= 0 && point[axis] >= from[axis]);
    if (!inside[0] || !inside[1])
      return inside.includes(true) ? { mark: Math.floor(places[inside.indexOf(true)]) } : {};
    const [column, row] = places.map((place) => Math.floor(place / bin));
    const arcs = cells.arcsIn(row, column, bin);
    return arcs.length === 0 && row === column && bin === 1 ? { mark: row } : { arcs };
  }

  function describe({ mark, arcs = [] }: Parameters<OnPick>[0]): string {
    if (mark !== undefined) return graph.labels[cells.nodeAt[mark]];
    const bundles = graph.heaviestFirst(arcs);
    if (bundles.length === 0) return "";
    const [arc] = bundles[0].arcs;
    const weight = graph.weighted ? `, weight ${Number(bundles[0].weight.toPrecision(6))}` : "";
    const more = bundles.length > 1 ? `, and ${bundles.length - 1} more` : "";
    return `${graph.labels[graph.sources[arc]]} → ${graph.labels[graph.targets[arc]]}${weight}${more}`;
  }

  const tip = document.querySelector("#tip") as HTMLElement;
  canvas.addEventListener("pointerleave", () => tip.replaceChildren());
  canvas.addEventListener("pointermove", (event) => {
    tip.textContent = event.buttons ? "" : describe(pickAt(event));
    const left = Math.min(event.offsetX + 14, canvas.clientWidth - tip.offsetWidth);
    tip.style.translate = `${Math.max(0, left)}px ${event.offsetY + 16}px`;
  });
  kit.listenForGestures(canvas, {
    zoom: (factor, x, y) => zoomAbout(factor, inCanvas(x, y)),
    pan(dx, dy) {
      corner = [corner[0] - dx / pixelsPerNode, corner[1] - dy / pixelsPerNode];
      repaint();
    },
    click: (event) => onPick(pickAt(event)),
  });
  new ResizeObserver(repaint).observe(canvas);
  return {
    reveal,
    highlight(wanted) {
      chosen = wanted;
      repaint();
    },
    zoom(factor) {
      const { from, to } = area();
      zoomAbout(factor, [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]);
    },
    fit() {
      pixelsPerNode = 0;
      repaint();
    },
  };
}
