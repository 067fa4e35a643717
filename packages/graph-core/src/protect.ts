// Arcs that must not be cut: those that the graph marks, and those that a caller lists.
import { findCycle } from "./cycles.js";
import { InputError } from "./errors.js";
import { arcAtInputIndex, type Graph, inputIndexOf, isProtected, weightOf } from "./graph.js";
import { type ArcEnds, arcPairs } from "./input/arc-ends.js";

export const describeCycle = ({ ids, sources }: Graph, arcs: readonly number[]): string =>
  [...arcs, arcs[0]].map((arc) => ids[sources[arc]]).join(" -> ");

/** The protected arcs form a cycle, so there is no answer. */
export class ProtectedCycleError extends InputError {
  constructor(
    message: string,
    /** The ids along the cycle, each once. */
    readonly cycle: (string | number)[],
    /** For each of them, the place in the input of the arc that leaves it. */
    readonly arcs: number[],
  ) {
    super(message);
  }
}

/** Sets to 1 each arc that a pair names. In a grouped graph, a pair names two groups or the ends of an original arc. */
function markListed(graph: Graph, pairs: readonly [string, string][], marks: Uint8Array): void {
  const found = new Uint8Array(pairs.length);
  for (const named of graph.ungrouped ? [graph, graph.ungrouped] : [graph]) {
    const numbers = new Map(named.ids.map((id, node) => [id, node]));
    const keyOf = (source = Number.NaN, target = Number.NaN): number => source * named.nodeCount + target;
    const keys = pairs.map(([source, target]) => keyOf(numbers.get(source), numbers.get(target)));
    const isPresent = new Map(keys.map((key) => [key, false]));
    for (let arc = 0; arc < named.arcCount; arc++) {
      const key = keyOf(named.sources[arc], named.targets[arc]);
      if (!isPresent.has(key)) continue;
      isPresent.set(key, true);
      const own = named === graph ? arc : arcAtInputIndex(graph, inputIndexOf(named, arc));
      if (own >= 0) marks[own] = 1;
    }
    for (const [place, key] of keys.entries()) if (isPresent.get(key)) found[place] = 1;
  }
  const missing = pairs[found.indexOf(0)];
  if (missing) throw new InputError(`The protected arc ${missing[0]} -> ${missing[1]} is not in the graph.`);
}

/**
 * The graph with the weight `Infinity` on each arc that it protects or that `keep` lists, as the methods read it.
 * Throws if those arcs form a cycle, which it names by `ids`.
 */
export function protectArcs(
  graph: Graph,
  keep?: Iterable<ArcEnds>,
  ids: readonly (string | number)[] = graph.ids,
): Graph {
  const pairs = arcPairs(keep, "keep");
  if (pairs.length === 0 && !graph.protectedArcs) return graph;
  const marks = new Uint8Array(graph.arcCount).map((_, arc) => +isProtected(graph, arc));
  if (pairs.length > 0) markListed(graph, pairs, marks);
  if (!marks.includes(1)) return graph;
  const free = marks.map((mark) => 1 - mark);
  const cycle = findCycle(graph, free);
  if (cycle) {
    const remedy = cycle.length === 1 ? "Release it, or pass --ignore-self-loops" : "Release one of its arcs";
    throw new ProtectedCycleError(
      `The protected arcs form a cycle: ${describeCycle(graph, cycle)}. ${remedy}.`,
      cycle.map((arc) => ids[graph.sources[arc]]),
      cycle.map((arc) => inputIndexOf(graph, arc)),
    );
  }
  const weights = new Float64Array(graph.arcCount);
  for (let arc = 0; arc < graph.arcCount; arc++) {
    weights[arc] = marks[arc] ? Number.POSITIVE_INFINITY : weightOf(graph, arc);
  }
  return { ...graph, weights };
}
