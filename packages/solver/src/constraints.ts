// An earlier result's order, in node numbers.
import { type Graph, InputError } from "@feedarc/graph-core";
import type { SolveOptions } from "./options.js";

/** The order in which a result lists the nodes. */
export function orderOfResult(graph: Graph, { nodes }: NonNullable<SolveOptions["start"]>, what: string): Int32Array {
  if (!Array.isArray(nodes)) throw new InputError(`${what} has no list of nodes.`);
  const numbers = new Map(graph.ids.map((id, node) => [id, node]));
  const order = Int32Array.from(nodes, ({ id }) => {
    const node = numbers.get(String(id));
    if (node === undefined) throw new InputError(`${what} lists the node ${id} twice, or the graph has no such node.`);
    numbers.delete(String(id));
    return node;
  });
  for (const id of numbers.keys()) throw new InputError(`${what} does not list the graph's node ${id}.`);
  return order;
}
