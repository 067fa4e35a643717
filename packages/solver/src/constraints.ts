// An earlier result's order, in node numbers.
import { type Graph, InputError } from "@feedarc/graph-core";
import type { SolveOptions } from "./options.js";

/** The order in which a result lists the nodes. */
export function orderOfResult(graph: Graph, { nodes }: NonNullable<SolveOptions["start"]>, what: string): Int32Array {
  if (!Array.isArray(nodes)) throw new InputError(`${what} has no list of nodes.`);
  // A Map holds about 16,000,000 entries, and a graph can have more nodes.
  const maps = Array.from({ length: 1 + (graph.nodeCount >> 22) }, () => new Map<string, number>());
  const mapOf = (id: string): Map<string, number> => maps[(id.charCodeAt(id.length - 1) || 0) % maps.length];
  graph.ids.forEach((id, node) => void mapOf(id).set(id, node));
  const order = Int32Array.from(nodes, ({ id }) => {
    const node = mapOf(String(id)).get(String(id));
    if (node === undefined) throw new InputError(`${what} lists the node ${id} twice, or the graph has no such node.`);
    mapOf(String(id)).delete(String(id));
    return node;
  });
  for (const map of maps)
    for (const id of map.keys()) throw new InputError(`${what} does not list the graph's node ${id}.`);
  return order;
}
