// Puts laid-out figures on the page, under their legend and each beside its level axis.

import { counted } from "@feedarc/graph-core/internal-text";
import type { Styling } from "../figure/colouring.js";
import { countArcs, type Figure, type Link, type LinkKind, MIXED } from "../figure/figure.js";
import { shelve } from "../layout/shelves.js";
import type { Layout, LevelStripe, Point } from "../layout/types.js";
import { drawHeading, type LegendEntry } from "../legend.js";
import { element, MUTED_INK, point, svgDocument, text } from "../svg.js";
import { fitText, formatWeight, textWidth } from "../text.js";
import type { Words } from "../words.js";
import { arcSample, drawArcs } from "./arcs.js";
import { drawNodes, nodeSample } from "./nodes.js";
import type { LineWidths } from "./widths.js";

const MIN_WIDTH = 440;
const MARGIN = 14;
const PANEL_GAP = 18;
const PANEL_TITLE = 22;

export interface Caption {
  title?: string;
  notes: string[];
  words: Words;
}

/** One figure of the picture. Nodes and links are numbered through all the panels in turn. */
export interface Panel {
  figure: Figure;
  layout: Layout;
  title?: string;
}

export interface Encoding extends Styling {
  widths?: LineWidths;
  weighted: boolean;
}

function legendOf(
  links: readonly Link[],
  { widths, weighted, colouring, arcColouring }: Encoding,
  dots: boolean,
  words: Words,
): LegendEntry[][] {
  const [kept, feedback, pair, both] = (["kept", "feedback", "pair", "both"] as const).map((kind) =>
    countArcs(links, kind, words),
  );
  const kinds: [LinkKind, string | false][] = [
    ["kept", counted(kept + pair, ...words.kept)],
    ["feedback", counted(feedback, ...words.feedback)],
    ["pair", pair > 0 && `${words.kept[0]} of an opposite pair`],
    ["both", both > 0 && counted(both, "opposite pair")],
  ];
  const arcClasses = [...(arcColouring?.classes ?? []), MIXED].filter((each) =>
    links.some(({ colour }) => colour === each.colour),
  );
  return [
    kinds.flatMap(([kind, label]): LegendEntry[] =>
      label ? [{ label, sample: (x, y) => arcSample(kind, x, y, undefined, arcColouring && MUTED_INK) }] : [],
    ),
    arcClasses.map(({ label, colour }) => ({
      label: fitText(label, 11, 260),
      sample: (x, y) => arcSample("kept", x, y, 2, colour),
    })),
    (widths?.samples ?? []).map((weight) => ({
      label: weighted && !words.countsByWeight ? `weight ${formatWeight(weight)}` : counted(weight, ...words.arc),
      sample: (x, y) => arcSample("kept", x, y, widths?.widthOf(weight)),
    })),
    (colouring?.classes ?? []).map(({ label, colour }) => ({
      label: fitText(label, 11, 260),
      sample: (x, y) => nodeSample(colour, dots, x, y),
    })),
  ];
}

function levelAxis(
  stripes: readonly LevelStripe[],
  width: number,
  height: number,
  name: string,
  titleAt?: number,
): string {
  const every = height / stripes.length < 16 ? 5 : 1;
  const shaded = stripes.filter((_, level) => level % 2 === 0);
  const title = { transform: `translate(${point(titleAt ?? 0, height / 2)})rotate(-90)`, "text-anchor": "middle" };
  return element("g", { class: "levels", "font-size": 11, "text-anchor": "end", fill: MUTED_INK }, [
    ...shaded.map(({ top, bottom }) => element("rect", { y: top, width, height: bottom - top, fill: "#f5f7f9" })),
    element("path", { d: `M0 0v${Math.ceil(height)}`, stroke: MUTED_INK }),
    ...stripes.map(({ label, top, bottom, labelY = (top + bottom) / 2 }, level) =>
      level % every === 0 ? text(label, { x: -7, y: labelY + 4 }) : "",
    ),
    titleAt !== undefined && stripes.length > 0 ? text(name, { ...title, "font-size": 12 }) : "",
  ]);
}

/** The room that a panel takes, and that of its axis and its title within it. */
function frameOf({ layout, title }: Panel, leastWidth: number) {
  const axis = 7 + layout.stripes.reduce((most, { label }) => Math.max(most, textWidth(label, 11)), 0);
  const top = title ? PANEL_TITLE : 0;
  const width = Math.max(leastWidth, axis + Math.max(layout.width, textWidth(title ?? "", 11)));
  return { axis, top, width, height: top + layout.height };
}

/** Returns the SVG, and where in it the origin of each panel's layout lies. */
export function renderPicture(panels: readonly Panel[], encoding: Encoding, caption: Caption) {
  const left = MARGIN + 17;
  const frames = panels.map((panel) => frameOf(panel, panels.length === 1 ? MIN_WIDTH - left - MARGIN : 0));
  const shelves = shelve(frames, PANEL_GAP);
  const width = Math.max(MIN_WIDTH, left + shelves.width + MARGIN);
  const links = panels.flatMap(({ figure }) => figure.links);
  const dots = panels[0]?.layout.marks[0]?.shape === "dot";
  const heading = drawHeading({ ...caption, groups: legendOf(links, encoding, dots, caption.words) }, width);
  const origins: Point[] = [];
  const first = { node: 0, link: 0 };
  const drawn = panels.flatMap(({ figure, layout, title }, index) => {
    const { axis, top, width: outer } = frames[index];
    const corner = shelves.corners[index];
    const [x, y] = [left + corner.x + axis, heading.height + corner.y + top];
    const origin = { x: x + (outer - axis - layout.width) / 2, y };
    const markup = [
      title ? text(title, { x, y: y - 7, "font-size": 11 }) : "",
      element("g", { transform: `translate(${point(x, y)})` }, [
        levelAxis(
          layout.stripes,
          outer - axis,
          layout.height,
          caption.words.ranked ? "Place" : encoding.positions ? "Position" : "Level",
          corner.x === 0 ? -axis - 10 : undefined,
        ),
      ]),
      element("g", { class: "figure", transform: `translate(${point(origin.x, origin.y)})` }, [
        ...drawArcs(figure.links, layout, first.link, encoding.widths),
        drawNodes(figure.nodes, layout.marks, first.node),
      ]),
    ];
    origins.push(origin);
    first.node += figure.nodes.length;
    first.link += figure.links.length;
    return markup;
  });
  const description = [caption.title, ...caption.notes].filter(Boolean).join(". ");
  const legend = element("g", { class: "legend" }, [heading.markup]);
  return {
    svg: svgDocument(width, heading.height + shelves.height + MARGIN, description, [legend, ...drawn]),
    origins,
  };
}
