// Routes that go straight to their target, behind any node on the way.
import type { Link } from "../figure/figure.js";
import { point } from "../svg.js";
import { obstacleMap } from "./obstacles.js";
import type { Cubic, NodeMark, Point, Route } from "./types.js";

/** The room that a self-loop needs to the right of its node. */
export const LOOP_WIDTH = 22;
const BOWS = [1, -1, 2, -2, 3, -3, 4, -4, 5, -5];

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

function straightRoute(source: NodeMark, target: NodeMark): Route {
  const [start, end] = [rim(source, target), rim(target, source)];
  return { path: `M${at(start)}L${at(end)}`, start: { tip: start, from: end }, end: { tip: end, from: start } };
}

/** A curve whose control points lie `bow` pixels to one side of the straight line. */
function bowed(source: NodeMark, target: NodeMark, bow: number): Cubic {
  const [dx, dy] = [target.x - source.x, target.y - source.y];
  const side = bow / Math.hypot(dx, dy);
  const control = (share: number) => ({ x: source.x + share * dx - side * dy, y: source.y + share * dy + side * dx });
  const [first, second] = [control(0.4), control(0.6)];
  return [rim(source, first), first, second, rim(target, second)];
}

/**
 * Kept arcs are straight, and links within a row arch over it. A feedback arc bows, to clear the kept arcs of
 * its cycle, in the way that hides least of it behind other nodes.
 */
export function directRoutes(links: readonly Link[], marks: readonly NodeMark[], width: number): Route[] {
  const hiddenLength = obstacleMap(marks, width);
  return links.map((link) => {
    const [source, target] = [marks[link.source], marks[link.target]];
    if (source === target) return loopRoute(source);
    const [dx, dy] = [target.x - source.x, target.y - source.y];
    if (dy === 0) return cubicRoute(...bowed(source, target, -Math.sign(dx) * (source.height / 2 + 10)));
    if (link.kind !== "feedback") return straightRoute(source, target);
    const unit = Math.min(22, 8 + Math.hypot(dx, dy) / 14);
    const choices = BOWS.map((bow) => {
      const curve = bowed(source, target, bow * unit);
      return { curve, cost: hiddenLength(curve) + 4 * Math.abs(bow) };
    });
    return cubicRoute(...choices.reduce((best, choice) => (choice.cost < best.cost ? choice : best)).curve);
  });
}

/** Compares the ink that the routes need with the area that they have. */
export function crowdingOf(links: readonly Link[], marks: readonly NodeMark[], area: number): number {
  let ink = 0;
  for (const { source, target } of links) {
    ink += Math.hypot(marks[source].x - marks[target].x, marks[source].y - marks[target].y);
  }
  return 1 - 1 / Math.max(1, (12 * ink) / area) ** 0.75;
}
