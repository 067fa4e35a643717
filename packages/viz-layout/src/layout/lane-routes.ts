// Smooth routes through the waypoints. They bend only between rows, so they never touch a box on the way.
import type { Link } from "../figure/figure.js";
import { at, cubicRoute, loopRoute } from "./direct-routes.js";
import type { Lanes, Stop } from "./lanes.js";
import { halfRoom } from "./straighten.js";
import type { NodeMark, Point, Route } from "./types.js";

/** Slopes are sideways pixels per downward pixel. */
const MAX_LANE_SLOPE = 2.5;
const BOX_CLEARANCE = 5;
const MAX_END_SLOPE = 1.8;
const PORT_GAP = 11;

/** The middle of a row, its nodes, and half their height. */
interface RowExtent {
  y: number;
  half: number;
  boxes: Stop[];
}

const clamp = (value: number, limit: number): number => Math.max(-limit, Math.min(limit, value));

/** Spreads the ends of links along the top and the bottom of each box. Links that share a lane share a port. */
function portsOf(chains: readonly Stop[][]): { top: number[]; bottom: number[] } {
  const ports = { top: chains.map(([first]) => first.x), bottom: chains.map((chain) => chain[chain.length - 1].x) };
  for (const end of ["top", "bottom"] as const) {
    const usersOf = new Map<Stop, { link: number; next: Stop }[]>();
    chains.forEach((chain, link) => {
      const [stop, next] = end === "top" ? chain : chain.toReversed();
      if (stop.row === next.row) return;
      if (!usersOf.has(stop)) usersOf.set(stop, []);
      usersOf.get(stop)?.push({ link, next });
    });
    for (const [stop, users] of usersOf) {
      users.sort((a, b) => a.next.x - b.next.x || a.link - b.link);
      let last = -1;
      const slots = users.map(({ next }, i) => (!next.box && next === users[i - 1]?.next ? last : ++last));
      const usable = Math.max(0, (stop.box?.width ?? 0) - 12);
      const step = Math.min(Math.max(PORT_GAP, usable / (last + 2)), usable / Math.max(1, last));
      users.forEach(({ link }, i) => {
        ports[end][link] = stop.x + (slots[i] - last / 2) * step;
      });
    }
  }
  return ports;
}

/** The harmonic mean of the lane's slopes on its two sides, or 0 at a turn, so that the curve never overshoots. */
function laneSlope(stop: Stop, rows: readonly RowExtent[]): number {
  const [before, after] = [stop.above, stop.below].map((side) => {
    const { x, row } = side.find(({ box }) => !box) ?? side[0];
    return (x - stop.x) / (rows[row].y - rows[stop.row].y);
  });
  if (before * after <= 0) return 0;
  const { half, boxes } = rows[stop.row];
  const room = boxes.reduce((least, box) => Math.min(least, Math.abs(box.x - stop.x) - halfRoom(box)), Infinity);
  return clamp((2 * before * after) / (before + after), Math.min(MAX_LANE_SLOPE, (room - BOX_CLEARANCE) / half));
}

const along = ({ x, y }: Point, slope: number, down: number): Point => ({ x: x + slope * down, y: y + down });

function routeDown(chain: readonly Stop[], top: Point, bottom: Point, rows: readonly RowExtent[]): Route {
  const route: Route = { path: `M${at(top)}`, start: { tip: top, from: bottom }, end: { tip: bottom, from: top } };
  let from = top;
  let slopeFrom: number | undefined;
  for (const stop of chain.slice(1)) {
    const { y, half } = rows[stop.row];
    const slope = stop.box ? undefined : laneSlope(stop, rows);
    const to = slope === undefined ? bottom : along({ x: stop.x, y }, slope, -half);
    const drop = to.y - from.y;
    const endSlope = clamp((to.x - from.x) / drop, MAX_END_SLOPE);
    const first = along(from, slopeFrom ?? endSlope, 0.38 * drop);
    const second = along(to, slope ?? endSlope, -0.38 * drop);
    route.path += `C${at(first)} ${at(second)} ${at(to)}`;
    if (from === top) route.start.from = first;
    route.end.from = second;
    if (slope === undefined) break;
    from = along(to, slope, 2 * half);
    slopeFrom = slope;
    route.path += `L${at(from)}`;
  }
  return route;
}

function archRoute(source: NodeMark, target: NodeMark): Route {
  const lean = 8 * Math.sign(target.x - source.x);
  const y = source.y - source.height / 2;
  const [start, end] = [source.x + lean, target.x - lean];
  return cubicRoute({ x: start, y }, { x: start + lean, y: y - 24 }, { x: end - lean, y: y - 24 }, { x: end, y });
}

export function laneRoutes(
  links: readonly Link[],
  lanes: Lanes,
  marks: readonly NodeMark[],
  rows: readonly RowExtent[],
) {
  const ports = portsOf(lanes.chains);
  return links.map((link, index): Route => {
    const [source, target] = [marks[link.source], marks[link.target]];
    if (source === target) return loopRoute(source);
    if (source.y === target.y) return archRoute(source, target);
    const [upper, lower] = source.y < target.y ? [source, target] : [target, source];
    const top = { x: ports.top[index], y: upper.y + upper.height / 2 };
    const bottom = { x: ports.bottom[index], y: lower.y - lower.height / 2 };
    const route = routeDown(lanes.chains[index], top, bottom, rows);
    return source.y < target.y ? route : { ...route, start: route.end, end: route.start };
  });
}
