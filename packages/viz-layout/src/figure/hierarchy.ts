// A solved graph in typed arrays. Everything here is a linear pass, so it suits millions of arcs.
import {
  type ArcMask,
  arcsOf,
  type Digraph,
  feedbackOfResult,
  type Graph,
  InputError,
  identityOrder,
  inputIndexOf,
  levelsOf,
  type NodeId,
  pairArcs,
  type SolveResult,
  selectArcs,
} from "@feedarc/graph-core";
import { sortByKey } from "@feedarc/graph-core/internal";

export interface Hierarchy<Shape extends Digraph = Digraph> {
  graph: Shape;
  feedback: ArcMask;
  /** The feedback arcs, and the opposite pairs that the simple convention left unsolved. */
  notKept: ArcMask;
  levels: Int32Array;
  levelCount: number;
}

/** Some of a whole graph, with levels of its own as in the paper's Appendix G. */
export interface Part extends Hierarchy {
  /** The number that each of its nodes and arcs has in the whole graph. */
  nodes: Int32Array;
  arcs: Int32Array;
}

function withLevels<Shape extends Digraph>(graph: Shape, feedback: ArcMask, notKept: ArcMask): Hierarchy<Shape> {
  const levels = levelsOf(graph, notKept);
  const levelCount = levels.reduce((highest, level) => Math.max(highest, level), -1) + 1;
  return { graph, feedback, notKept, levels, levelCount };
}

const maskAt = (mask: ArcMask, arcs: Int32Array): ArcMask => new Uint8Array(arcs.map((arc) => mask[arc]));

/** Merges repeats and drops self-loops as `simplify` does, but leaves the opposite pairs in sight. */
function simpleHierarchy(graph: Graph, cut: ArcMask): Hierarchy<Graph> {
  const { first, opposite } = pairArcs(graph);
  const stays = new Uint8Array(graph.arcCount);
  const weights = graph.weights?.slice();
  for (let arc = 0; arc < graph.arcCount; arc++) {
    if (first[arc] === arc) stays[arc] = +(graph.sources[arc] !== graph.targets[arc]);
    else if (weights) weights[first[arc]] += weights[arc];
  }
  const arcs = arcsOf(stays);
  const inputIndices = arcs.map((arc) => inputIndexOf(graph, arc));
  const feedback = maskAt(cut, arcs).map((isCut, i) => (opposite[arcs[i]] < 0 ? isCut : 0));
  const notKept = feedback.map((isCut, i) => (opposite[arcs[i]] < 0 ? isCut : 1));
  return withLevels({ ...graph, ...selectArcs({ ...graph, weights }, arcs), inputIndices }, feedback, notKept);
}

export function hierarchyOf(graph: Graph, result: Pick<SolveResult<NodeId>, "feedbackArcs">, simple: boolean) {
  const feedback = feedbackOfResult(graph, result);
  try {
    return simple ? simpleHierarchy(graph, feedback) : withLevels(graph, feedback, feedback);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      "The result leaves a cycle in this graph. Read the graph as it was solved, or solve it again.",
    );
  }
}

export const wholePart = (whole: Hierarchy): Part => ({
  ...whole,
  nodes: identityOrder(whole.graph.nodeCount),
  arcs: identityOrder(whole.graph.arcCount),
});

/** The nodes of the groups numbered below `groupCount`, and the arcs within each, group by group. */
export function partOf(whole: Hierarchy, groupOf: Int32Array, groupCount: number): Part {
  const { nodeCount, arcCount, sources, targets } = whole.graph;
  const members = identityOrder(nodeCount).filter((node) => groupOf[node] < groupCount);
  const nodes = sortByKey(members, groupOf, groupCount);
  const placeOf = new Int32Array(nodeCount);
  for (let place = 0; place < nodes.length; place++) placeOf[nodes[place]] = place;
  const inside = new Uint8Array(arcCount);
  for (let arc = 0; arc < arcCount; arc++) {
    const group = groupOf[sources[arc]];
    inside[arc] = +(group < groupCount && group === groupOf[targets[arc]]);
  }
  const arcGroups = sources.map((source) => groupOf[source]);
  const arcs = sortByKey(arcsOf(inside), arcGroups, groupCount);
  const chosen = selectArcs(whole.graph, arcs);
  const graph = {
    ...chosen,
    nodeCount: nodes.length,
    sources: chosen.sources.map((node) => placeOf[node]),
    targets: chosen.targets.map((node) => placeOf[node]),
  };
  return { ...withLevels(graph, maskAt(whole.feedback, arcs), maskAt(whole.notKept, arcs)), nodes, arcs };
}

export interface ArcTotals {
  kept: { count: number; weight: number };
  feedback: { count: number; weight: number };
  unsolved: { count: number; weight: number };
  /** The feedback arcs whose target is on a higher level than their source. */
  upward: number;
}

export function totalsOf({ graph, feedback, notKept, levels }: Hierarchy): ArcTotals {
  const none = () => ({ count: 0, weight: 0 });
  const totals = { kept: none(), feedback: none(), unsolved: none(), upward: 0 };
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const total = feedback[arc] ? totals.feedback : notKept[arc] ? totals.unsolved : totals.kept;
    total.count++;
    total.weight += graph.weights ? graph.weights[arc] : 1;
    if (feedback[arc] && levels[graph.sources[arc]] < levels[graph.targets[arc]]) totals.upward++;
  }
  return totals;
}

/** The nodes by decreasing number of arcs. */
export function bestConnected({ nodeCount, arcCount, sources, targets }: Digraph): Int32Array {
  const degrees = new Int32Array(nodeCount);
  for (let arc = 0; arc < arcCount; arc++) {
    degrees[sources[arc]]++;
    degrees[targets[arc]]++;
  }
  const most = degrees.reduce((highest, degree) => Math.max(highest, degree), 0);
  const shortfalls = degrees.map((degree) => most - degree);
  return sortByKey(identityOrder(nodeCount), shortfalls, most + 1);
}
