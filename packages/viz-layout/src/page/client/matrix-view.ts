import { zoomIdentity } from "d3-zoom";
import type { PageData } from "../data.js";
import type { Address } from "./address.js";
import { type Box, createCamera, type Point } from "./camera.js";
import { find } from "./dom.js";
import type { PageGraph } from "./graph.js";
import { createMatrixCells } from "./matrix-cells.js";
import { createMatrixKey } from "./matrix-key.js";
import { createMarginPainter } from "./matrix-margins.js";
import { paintHighlight } from "./matrix-marks.js";
import { createCellPainter, type Frame } from "./matrix-paint.js";
import { amountOf, nameOfArc } from "./phrases.js";
import type { Highlight, Picked, View } from "./view.js";

const FONT = "12px system-ui, sans-serif";
/** A cell's side, in pixels. */
const CELL = { least: 1.5, readable: 16, largest: 48 };
const EDGE = 10;

/** The matrix on a canvas. Its bins split as it zooms in, down to one node in a row. */
export function createMatrixView(
  surface: HTMLElement,
  graph: PageGraph,
  matrix: NonNullable<PageData["matrix"]>,
  onPick: (picked: Picked) => void,
): View {
  const { size } = matrix;
  const canvas = surface.querySelector("canvas") as HTMLCanvasElement;
  const cells = createMatrixCells(graph, size);
  const paintCells = createCellPainter(graph, cells, matrix);
  const margins = createMarginPainter(graph, cells.nodeAt, matrix.classes);
  const showKey = matrix.arcClasses ? undefined : createMatrixKey(find("#ramps"), graph, matrix.shades);
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.font = FONT;
  const widths = Array.from(cells.nodeAt.subarray(0, 2000), (node) => context.measureText(graph.labels[node]).width);
  // Room for the widest name in bold, and for its place.
  const nameWidth = 1.15 * Math.max(50, ...widths) + (graph.words.ranked ? 24 : 0);
  let transform = zoomIdentity;
  let chosen: Highlight = {};
  let pending = false;
  let binInKey = 0;

  function area(): Box {
    const lengths = [surface.clientWidth, surface.clientHeight];
    const from = lengths.map((length) => Math.round(margins.depth + Math.min(nameWidth, length / 4.5)));
    return [from as Point, lengths.map((length, axis) => Math.max(from[axis] + 20, length - EDGE)) as Point];
  }

  function frameNow(): Frame {
    const [from, to] = area();
    const { k: pixelsPerNode, x, y } = transform;
    const bin = 2 ** Math.max(0, Math.ceil(Math.log2(CELL.least / pixelsPerNode)));
    const [first, last] = [transform.invert(from), transform.invert(to)];
    const ranges = [0, 1].map((axis) =>
      [Math.max(0, first[axis]), Math.min(size - 1, last[axis])].map((end) => Math.floor(end / bin)),
    );
    const at = (axis: number, position: number) => (axis === 0 ? x : y) + position * pixelsPerNode;
    return { context, from, to, size, pixelsPerNode, bin, ranges, at };
  }

  function paint(): void {
    pending = false;
    const frame = frameNow();
    const { from, to, bin, ranges } = frame;
    canvas.width = Math.round(canvas.clientWidth * devicePixelRatio);
    canvas.height = Math.round(canvas.clientHeight * devicePixelRatio);
    context.scale(devicePixelRatio, devicePixelRatio);
    context.font = FONT;
    context.textBaseline = "middle";
    context.save();
    context.clip(new Path2D(`M${from[0] - 1} ${from[1] - 1}H${to[0] + 1}V${to[1] + 1}H${from[0] - 1}z`));
    paintCells(frame);
    paintHighlight(frame, graph, chosen);
    context.restore();
    margins.paint(frame, new Set(markedNodes()));
    if (bin !== binInKey) showKey?.(cells.scaleFor(bin), bin);
    binInKey = bin;
    const [columns, rows] = ranges.map(([first, last]) => `${first * bin + 1} to ${Math.min(size, (last + 1) * bin)}`);
    canvas.ariaLabel = `Matrix, rows ${rows}, columns ${columns}, ${bin} by ${bin} ${graph.words.node[1]} in a cell`;
  }

  function repaint(): void {
    if (!pending) requestAnimationFrame(paint);
    pending = true;
  }

  function markedNodes(): number[] {
    const ends = (chosen.arcs ?? []).flatMap((arc) => [graph.sources[arc], graph.targets[arc]]);
    return [...(chosen.nodes ?? []), ...ends].filter((node) => graph.marks[node] >= 0);
  }

  /** The first node's place on the diagonal, or else the first arc's cell. */
  function focus(): Point | undefined {
    const [node, arc] = [chosen.nodes?.[0], chosen.arcs?.[0]];
    const ends = node !== undefined ? [node, node] : arc !== undefined ? [graph.targets[arc], graph.sources[arc]] : [];
    const isDrawn = ends.length > 0 && ends.every((end) => graph.marks[end] >= 0);
    return isDrawn ? (ends.map((end) => graph.marks[end] + 0.5) as Point) : undefined;
  }

  const camera = createCamera(surface, {
    size: [Math.max(1, size), Math.max(1, size)],
    area,
    scales: { mostFitted: CELL.largest, most: CELL.largest, readable: CELL.readable },
    focus,
    draw(latest) {
      transform = latest;
      repaint();
    },
  });

  /** A node is shown close up, on the diagonal. Arcs are shown with both their ends. */
  function reveal(): void {
    const nodes = chosen.nodes?.length && !chosen.cycle ? chosen.nodes : markedNodes();
    const places = nodes.map((node) => graph.marks[node]).filter((place) => place >= 0);
    if (places.length === 0) return;
    const [first, last] = [places.reduce((a, b) => Math.min(a, b)), places.reduce((a, b) => Math.max(a, b)) + 1];
    camera.show([
      [first, first],
      [last, last],
    ]);
  }

  /** A cell is named by its row and its column, from 1, and by the nodes along its side. */
  function arcsAt({ cell = "" }: Address): number[] {
    const [row, column, bin] = cell.split("-").map(Number);
    return [row, column, bin].every((each) => Number.isInteger(each) && each > 0)
      ? cells.arcsIn(row - 1, column - 1, bin)
      : [];
  }

  /** A name in a margin and an empty cell of the diagonal stand for their node. */
  function pickAt({ clientX, clientY }: MouseEvent): Picked {
    const { from, to, bin } = frameNow();
    const places = camera.toPicture(clientX, clientY);
    const point = transform.apply(places);
    if (places.some((place, axis) => place >= size || point[axis] > to[axis])) return {};
    const inside = places.map((place, axis) => place >= 0 && point[axis] >= from[axis]);
    if (!inside[0] || !inside[1])
      return inside.includes(true) ? { mark: Math.floor(places[inside.indexOf(true)]) } : {};
    const [column, row] = places.map((place) => Math.floor(place / bin));
    if (cells.arcsIn(row, column, bin).length > 0) return { cell: `${row + 1}-${column + 1}-${bin}` };
    return row === column && bin === 1 ? { mark: row } : {};
  }

  function describe(picked: Picked): string {
    if ("mark" in picked) return graph.labels[cells.nodeAt[picked.mark]];
    const [heaviest, ...others] = graph.heaviestFirst(arcsAt(picked));
    if (!heaviest) return "";
    const parts = [nameOfArc(graph, heaviest.arcs[0]), amountOf(graph, heaviest.arcs)];
    return [...parts, others.length > 0 && `and ${others.length} more`].filter(Boolean).join(", ");
  }

  const tip = find("#tip");
  canvas.addEventListener("pointerleave", () => tip.replaceChildren());
  canvas.addEventListener("pointermove", (event) => {
    tip.textContent = event.buttons ? "" : describe(pickAt(event));
    const left = Math.min(event.offsetX + 14, canvas.clientWidth - tip.offsetWidth);
    const top = Math.min(event.offsetY + 16, canvas.clientHeight - tip.offsetHeight);
    tip.style.translate = `${Math.max(0, left)}px ${top}px`;
  });
  canvas.addEventListener("click", (event) => onPick(pickAt(event)));
  return {
    camera,
    reveal,
    arcsAt,
    highlight(wanted) {
      chosen = wanted;
      repaint();
    },
  };
}
