// Nodes and arcs in the page's words.
import { formatCount } from "./dom.js";
import type { Fact, PageGraph } from "./graph.js";

export const nameOfArc = ({ labels, sources, targets, words }: PageGraph, arc: number): string =>
  `${labels[sources[arc]]} ${words.joins} ${labels[targets[arc]]}`;

const weightOf = (graph: PageGraph, arcs: readonly number[]): number =>
  Number(arcs.reduce((sum, arc) => sum + graph.weightOf(arc), 0).toPrecision(10));

/** How many things the arcs stand for. */
export const countOf = (graph: PageGraph, arcs: readonly number[]): number =>
  graph.words.countsByWeight ? weightOf(graph, arcs) : arcs.length;

/** Their number and weight. It is empty for one arc that has no weight. */
export function amountOf(graph: PageGraph, arcs: readonly number[]): string {
  const { arc, countsByWeight } = graph.words;
  const count = countOf(graph, arcs);
  const weight = graph.weighted && !countsByWeight && `weight ${weightOf(graph, arcs)}`;
  return [count !== 1 && `${formatCount(count)} ${arc[1]}`, weight].filter(Boolean).join(", ");
}

export const withAmount = (graph: PageGraph, text: string, arcs: readonly number[]): string =>
  amountOf(graph, arcs) ? `${text} (${amountOf(graph, arcs)})` : text;

/** An arc's attributes, without a weight that `amountOf` gives. */
export const factsOfArc = (graph: PageGraph, arc: number): Fact[] =>
  graph
    .arcAttributes(arc)
    .filter(([name, value]) => !graph.weighted || name !== "weight" || Number(value) !== weightOf(graph, [arc]));

export const noteOfArc = (graph: PageGraph, arc: number): string =>
  factsOfArc(graph, arc)
    .map(([name, value]) => `${name}: ${value}`)
    .join(" · ");

export function standingOf({ words, ids, marks, levels, partLevels }: PageGraph, node: number): string {
  const standing = words.ranked
    ? `Place ${formatCount(node + 1)} of ${formatCount(ids.length)}`
    : `Level ${levels[node]}`;
  if (marks[node] < 0) return `${standing}, not in this drawing`;
  return partLevels && !words.ranked ? `Level ${partLevels[node]} here, ${levels[node]} in the whole graph` : standing;
}
