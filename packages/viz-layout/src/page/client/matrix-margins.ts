import type { NodeClass } from "../../figure/colouring.js";
import type { PageGraph } from "./graph.js";
import type { Frame } from "./matrix-paint.js";

/** Paints each axis's title, its names or numbers, and the strip that stacks the classes of each bin's nodes. */
export function createMarginPainter(graph: PageGraph, nodeAt: Int32Array, classes: readonly NodeClass[]) {
  const stripWidth = 14;
  const stripDepth = classes.length > 0 ? stripWidth + 4 : 2;
  const titleDepth = 26;
  const leastNamedCell = 10;

  /** Drops a path's folders first, and then the middle of the name. */
  function fitted(context: CanvasRenderingContext2D, name: string, width: number): string {
    const fits = (text: string) => context.measureText(text).width <= width;
    if (fits(name)) return name;
    let text = name.replace(/^.*\/(?=.)/s, "…/");
    const characters = Array.from(text.replace(/^…\//, ""));
    if (!fits(text)) text = characters.join("");
    for (let kept = Math.min(60, characters.length - 1); kept > 3 && !fits(text); kept--) {
      const head = Math.ceil(kept / 2);
      text = `${characters.slice(0, head).join("")}…${characters.slice(head - kept).join("")}`;
    }
    return text;
  }

  function paintStrip({ context, from, to, ranges, bin, at, size }: Frame, axis: number, outward: number): void {
    const edge = (cell: number) =>
      Math.round(Math.max(from[axis], Math.min(to[axis], at(axis, Math.min(size, cell * bin)))));
    for (let cell = ranges[axis][0]; cell <= ranges[axis][1]; cell++) {
      const members = nodeAt.subarray(cell * bin, (cell + 1) * bin);
      const widths = classes.map(() => 0);
      for (const node of members) widths[graph.classOf?.[node] ?? 0] += stripWidth / members.length;
      let depth = stripDepth;
      widths.forEach((width, index) => {
        context.fillStyle = classes[index].colour;
        context.fillRect(outward * depth, edge(cell), -outward * width, edge(cell + 1) - edge(cell));
        depth -= width;
      });
    }
  }

  function paintNames(frame: Frame, axis: number, outward: number, marked: ReadonlySet<number>): void {
    const { context, from, to, ranges, bin, at, size, pixelsPerNode } = frame;
    const named = pixelsPerNode >= leastNamedCell;
    const wanted = 70 / pixelsPerNode;
    const power = 10 ** Math.floor(Math.log10(wanted));
    const every = named ? 1 : power * ([1, 2, 5].find((digit) => digit * power >= wanted) ?? 10);
    const [first, last] = [ranges[axis][0] * bin, Math.min(size, (ranges[axis][1] + 1) * bin)];
    const room = from[1 - axis] - stripDepth - titleDepth;
    context.textAlign = axis === 0 ? "left" : "right";
    context.fillStyle = named ? "#1f2328" : "#59636e";
    for (let place = every * Math.ceil((first + 1) / every); place <= last; place += every) {
      const [node, centre] = [nodeAt[place - 1], at(axis, place - 0.5)];
      if (centre < from[axis] || centre > to[axis]) continue;
      const fontSize = named && pixelsPerNode < 13 ? 10 : 12;
      context.font = `${named && marked.has(node) ? "bold " : ""}${fontSize}px system-ui, sans-serif`;
      const name = graph.words.ranked && axis === 1 ? `${node + 1}. ${graph.labels[node]}` : graph.labels[node];
      const label = named ? fitted(context, name, room) : place.toLocaleString("en-US");
      context.fillText(label, outward * (stripDepth + 4), centre);
    }
  }

  function paintTitle({ context, from, to, at, size, pixelsPerNode }: Frame, axis: number): void {
    const middle = (Math.max(from[axis], at(axis, 0)) + Math.min(to[axis], at(axis, size))) / 2;
    const depth = pixelsPerNode >= leastNamedCell ? from[1 - axis] : Math.min(from[1 - axis], stripDepth + 84);
    const outside = Math.max(from[1 - axis], at(1 - axis, 0)) - depth + 11;
    context.save();
    context.textAlign = "center";
    context.fillStyle = "#1f2328";
    if (axis === 1) context.rotate(-Math.PI / 2);
    context.fillText(graph.words[axis === 0 ? "target" : "source"], axis === 0 ? middle : -middle, outside);
    context.restore();
  }

  function paint(frame: Frame, marked: ReadonlySet<number>): void {
    const { context, from, at } = frame;
    for (const axis of [0, 1]) {
      const inner = Math.max(from[1 - axis], at(1 - axis, 0));
      const outward = axis === 0 ? 1 : -1;
      context.save();
      // The columns' margin is the rows', turned a quarter.
      if (axis === 0) context.transform(0, -1, 1, 0, 0, inner);
      else context.translate(inner, 0);
      if (classes.length > 0) paintStrip(frame, axis, outward);
      paintNames(frame, axis, outward, marked);
      context.restore();
      paintTitle(frame, axis);
    }
  }

  /** `depth` is what a margin takes besides its names. */
  return { paint, depth: stripDepth + titleDepth + 2 };
}
