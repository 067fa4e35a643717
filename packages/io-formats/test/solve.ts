// An exact solver for the tiny graphs of these tests, since this package may not import the real one.
import { type Graph, inputIndexOf, isProtected, levelsOf, weightOf } from "@feedarc/graph-core";

function cycleWithout(graph: Graph, cut: number[]): number[] | undefined {
  const arcs = [...graph.sources.keys()].filter((arc) => !cut.includes(arc));
  const tried = new Set<number>();
  const extend = (path: number[]): number[] | undefined => {
    const end = graph.targets[path[path.length - 1]];
    const start = path.findIndex((arc) => graph.sources[arc] === end);
    if (start >= 0) return path.slice(start);
    if (tried.has(end)) return undefined;
    tried.add(end);
    return arcs.reduce<number[] | undefined>(
      (found, arc) => found ?? (graph.sources[arc] === end ? extend([...path, arc]) : undefined),
      undefined,
    );
  };
  return arcs.reduce<number[] | undefined>((found, arc) => found ?? extend([arc]), undefined);
}

/** The lightest set of unprotected arcs that breaks every cycle, by trying each arc of a cycle in turn. */
export function leastCut(graph: Graph, cut: number[] = []): number[] {
  const cycle = cycleWithout(graph, cut);
  if (!cycle) return cut;
  const cost = (arcs: number[]) => arcs.reduce((sum, arc) => sum + weightOf(graph, arc), 0);
  const choices = cycle.filter((arc) => !isProtected(graph, arc)).map((arc) => leastCut(graph, [...cut, arc]));
  return choices.reduce((best, choice) => (cost(choice) < cost(best) ? choice : best));
}

export function resultOf(graph: Graph, cut = leastCut(graph)) {
  const { ids, sources, targets } = graph;
  const levels = levelsOf(
    graph,
    Uint8Array.from(sources, (_, arc) => +cut.includes(arc)),
  );
  return {
    feedbackArcs: cut.map((arc) => ({
      index: inputIndexOf(graph, arc),
      source: ids[sources[arc]],
      target: ids[targets[arc]],
      weight: weightOf(graph, arc),
    })),
    nodes: ids.map((id, node) => ({ id, level: levels[node] })),
  };
}
