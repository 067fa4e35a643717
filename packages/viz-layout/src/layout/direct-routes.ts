// Routes that go straight to their target, behind any node on the way.
import type { Link } from "../figure/figure.js";
import { point } from "../svg.js";
import type { NodeMark, Point, Route } from "./types.js";

/** The room that a self-loop needs to the right of its node. */
export const LOOP_WIDTH = 22;

export const at = ({ x, y }: Point): string => point(x, y);

export function cubicRoute(start: Point, first: Point, second: Point, end: Point): Route {
  return {
    path: `M${at(start)}C${at(first)} ${at(second)} ${at(end)}`,
    start: { tip: start, from: first },
    end: { tip: end, from: second },
  };
}

export function loopRoute({ x, y, width, height }: NodeMark): Route {
  const side = x + width / 2;
  const far = side + 1.2 * LOOP_WIDTH;
  const rise = height / 5;
  return cubicRoute({ x: side, y: y + rise }, { x: far, y: y + 16 }, { x: far, y: y - 16 }, { x: side, y: y - rise });
}

/** Where the line from the mark's centre towards a point leaves the mark. */
function rim(mark: NodeMark, towards: Point): Point {
  const [dx, dy] = [towards.x - mark.x, towards.y - mark.y];
  const reach =
    mark.shape === "dot"
      ? mark.width / 2 / Math.hypot(dx, dy)
      : Math.min(mark.width / 2 / Math.abs(dx), mark.height / 2 / Math.abs(dy));
  return { x: mark.x + dx * reach, y: mark.y + dy * reach };
}

/** Kept arcs are straight. Feedback arcs bow, to clear the kept arcs of their cycle, and so do arcs within a row. */
export function directRoute(link: Link, marks: readonly NodeMark[]): Route {
  const [source, target] = [marks[link.source], marks[link.target]];
  if (source === target) return loopRoute(source);
  const [dx, dy] = [target.x - source.x, target.y - source.y];
  if (link.kind !== "feedback" && dy !== 0) {
    const [start, end] = [rim(source, target), rim(target, source)];
    return { path: `M${at(start)}L${at(end)}`, start: { tip: start, from: end }, end: { tip: end, from: start } };
  }
  const length = Math.hypot(dx, dy);
  const bow = dy === 0 ? -Math.sign(dx) * (source.height / 2 + 14) : Math.min(24, 8 + length / 12);
  const control = (share: number) => ({
    x: source.x + share * dx - (bow * dy) / length,
    y: source.y + share * dy + (bow * dx) / length,
  });
  const [first, second] = [control(0.4), control(0.6)];
  return cubicRoute(rim(source, first), first, second, rim(target, second));
}

/** Compares the ink that the routes need with the area that they have. */
export function crowdingOf(links: readonly Link[], marks: readonly NodeMark[], area: number): number {
  let ink = 0;
  for (const { source, target } of links) {
    ink += Math.hypot(marks[source].x - marks[target].x, marks[source].y - marks[target].y);
  }
  return 1 - 1 / Math.max(1, (12 * ink) / area) ** 0.75;
}
