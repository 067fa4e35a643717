// Chooses how much of the graph to draw, and in which layout.
import { type Graph, InputError, pairArcs } from "@feedarc/graph-core";
import { counted, formatNumber } from "@feedarc/graph-core/internal-text";
import { type DrawOptions, type LayoutName, PICTURE_OPTIONS } from "../options.js";
import { cyclicComponents, rankComponents } from "./components.js";
import { type Hierarchy, type Part, partOf, totalsOf, wholePart } from "./hierarchy.js";

interface Scope {
  part: Part;
  /** Says which part is shown; absent for the whole graph. */
  scope?: string;
  /** The sizes of the components that stand side by side. */
  blocks?: number[];
  /** Whether to draw the matrix if no layout was asked for and the lines turn out crowded. */
  mustBeReadable?: boolean;
  notices: string[];
}

export interface Selection extends Scope {
  layout: LayoutName;
}

const DEFAULT_MAX_NODES = PICTURE_OPTIONS.maxNodes.default;
const LINKS_PER_NODE = 8;
const NODES_PER_LEVEL = 6;
/** A component stands in for a large graph only up to this many arcs. With more, the whole matrix tells more. */
const MAX_STAND_IN_ARCS = 2000;

const OTHER_VIEWS = "To see something else, use --component cyclic, another --component, or --max-nodes.";

/** What makes the part too large to draw node by node, if anything does. */
function excessOf({ graph, levelCount }: Part, maxNodes: number): string | undefined {
  const room = Math.max(maxNodes, DEFAULT_MAX_NODES);
  if (graph.nodeCount > maxNodes) return counted(graph.nodeCount, "node");
  const distinct = pairArcs(graph).first.reduce((count, first, arc) => count + +(first === arc), 0);
  if (distinct > room * LINKS_PER_NODE) return counted(distinct, "arc");
  return levelCount > room / NODES_PER_LEVEL ? counted(levelCount, "level") : undefined;
}

function oneComponent(whole: Hierarchy<Graph>, { component, componentOf }: DrawOptions): Scope {
  const { rankOf, sizes } = rankComponents(whole.graph);
  let rank = typeof component === "number" ? component : 1;
  if (componentOf !== undefined) {
    const byId = whole.graph.ids.indexOf(String(componentOf));
    const node = byId >= 0 ? byId : (whole.graph.labels?.indexOf(String(componentOf)) ?? -1);
    if (node < 0) throw new InputError(`The graph has no node ${JSON.stringify(componentOf)}. Give an id or a label.`);
    rank = 1 + rankOf[node];
  }
  if (rank > sizes.length) {
    const available = counted(sizes.length, "strongly connected component");
    throw new InputError(`There is no component ${rank}: the graph has ${available}.`);
  }
  const groupOf = rankOf.map((each) => +(each !== rank - 1));
  const scope = rank === 1 ? "Largest strongly connected component" : `Strongly connected component ${rank}`;
  return { part: partOf(whole, groupOf, 1), scope, notices: [] };
}

function tangle(whole: Hierarchy): Scope {
  const { rankOf, sizes } = cyclicComponents(whole.graph);
  const part = partOf(whole, rankOf, sizes.length);
  if (sizes.length > 0) {
    return {
      part,
      scope: `${counted(sizes.length, "component")} with cycles`,
      blocks: [...sizes],
      mustBeReadable: true,
      notices: [],
    };
  }
  return { part, scope: "No cycles", notices: ["The graph has no cycle, so the drawing is empty."] };
}

function chosenScope(whole: Hierarchy<Graph>, options: DrawOptions): Scope {
  const { component, componentOf, layout } = options;
  if (component === "cyclic") return tangle(whole);
  if (componentOf !== undefined || (component ?? "all") !== "all") return oneComponent(whole, options);
  const isSources = whole.graph.origin?.format === "imports";
  if (component === "all" || !isSources || layout === "levels") return { part: wholePart(whole), notices: [] };
  const cyclic = tangle(whole);
  if (!cyclic.blocks) {
    return {
      part: wholePart(whole),
      mustBeReadable: true,
      notices: ["There is no cycle, so the drawing shows everything."],
    };
  }
  const share = `${formatNumber(cyclic.part.nodes.length)} of ${counted(whole.graph.nodeCount, "node")}`;
  return {
    ...cyclic,
    notices: [`The drawing shows only what lies on a cycle: ${share}. For everything, use --component all.`],
  };
}

/** The largest component, if it holds most of the feedback arcs and can be drawn node by node. */
function standIn(whole: Hierarchy<Graph>, maxNodes: number, maxArcs: number): (Scope & { size: string }) | undefined {
  const all = totalsOf(whole).feedback.count;
  if (all > 2 * maxArcs) return undefined;
  const largest = oneComponent(whole, { component: "largest" });
  const { nodeCount, arcCount } = largest.part.graph;
  const shown = totalsOf(largest.part).feedback.count;
  if (2 * shown <= all || nodeCount <= 2 || arcCount > maxArcs || excessOf(largest.part, maxNodes)) return undefined;
  return {
    ...largest,
    size: `${counted(nodeCount, "node")}, ${formatNumber(shown)} of ${counted(all, "feedback arc")}`,
  };
}

export function select(whole: Hierarchy<Graph>, options: DrawOptions): Selection {
  const chosen = chosenScope(whole, options);
  const { maxNodes = DEFAULT_MAX_NODES, layout = "compact", component } = options;
  const excess = layout === "levels" || layout === "matrix" ? undefined : excessOf(chosen.part, maxNodes);
  if (!excess) return { ...chosen, layout };
  const problem = `With ${excess}, this is too large to draw node by node`;
  const maxArcs = options.layout ? Number.POSITIVE_INFINITY : MAX_STAND_IN_ARCS;
  const largest = component === undefined && !chosen.scope && standIn(whole, maxNodes, maxArcs);
  if (largest) {
    const notice = `${problem}, so the drawing shows the largest strongly connected component (${largest.size}). ${OTHER_VIEWS}`;
    return { ...largest, layout, notices: [notice] };
  }
  return {
    ...chosen,
    layout: "matrix",
    notices: [...chosen.notices, `${problem}, so the drawing is its matrix. ${OTHER_VIEWS}`],
  };
}
