import type { Link, LinkKind } from "../figure/figure.js";
import type { Head, Layout, Point, Route } from "../layout/types.js";
import { element, point, round } from "../svg.js";
import type { LineWidths } from "./widths.js";

interface ArcStyle {
  colour: string;
  width: number;
  opacity: number;
  dashes?: [number, number];
  headLength: number;
}

const FEEDBACK_COLOUR = "#d1242f";
const LEAST_OPACITY = 0.1;

/** Arcs fade as the picture fills up. Feedback arcs fade only when they are many themselves. */
function styleOf(kind: LinkKind, crowding = 0, linkCount = 0): ArcStyle {
  if (kind === "kept") {
    return {
      colour: "#7d858f",
      width: 1 - 0.4 * crowding,
      opacity: 1 - 0.87 * crowding,
      headLength: 7 - 2.5 * crowding,
    };
  }
  const fading = crowding * Math.min(1, linkCount / 300);
  const shared = { opacity: 1 - 0.55 * fading, headLength: 9 - 3 * fading };
  if (kind === "feedback") return { ...shared, colour: FEEDBACK_COLOUR, width: 1.8 - fading, dashes: [6, 4] };
  return { ...shared, colour: "#1f6fd0", width: 1.7 - 0.7 * fading, dashes: [0.1, 3.6], headLength: 8 - 3 * fading };
}

function arrowhead({ tip, from }: Head, length: number): string {
  const scale = length / (Math.hypot(tip.x - from.x, tip.y - from.y) || 1);
  const [dx, dy] = [(from.x - tip.x) * scale, (from.y - tip.y) * scale];
  return `M${point(tip.x, tip.y)}l${point(dx - 0.36 * dy, dy + 0.36 * dx)}l${point(0.72 * dy, -0.72 * dx)}z`;
}

const dot = ({ x, y }: Point, radius: number): string =>
  `M${point(x, y - radius)}a${point(radius, radius)} 0 1 0 0.1 0z`;

/** Ends the line inside its arrowhead, whose point a wide line would blunt. The head may be at either end of the path. */
function stopShort(path: string, { tip, from }: Head, length: number): string {
  const share = Math.min(0.9, length / (Math.hypot(tip.x - from.x, tip.y - from.y) || 1));
  const [atTip, short] = [
    point(tip.x, tip.y),
    point(tip.x + share * (from.x - tip.x), tip.y + share * (from.y - tip.y)),
  ];
  if (path.endsWith(atTip)) return path.slice(0, -atTip.length) + short;
  return path.startsWith(`M${atTip}`) ? `M${short}${path.slice(1 + atTip.length)}` : path;
}

/** `width` is the line's own, where it follows a weight. */
function drawArc(
  kind: LinkKind,
  route: Route,
  style: ArcStyle,
  width?: number,
  index?: number,
  colour?: string,
): string {
  const { path, start, end, thickness = width } = route;
  const length = Math.max(route.thickness ? 0 : style.headLength, thickness ? 4 + 1.8 * thickness : 0);
  const headed = kind === "both" ? [start, end] : [end];
  const d = thickness ? headed.reduce((line, head) => stopShort(line, head, 0.8 * length), path) : path;
  const heads = headed.map((head) => arrowhead(head, length));
  // A dot tells the node that a feedback arc leaves from those that it only passes.
  if (kind === "feedback" && !route.thickness) heads.push(dot(start.tip, 0.36 * length));
  const dashes = thickness
    ? style.dashes?.map((dash) => round(dash * Math.max(1, thickness / 2))).join(" ")
    : undefined;
  const line = element("path", { d, fill: "none", "stroke-width": thickness, "stroke-dasharray": dashes });
  return element(
    "g",
    { "data-link": index, stroke: colour, fill: colour },
    line + element("path", { d: heads.join(""), stroke: "none" }),
  );
}

function arcGroup(kind: LinkKind, { colour, width, opacity, dashes }: ArcStyle, arcs: string[], name?: string): string {
  const paint = { stroke: colour, fill: colour, "stroke-opacity": opacity, "fill-opacity": Math.sqrt(opacity) };
  const cap = kind === "pair" || kind === "both" ? "round" : undefined;
  const line = { "stroke-width": width, "stroke-dasharray": dashes?.join(" "), "stroke-linecap": cap };
  return element("g", { class: name, ...paint, ...line }, arcs);
}

/** A group for each kind of arc, with the feedback arcs on top. */
export function drawArcs(links: readonly Link[], layout: Layout, firstLink: number, widths?: LineWidths): string[] {
  const { routes, crowding } = layout;
  return (["kept", "pair", "both", "feedback"] as const).flatMap((kind) => {
    const members = Array.from(links.keys()).filter((link) => links[link].kind === kind);
    const style = styleOf(kind, crowding, members.length);
    if (widths && kind === "kept" && crowding > 0) {
      // Wide lines fade further, so that the feedback arcs still stand out.
      const meanWidth = members.reduce((sum, link) => sum + widths.widthOf(links[link].weight), 0) / members.length;
      style.opacity = Math.max(LEAST_OPACITY, style.opacity * Math.min(1, (0.8 * style.width) / meanWidth));
    }
    // A colour needs more ink than a grey line to be told from another.
    if (links[0]?.colour) style.opacity = kind === "kept" ? style.opacity ** 0.65 : 1;
    const arcs = members.map((link) =>
      drawArc(kind, routes[link], style, widths?.widthOf(links[link].weight), firstLink + link, links[link].colour),
    );
    return arcs.length > 0 ? arcGroup(kind, style, arcs, `arcs ${kind}`) : [];
  });
}

export function arcSample(kind: LinkKind, x: number, y: number, width?: number, colour?: string): string {
  const [left, right] = [
    { x, y },
    { x: x + 28, y },
  ];
  const route = {
    path: width ? `M${point(x, y)}L${point(right.x, y)}` : `M${point(x, y)}h26`,
    start: { tip: left, from: right },
    end: { tip: right, from: left },
  };
  return arcGroup(kind, styleOf(kind), [drawArc(kind, route, styleOf(kind), width, undefined, colour)]);
}
