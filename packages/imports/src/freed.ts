// Counts the nodes that a cut frees: those that lie on no cycle once it alone is made.
import { type Digraph, selectArcs, strongComponents } from "@feedarc/graph-core";

/** Arcs to visit in all, about a quarter of a second. Past it, a cut is credited only with its own two ends. */
const MOST_WORK = 2e7;

function countOnCycles(graph: Digraph, without?: Uint8Array): number {
  const { componentOf } = strongComponents(graph, without);
  const onCycle = new Uint8Array(graph.nodeCount);
  let count = 0;
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const source = graph.sources[arc];
    if (onCycle[source] || without?.[arc] || componentOf[source] !== componentOf[graph.targets[arc]]) continue;
    onCycle[source] = 1;
    count++;
  }
  return count;
}

/** The listed arcs, on nodes that are numbered afresh. */
function compacted(graph: Digraph, arcs: readonly number[]): Digraph {
  const numbers = new Map<number, number>();
  const numberOf = (node: number): number => numbers.get(node) ?? numbers.set(node, numbers.size).size - 1;
  const part = selectArcs(graph, arcs);
  return { ...part, sources: part.sources.map(numberOf), targets: part.targets.map(numberOf), nodeCount: numbers.size };
}

/** A cut is a list of arcs with the same two ends. */
export function countFreed(graph: Digraph, cuts: readonly (readonly number[])[]): number[] {
  const { sources, targets, nodeCount } = graph;
  const { componentOf, count } = strongComponents(graph);
  const arcsIn = Array.from({ length: count }, (): number[] => []);
  const placeOf = new Int32Array(graph.arcCount);
  const [outward, inward] = [new Int32Array(nodeCount), new Int32Array(nodeCount)];
  for (let arc = 0; arc < graph.arcCount; arc++) {
    if (componentOf[sources[arc]] !== componentOf[targets[arc]]) continue;
    placeOf[arc] = arcsIn[componentOf[sources[arc]]].push(arc) - 1;
    outward[sources[arc]]++;
    inward[targets[arc]]++;
  }
  const workIn = new Float64Array(count);
  for (const [arc] of cuts) workIn[componentOf[sources[arc]]] += arcsIn[componentOf[sources[arc]]].length;

  const parts = new Map<number, Digraph>();
  return cuts.map((cut) => {
    const [source, target] = [sources[cut[0]], targets[cut[0]]];
    const component = componentOf[source];
    if (workIn[component] > MOST_WORK) return +(outward[source] === cut.length) + +(inward[target] === cut.length);
    const part = parts.get(component) ?? compacted(graph, arcsIn[component]);
    parts.set(component, part);
    const without = new Uint8Array(part.arcCount);
    for (const arc of cut) without[placeOf[arc]] = 1;
    return part.nodeCount - countOnCycles(part, without);
  });
}
