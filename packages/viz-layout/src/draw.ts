import { type Graph, Random, type SolveResult } from "@feedarc/graph-core";
import { bandsOf } from "./figure/bands.js";
import { type Figure, figureOf } from "./figure/figure.js";
import { select } from "./figure/select.js";
import { compactLayout } from "./layout/compact.js";
import { levelsLayout } from "./layout/levels.js";
import { paperLayout } from "./layout/paper.js";
import { checkOptions, type DrawOptions, type LayoutName } from "./options.js";
import { pageData } from "./page/data.js";
import { htmlPage } from "./page/html.js";
import { renderPicture } from "./render/picture.js";
import { counted } from "./text.js";

/** A node's box or dot, by its centre, in the SVG's pixels. */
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
  /** The layout that was used: `levels` when the graph was too large for the one asked for. */
  layout: LayoutName;
  /** Empty in the `levels` layout. */
  nodes: PlacedNode[];
  /** The number of levels in the part that is shown. */
  levels: number;
  /** The feedback arcs, in the part that is shown, whose target is on a higher level than their source. */
  upwardArcs: number;
  /** Sentences for the user, if less is shown than was asked for. */
  notices: string[];
}

function countUpward({ nodes, links }: Figure): number {
  const upward = links.filter(
    ({ kind, source, target }) => kind === "feedback" && nodes[source].level < nodes[target].level,
  );
  return upward.reduce((sum, { count }) => sum + count, 0);
}

/** Draws the hierarchy that a result reveals: kept arcs point down, and feedback arcs up. */
export function draw(
  graph: Graph,
  result: Pick<SolveResult, "feedbackArcs" | "input">,
  options: DrawOptions = {},
): Drawing {
  checkOptions(options);
  const { title, simple = result.input?.simple === true } = options;
  const whole = figureOf(graph, result, simple);
  const { figure, scope, aggregate, notices } = select(whole, options);
  const name = aggregate ? "levels" : (options.layout ?? "compact");
  const bands = aggregate ? bandsOf(figure) : undefined;
  const shown = bands ?? figure;
  const layout = bands
    ? levelsLayout(bands)
    : (name === "paper" ? paperLayout : compactLayout)(figure, new Random(options.seed));
  const size = `${counted(figure.nodes.length, "node")} on ${counted(figure.levelCount, "level")}`;
  const notes = [scope ? `${scope}: ${size}` : size, ...(layout.notes ?? [])];
  const { svg, origin } = renderPicture(shown, layout, { title, notes });
  const nodes = (bands ? [] : layout.marks).map(({ x, y, width, height }, node) => {
    const { id, level } = figure.nodes[node];
    return { id, level, x: origin.x + x, y: origin.y + y, width, height };
  });
  return {
    svg,
    html: () => htmlPage(svg, pageData(graph, whole.notKept, shown), title ?? "Node hierarchy", notices),
    layout: name,
    nodes,
    levels: figure.levelCount,
    upwardArcs: countUpward(figure),
    notices,
  };
}
