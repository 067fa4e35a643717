// Puts a laid-out figure on the page, under its legend and beside its level axis.
import { countArcs, type Figure, type LinkKind } from "../figure/figure.js";
import type { Layout, LevelStripe, Point } from "../layout/types.js";
import { drawHeading, type LegendEntry } from "../legend.js";
import { element, MUTED_INK, point, svgDocument, text } from "../svg.js";
import { counted, textWidth } from "../text.js";
import { arcSample, drawArcs } from "./arcs.js";
import { drawNodes } from "./nodes.js";

const MIN_WIDTH = 440;
const MARGIN = 14;

export interface Caption {
  title?: string;
  notes: string[];
}

function legendOf({ links }: Figure): LegendEntry[] {
  const [kept, feedback, pair, both] = (["kept", "feedback", "pair", "both"] as const).map((kind) =>
    countArcs(links, kind),
  );
  const entries: [LinkKind, string | false][] = [
    ["kept", counted(kept + pair, "kept arc")],
    ["feedback", counted(feedback, "feedback arc")],
    ["pair", pair > 0 && "kept arc of an opposite pair"],
    ["both", both > 0 && counted(both, "opposite pair")],
  ];
  return entries.flatMap(([kind, label]) => (label ? { label, sample: (x, y) => arcSample(kind, x, y) } : []));
}

function levelAxis(stripes: readonly LevelStripe[], left: number, width: number, height: number): string {
  const every = height / stripes.length < 16 ? 5 : 1;
  const shaded = stripes.filter((_, level) => level % 2 === 0);
  return element("g", { class: "levels", "font-size": 11, "text-anchor": "end", fill: MUTED_INK }, [
    ...shaded.map(({ top, bottom }) =>
      element("rect", { x: left, y: top, width, height: bottom - top, fill: "#f5f7f9" }),
    ),
    element("path", { d: `M${point(left, 0)}v${Math.ceil(height)}`, stroke: MUTED_INK }),
    ...stripes.map(({ label, top, bottom }, level) =>
      level % every === 0 ? text(label, { x: left - 7, y: (top + bottom) / 2 + 4 }) : "",
    ),
    text("Level", {
      transform: `translate(${point(21, height / 2)})rotate(-90)`,
      "font-size": 12,
      "text-anchor": "middle",
    }),
  ]);
}

/** Returns the SVG, and where in it the layout's origin lies. */
export function renderPicture(figure: Figure, layout: Layout, caption: Caption): { svg: string; origin: Point } {
  const left =
    38 +
    textWidth(
      layout.stripes.reduce((longest, { label }) => (label.length > longest.length ? label : longest), ""),
      11,
    );
  const width = Math.max(MIN_WIDTH, left + layout.width + MARGIN);
  const heading = drawHeading({ ...caption, entries: legendOf(figure) }, width);
  const inside = width - left - MARGIN;
  const origin = { x: left + (inside - layout.width) / 2, y: heading.height };
  const description = [caption.title, ...caption.notes].filter(Boolean).join(". ");
  const svg = svgDocument(width, heading.height + layout.height + MARGIN, description, [
    element("g", { class: "legend" }, [heading.markup]),
    element("g", { transform: `translate(${point(0, origin.y)})` }, [
      levelAxis(layout.stripes, left, inside, layout.height),
    ]),
    element("g", { class: "figure", transform: `translate(${point(origin.x, origin.y)})` }, [
      ...drawArcs(figure.links, layout),
      drawNodes(figure.nodes, layout.marks),
    ]),
  ]);
  return { svg, origin };
}
