// What the page's script knows about the drawing.
import { type ArcMask, type Graph, labelOf, PathFinder } from "@feedarc/graph-core";
import type { BandFigure } from "../figure/bands.js";
import type { Figure, Link, LinkKind } from "../figure/figure.js";
import { counted } from "../text.js";

export interface PageNode {
  id: string;
  label: string;
  detail: string;
  /** For a band of levels, the names of its nodes. */
  members?: string[];
}

export interface PageLink {
  source: number;
  target: number;
  kind: LinkKind;
  detail: string;
  /** The links of a shortest cycle that this feedback arc closes, starting with itself. */
  cycle?: number[];
  /** Between bands: the nodes along the cycle of one of its arcs. */
  example?: string[];
}

export interface PageData {
  nodes: PageNode[];
  links: PageLink[];
}

function describe({ count, weight, kind }: Link, weighted: boolean): string {
  const arcs = count > 1 && counted(count, kind === "both" ? "pair" : "arc");
  const cost = weighted && kind !== "both" && `weight ${Number(weight.toPrecision(6))}`;
  return [arcs, cost].filter(Boolean).join(", ");
}

export function pageData(graph: Graph, notKept: ArcMask, figure: Figure | BandFigure): PageData {
  const nodes = figure.nodes.map((node): PageNode => {
    const { id, label, level } = node;
    if (!("members" in node)) return { id, label, detail: `Level ${level}${id === label ? "" : `, id ${id}`}` };
    return { id, label, detail: counted(node.members.length, "node"), members: node.members.map((each) => each.label) };
  });
  const summed = nodes.some(({ members }) => members);
  const finder = new PathFinder(graph, notKept);
  // A search takes the first of several repeated arcs, which is also the one that their link names.
  const linkOfArc = new Map(figure.links.map(({ arc }, link) => [arc, link]));
  const links = figure.links.map((link): PageLink => {
    const { source, target, kind } = link;
    const described = { source, target, kind, detail: describe(link, graph.weights !== undefined) };
    const arcs = kind === "feedback" ? finder.shortestCycleThrough(link.arc) : undefined;
    if (!arcs) return described;
    if (summed) return { ...described, example: arcs.map((arc) => labelOf(graph, graph.sources[arc])) };
    return { ...described, cycle: arcs.flatMap((arc) => linkOfArc.get(arc) ?? []) };
  });
  return { nodes, links };
}
