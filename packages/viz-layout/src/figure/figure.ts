// What a drawing of nodes and lines shows, before anything has a position.
import { type Graph, labelOf, pairArcs, weightOf } from "@feedarc/graph-core";
import type { Words } from "../words.js";
import type { Colouring, NodeClass, Styling } from "./colouring.js";
import type { Part } from "./hierarchy.js";

/** `pair` is the kept arc of an opposite pair; `both` is a whole pair that the simple convention left unsolved. */
export type LinkKind = "kept" | "feedback" | "pair" | "both";

/** One line of the drawing, which stands for all repeats of an arc. */
export interface Link {
  source: number;
  target: number;
  kind: LinkKind;
  count: number;
  weight: number;
  colour?: string;
}

/** For a line whose arcs differ in the attribute that colours them. */
export const MIXED: NodeClass = { label: "repeats that differ", colour: "#24292f" };

export interface FigureNode {
  id: string;
  label: string;
  level: number;
  colour?: string;
  position?: number;
  /** In the whole graph's list of nodes, from 1. */
  place?: number;
  /** Present if the caller chose the nodes to name. */
  isNamed?: boolean;
  /** For a band of levels, how many of its nodes have each colour. */
  mixture?: { colour: string; count: number }[];
}

export interface Figure {
  nodes: FigureNode[];
  links: Link[];
  levelCount: number;
  /** From the lowest up, where rows stand in for levels. */
  levelNames?: string[];
}

/** A figure, with the mark that stands for each node of its part and the link that stands for each arc. */
export interface TracedFigure extends Figure {
  markOf: Int32Array;
  linkOf: Int32Array;
}

export function digraphOf({ nodes, links }: Pick<Figure, "nodes" | "links">) {
  return {
    nodeCount: nodes.length,
    arcCount: links.length,
    sources: Int32Array.from(links.map((link) => link.source)),
    targets: Int32Array.from(links.map((link) => link.target)),
  };
}

function linksOf({ graph, feedback, notKept }: Part, colouring?: Colouring): Pick<TracedFigure, "links" | "linkOf"> {
  const { first, opposite } = pairArcs(graph);
  const links: Link[] = [];
  const linkOf = new Int32Array(graph.arcCount);
  // Two places for each arc, since a stored result may cut only some of its repeats.
  const linkAt = new Int32Array(2 * graph.arcCount).fill(-1);
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const unsolved = notKept[arc] > feedback[arc];
    const place = unsolved ? 2 * Math.min(arc, opposite[arc]) : 2 * first[arc] + feedback[arc];
    if (linkAt[place] < 0) {
      const kind = unsolved ? "both" : feedback[arc] ? "feedback" : opposite[arc] >= 0 ? "pair" : "kept";
      linkAt[place] = links.length;
      links.push({ source: graph.sources[arc], target: graph.targets[arc], kind, count: 0, weight: 0 });
    }
    linkOf[arc] = linkAt[place];
    const link = links[linkOf[arc]];
    link.count = unsolved ? 1 : link.count + 1;
    link.weight += weightOf(graph, arc) / (unsolved ? 2 : 1);
    const colour = colouring?.classes[colouring.classOf[arc]].colour;
    if (colour) link.colour = (link.colour ?? colour) === colour ? colour : MIXED.colour;
  }
  return { links, linkOf };
}

export function figureOf(graph: Graph, part: Part, styling: Styling = {}): TracedFigure {
  const { colouring, arcColouring, positions } = styling;
  const named = styling.named && new Set(styling.named);
  const nodes = Array.from(part.nodes, (node, place) => ({
    id: graph.ids[node],
    label: labelOf(graph, node),
    level: part.levels[place],
    colour: colouring?.classes[colouring.classOf[place]].colour,
    position: positions?.[place],
    place: node + 1,
    isNamed: named?.has(place),
  }));
  return {
    nodes,
    ...linksOf(part, arcColouring),
    levelCount: part.levelCount,
    markOf: part.nodes.map((_, place) => place),
  };
}

/** Cuts a figure whose nodes and links are listed block by block into a figure for each block. */
export function splitFigure({ nodes, links }: Figure, sizes: readonly number[]): Figure[] {
  let firstNode = 0;
  let nextLink = 0;
  return sizes.map((size) => {
    const block: Figure = { nodes: nodes.slice(firstNode, firstNode + size), links: [], levelCount: 0 };
    for (; links[nextLink]?.source < firstNode + size; nextLink++) {
      const link = links[nextLink];
      block.links.push({ ...link, source: link.source - firstNode, target: link.target - firstNode });
    }
    block.levelCount = block.nodes.reduce((count, { level }) => Math.max(count, level + 1), 0);
    firstNode += size;
    return block;
  });
}

export const countArcs = (links: readonly Link[], kind: LinkKind, { countsByWeight }: Words): number =>
  links.reduce((sum, link) => sum + (link.kind !== kind ? 0 : countsByWeight ? link.weight : link.count), 0);
