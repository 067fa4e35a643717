import { strongComponents } from "@feedarc/graph-core";

/** The sets of nodes that lie on cycles together. `successors` lists the targets of each node's arcs. */
export function tanglesOf(successors: readonly (readonly number[])[]): number[][] {
  const targets = Int32Array.from(successors.flat());
  const sources = new Int32Array(targets.length);
  let arcCount = 0;
  for (const [node, { length }] of successors.entries()) {
    sources.fill(node, arcCount, arcCount + length);
    arcCount += length;
  }
  const { componentOf } = strongComponents({ nodeCount: successors.length, arcCount, sources, targets });
  const members = new Map<number, number[]>();
  for (const [node, next] of successors.entries()) {
    const component = componentOf[node];
    if (!next.some((target) => componentOf[target] === component)) continue;
    if (!members.get(component)?.push(node)) members.set(component, [node]);
  }
  return [...members.values()];
}
