import { strongComponents } from "@feedarc/graph-core";
import { digraphOf, type Figure } from "./figure.js";

/** The members of each strongly connected component, largest first. */
export function componentsOf({ nodes, links }: Figure): number[][] {
  const returns = links
    .filter(({ kind }) => kind === "both")
    .map((link) => ({ ...link, source: link.target, target: link.source }));
  const { count, componentOf } = strongComponents(digraphOf({ nodes, links: links.concat(returns) }));
  const members = Array.from({ length: count }, (): number[] => []);
  for (let node = 0; node < nodes.length; node++) members[componentOf[node]].push(node);
  return members.sort((a, b) => b.length - a.length || a[0] - b[0]);
}
