// Chooses how much of the graph to draw.
import { InputError } from "@feedarc/graph-core";
import type { DrawOptions } from "../options.js";
import { counted, formatCount } from "../text.js";
import { componentsOf } from "./components.js";
import { countArcs, type Figure, partOf } from "./figure.js";

export interface Selection {
  figure: Figure;
  /** Says which part is shown; absent for the whole graph. */
  scope?: string;
  aggregate: boolean;
  notices: string[];
}

const DEFAULT_MAX_NODES = 1500;
const LINKS_PER_NODE = 8;
const NODES_PER_LEVEL = 6;

/** What makes the figure too large to draw node by node, if anything does. */
function excessOf({ nodes, links, levelCount }: Figure, maxNodes: number): string | undefined {
  const room = Math.max(maxNodes, DEFAULT_MAX_NODES);
  if (nodes.length > maxNodes) return counted(nodes.length, "node");
  if (links.length > room * LINKS_PER_NODE) return counted(links.length, "arc");
  return levelCount > room / NODES_PER_LEVEL ? counted(levelCount, "level") : undefined;
}

function chosenPart(whole: Figure, { component, componentOf }: DrawOptions): Pick<Selection, "figure" | "scope"> {
  if (componentOf === undefined && (component ?? "all") === "all") return { figure: whole };
  const components = componentsOf(whole);
  let rank = typeof component === "number" ? component : 1;
  if (componentOf !== undefined) {
    const byId = whole.nodes.findIndex(({ id }) => id === componentOf);
    const node = byId >= 0 ? byId : whole.nodes.findIndex(({ label }) => label === componentOf);
    if (node < 0) throw new InputError(`The graph has no node ${JSON.stringify(componentOf)}. Give an id or a label.`);
    rank = 1 + components.findIndex((members) => members.includes(node));
  }
  if (rank > components.length) {
    const available = counted(components.length, "strongly connected component");
    throw new InputError(`There is no component ${rank}: the graph has ${available}.`);
  }
  return {
    figure: partOf(whole, components[rank - 1]),
    scope: rank === 1 ? "Largest strongly connected component" : `Strongly connected component ${rank}`,
  };
}

export function select(whole: Figure, options: DrawOptions): Selection {
  const { maxNodes = DEFAULT_MAX_NODES, layout, component, componentOf } = options;
  const chosen = chosenPart(whole, options);
  const excess = excessOf(chosen.figure, maxNodes);
  if (layout === "levels" || !excess) return { ...chosen, aggregate: layout === "levels", notices: [] };
  const problem = `With ${excess}, this is too large to draw node by node`;
  if (component === undefined && componentOf === undefined) {
    const largest = chosenPart(whole, { component: "largest" });
    const [shown, all] = [largest.figure, whole].map(({ links }) => countArcs(links, "feedback"));
    if (2 * shown > all && largest.figure.nodes.length > 2 && !excessOf(largest.figure, maxNodes)) {
      const size = `${counted(largest.figure.nodes.length, "node")}, ${formatCount(shown)} of ${counted(all, "feedback arc")}`;
      const notice = `${problem}, so the drawing shows the largest strongly connected component (${size}).`;
      return { ...largest, aggregate: false, notices: [notice] };
    }
  }
  return { ...chosen, aggregate: true, notices: [`${problem}, so the drawing sums up its levels.`] };
}
