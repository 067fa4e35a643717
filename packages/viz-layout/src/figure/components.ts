import { type Digraph, identityOrder, strongComponents } from "@feedarc/graph-core";
import { sortByKey } from "@feedarc/graph-core/internal";
import { digraphOf, type Figure } from "./figure.js";

export interface RankedComponents {
  /** Each node's strongly connected component, numbered from 0 by decreasing size. */
  rankOf: Int32Array;
  sizes: Int32Array;
}

/** Components of one size are in the order of their first nodes. */
export function rankComponents(graph: Digraph): RankedComponents {
  const { nodeCount } = graph;
  const { count, componentOf } = strongComponents(graph);
  const sizeOf = new Int32Array(count);
  for (const component of componentOf) sizeOf[component]++;
  const outside = componentOf.map((component) => nodeCount - sizeOf[component]);
  const ranks = new Int32Array(count).fill(-1);
  const sizes = new Int32Array(count);
  let next = 0;
  for (const node of sortByKey(identityOrder(nodeCount), outside, nodeCount)) {
    const component = componentOf[node];
    if (ranks[component] >= 0) continue;
    sizes[next] = sizeOf[component];
    ranks[component] = next++;
  }
  return { rankOf: componentOf.map((component) => ranks[component]), sizes };
}

/** Only the components that hold a cycle: those of several nodes, and single nodes with a self-loop. */
export function cyclicComponents(graph: Digraph): RankedComponents {
  const { rankOf, sizes } = rankComponents(graph);
  const cyclic = sizes.map((size) => +(size > 1));
  for (let arc = 0; arc < graph.arcCount; arc++) {
    if (graph.sources[arc] === graph.targets[arc]) cyclic[rankOf[graph.sources[arc]]] = 1;
  }
  let next = 0;
  const ranks = cyclic.map((isCyclic) => (isCyclic ? next++ : sizes.length));
  return { rankOf: rankOf.map((rank) => ranks[rank]), sizes: sizes.filter((_, rank) => cyclic[rank]) };
}

/** The members of each strongly connected component, largest first. */
export function componentsOf({ nodes, links }: Figure): number[][] {
  const returns = links
    .filter(({ kind }) => kind === "both")
    .map((link) => ({ ...link, source: link.target, target: link.source }));
  const { rankOf, sizes } = rankComponents(digraphOf({ nodes, links: links.concat(returns) }));
  const members = Array.from(sizes, (): number[] => []);
  for (let node = 0; node < nodes.length; node++) members[rankOf[node]].push(node);
  return members;
}
