// What a drawing shows, before anything has a position.
import {
  type ArcMask,
  feedbackOfResult,
  type Graph,
  InputError,
  labelOf,
  levelsOf,
  pairArcs,
  type SolveResult,
  weightOf,
} from "@feedarc/graph-core";

/** `pair` is the kept arc of an opposite pair; `both` is a whole pair that the simple convention left unsolved. */
export type LinkKind = "kept" | "feedback" | "pair" | "both";

/** One line of the drawing, which stands for all repeats of an arc. */
export interface Link {
  source: number;
  target: number;
  kind: LinkKind;
  count: number;
  weight: number;
  /** One of the graph's arcs that it stands for. */
  arc: number;
}

export interface FigureNode {
  id: string;
  label: string;
  level: number;
}

export interface Figure {
  nodes: FigureNode[];
  links: Link[];
  levelCount: number;
}

/** A figure of a whole graph, with the arcs that take no part in its levels. */
export interface WholeFigure extends Figure {
  notKept: ArcMask;
}

export function digraphOf({ nodes, links }: Pick<Figure, "nodes" | "links">) {
  return {
    nodeCount: nodes.length,
    arcCount: links.length,
    sources: Int32Array.from(links.map((link) => link.source)),
    targets: Int32Array.from(links.map((link) => link.target)),
  };
}

function withLevels(nodes: Omit<FigureNode, "level">[], links: Link[], levels: Int32Array): Figure {
  return {
    nodes: nodes.map(({ id, label }, node) => ({ id, label, level: levels[node] })),
    links,
    levelCount: levels.reduce((highest, level) => Math.max(highest, level), -1) + 1,
  };
}

function linksOf(graph: Graph, feedback: ArcMask, simple: boolean): { links: Link[]; notKept: ArcMask } {
  const { first, opposite } = pairArcs(graph);
  const notKept = new Uint8Array(graph.arcCount);
  const links: Link[] = [];
  // Two places for each arc, since a stored result may cut only some of its repeats.
  const linkAt = new Int32Array(2 * graph.arcCount).fill(-1);
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const [source, target] = [graph.sources[arc], graph.targets[arc]];
    const paired = opposite[arc] >= 0;
    const setAside = simple && (paired || source === target);
    const cut = setAside ? 0 : feedback[simple ? first[arc] : arc];
    notKept[arc] = setAside ? 1 : cut;
    if (setAside && (!paired || opposite[arc] < first[arc])) continue;
    const place = 2 * first[arc] + cut;
    if (linkAt[place] < 0) {
      const kind = setAside ? "both" : cut ? "feedback" : paired ? "pair" : "kept";
      linkAt[place] = links.push({ source, target, kind, count: 0, weight: 0, arc }) - 1;
    }
    const link = links[linkAt[place]];
    link.count = simple ? 1 : link.count + 1;
    link.weight += weightOf(graph, arc);
  }
  return { links, notKept };
}

export function figureOf(graph: Graph, result: Pick<SolveResult, "feedbackArcs">, simple: boolean): WholeFigure {
  const { links, notKept } = linksOf(graph, feedbackOfResult(graph, result), simple);
  const nodes = graph.ids.map((id, node) => ({ id, label: labelOf(graph, node) }));
  try {
    return { ...withLevels(nodes, links, levelsOf(graph, notKept)), notKept };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      "The result leaves a cycle in this graph. Read the graph as it was solved, or solve it again.",
    );
  }
}

/** The listed nodes and the links among them, with levels of their own as in the paper's Appendix G. */
export function partOf(figure: Figure, members: readonly number[]): Figure {
  const placeOf = new Map(members.map((node, place) => [node, place]));
  const nodes = members.map((node) => figure.nodes[node]);
  const links = figure.links.flatMap((link) => {
    const [source, target] = [placeOf.get(link.source), placeOf.get(link.target)];
    return source === undefined || target === undefined ? [] : { ...link, source, target };
  });
  const notKept = Uint8Array.from(links, ({ kind }) => +(kind === "feedback" || kind === "both"));
  return withLevels(nodes, links, levelsOf(digraphOf({ nodes, links }), notKept));
}

export const countArcs = (links: readonly Link[], kind: LinkKind): number =>
  links.reduce((sum, link) => sum + (link.kind === kind ? link.count : 0), 0);
