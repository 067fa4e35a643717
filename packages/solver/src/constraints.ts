// The options that name nodes, turned into node numbers.
import { type Digraph, findCycle, type Graph, InputError, weightOf } from "@feedarc/graph-core";
import type { SolveOptions } from "./options.js";

const numbersOf = ({ ids }: Graph): Map<string, number> => new Map(ids.map((id, node) => [id, node]));

export const describeCycle = ({ ids, sources }: Graph, arcs: readonly number[]): string =>
  [...arcs, arcs[0]].map((arc) => ids[sources[arc]]).join(" -> ");

/** The graph with the weight `Infinity` on each protected arc. */
export function protectArcs<G extends Graph>(graph: G, keep: SolveOptions["keep"]): G & Digraph {
  if (!keep?.length) return graph;
  const numbers = numbersOf(graph);
  const keyOf = (source = Number.NaN, target = Number.NaN): number => source * graph.nodeCount + target;
  const keys = keep.map(([source, target]) => keyOf(numbers.get(String(source)), numbers.get(String(target))));
  const found = new Map(keys.map((key) => [key, false]));
  const weights = new Float64Array(graph.arcCount);
  const free = new Uint8Array(graph.arcCount);
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const key = keyOf(graph.sources[arc], graph.targets[arc]);
    if (found.has(key)) found.set(key, true);
    else free[arc] = 1;
    weights[arc] = free[arc] ? weightOf(graph, arc) : Number.POSITIVE_INFINITY;
  }
  const missing = keep[keys.findIndex((key) => !found.get(key))];
  if (missing) throw new InputError(`The protected arc ${missing[0]} -> ${missing[1]} is not in the graph.`);
  const cycle = findCycle(graph, free);
  if (cycle) {
    throw new InputError(`The protected arcs form a cycle: ${describeCycle(graph, cycle)}. Release one of its arcs.`);
  }
  return { ...graph, weights };
}

/** The order in which a result lists the nodes. */
export function orderOfResult(graph: Graph, { nodes }: NonNullable<SolveOptions["start"]>, what: string): Int32Array {
  if (!Array.isArray(nodes)) throw new InputError(`${what} has no list of nodes.`);
  const numbers = numbersOf(graph);
  const order = Int32Array.from(nodes, ({ id }) => {
    const node = numbers.get(String(id));
    if (node === undefined) throw new InputError(`${what} lists the node ${id} twice, or the graph has no such node.`);
    numbers.delete(String(id));
    return node;
  });
  for (const id of numbers.keys()) throw new InputError(`${what} does not list the graph's node ${id}.`);
  return order;
}
