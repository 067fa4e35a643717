import type { Graph, SolveResult } from "@feedarc/graph-core";
import { colouringOf } from "./figure/colouring.js";
import { type ArcTotals, hierarchyOf, totalsOf } from "./figure/hierarchy.js";
import { type Selection, select } from "./figure/select.js";
import { checkOptions, type DrawOptions, type LayoutName } from "./options.js";
import { pageData } from "./page/data.js";
import { htmlPage } from "./page/html.js";
import { levelsPicture, matrixPicture, nodePicture, type Picture } from "./pictures.js";
import type { Caption } from "./render/picture.js";
import { counted } from "./text.js";

/** A node's box, its dot or its place on the matrix's diagonal, by its centre, in the SVG's pixels. */
export interface PlacedNode {
  id: string;
  level: number;
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Drawing {
  svg: string;
  /** One interactive page that needs no network. */
  html(): string;
  /** The layout that was used: `matrix` when the graph was too large for the one asked for. */
  layout: LayoutName;
  /** Empty in the `levels` layout. */
  nodes: PlacedNode[];
  /** The number of levels in the part that is shown. */
  levels: number;
  /** The feedback arcs, in the part that is shown, whose target is on a higher level than their source. */
  upwardArcs: number;
  /** Sentences for the user, if less is shown than was asked for, or if another drawing would be clearer. */
  notices: string[];
}

function captionOf({ part, scope, blocks = [] }: Selection, title?: string): Caption {
  const nodes = counted(part.nodes.length, "node");
  const size = blocks.length > 1 ? nodes : `${nodes} on ${counted(part.levelCount, "level")}`;
  return { title, notes: [scope ? `${scope}: ${size}` : size] };
}

function adviceOnCrowding({ scope }: Selection, { feedback }: ArcTotals): string {
  const tangle =
    scope === undefined && feedback.count > 0 ? "--component cyclic shows only what lies on a cycle, and " : "";
  return `The drawing is crowded: ${tangle}--layout matrix gives every arc a place of its own.`;
}

/** Draws the hierarchy that a result reveals: kept arcs point down, and feedback arcs up. */
export function draw(
  graph: Graph,
  result: Pick<SolveResult, "feedbackArcs" | "input">,
  options: DrawOptions = {},
): Drawing {
  checkOptions(options);
  const { title, colorBy, seed, simple = result.input?.simple === true } = options;
  const whole = hierarchyOf(graph, result, simple);
  const selection = select(whole, options);
  const { part, layout, notices } = selection;
  const totals = totalsOf(part);
  const caption = captionOf(selection, title);
  const colouring = colorBy === undefined ? undefined : colouringOf(graph, part.nodes, colorBy);
  let picture: Picture;
  if (layout === "matrix") picture = matrixPicture(graph, selection, totals, caption, colouring);
  else if (layout === "levels") picture = levelsPicture(graph, selection, caption, colouring);
  else picture = nodePicture(graph, selection, caption, { colouring, seed });
  if (picture.crowded) notices.push(adviceOnCrowding(selection, totals));
  return {
    svg: picture.svg,
    html() {
      const page = pageData(whole, part, picture.shown);
      return htmlPage(picture.svg, page.data, caption, [...notices, ...page.notices]);
    },
    layout,
    nodes: picture.boxes.map(({ x, y, width, height }, place) => {
      const id = graph.ids[part.nodes[place]];
      return { id, level: part.levels[place], x, y, width, height };
    }),
    levels: part.levelCount,
    upwardArcs: totals.upward,
    notices,
  };
}
