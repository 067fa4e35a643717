import { type Digraph, strongComponents } from "@feedarc/graph-core";
import type { Budget } from "@feedarc/runtime";
import type { NodeGraph, NodeMask } from "../node-graph.js";
import { deleteBridges, deleteChordedArcs, remainingArcs } from "./arc-rules.js";
import { bypassChain, bypassHeavyNode, settlePlainNode } from "./node-rules.js";
import { foldFunnel, foldLightCorner, takeDominatingPartner, takeUnconfined } from "./pair-rules.js";
import { type Deferred, ShrinkingGraph } from "./shrinking-graph.js";

/** A strongly connected piece with no self-loop, no repeated arc and no weight of 0. */
export interface Piece {
  readonly graph: NodeGraph;
  /** The original number of each of its nodes. */
  readonly nodes: Int32Array;
}

/** An optimal answer costs `fixedCost` more than the optimal answers of the pieces. */
export interface NodeReduction {
  readonly pieces: readonly Piece[];
  readonly fixedCost: number;
  readonly taken: NodeMask;
  readonly deferred: readonly Deferred[];
}

/** Unless the graph is small, a round must delete this share of its arcs to earn another. */
const FRUITFUL_SHARE = 0.02;
const SMALL_ARC_COUNT = 20_000;
const STEPS_PER_LOOK = 50_000;

const applyQuickRules = (graph: ShrinkingGraph, node: number): boolean =>
  settlePlainNode(graph, node) || bypassChain(graph, node);

function applySlowRules(graph: ShrinkingGraph, node: number): boolean {
  if (bypassHeavyNode(graph, node)) return true;
  if (graph.partnerCounts[node] > 0) {
    if (takeDominatingPartner(graph, node) || foldFunnel(graph, node)) return true;
    if (foldLightCorner(graph, node) || takeUnconfined(graph, node)) return true;
  }
  return deleteChordedArcs(graph, node);
}

/** The protected nodes must hold no cycle. Once the budget is spent only the quick rules go on, which leave larger pieces. */
export async function reduceNodes(original: NodeGraph, budget: Budget): Promise<NodeReduction> {
  const graph = new ShrinkingGraph(original);
  let thorough = true;
  let nextLook = 0;

  /** Works off both lists, the quick one first, and returns whether any rule applied. */
  const drain = async (slowToo: boolean): Promise<boolean> => {
    let changed = false;
    for (;;) {
      const quick = graph.quick.pop();
      const node = quick ?? (slowToo && thorough ? graph.slow.pop() : undefined);
      if (node === undefined) return changed;
      if (graph.gone[node]) continue;
      if (quick === undefined ? applySlowRules(graph, node) : applyQuickRules(graph, node)) changed = true;
      if (graph.work < nextLook) continue;
      nextLook = graph.work + STEPS_PER_LOOK;
      budget.spend(graph.work - budget.work);
      thorough = await budget.proceed();
    }
  };

  await drain(false);
  // A change can enable a rule at a node that it does not touch, so a fruitful round is followed by another.
  for (let fruitful = true; fruitful && thorough; ) {
    const before = graph.arcs.size;
    const hadBridges = deleteBridges(graph);
    for (let node = 0; node < original.nodeCount; node++) if (!graph.gone[node]) graph.slow.push(node);
    const changed = (await drain(true)) || hadBridges;
    fruitful = changed && (before < SMALL_ARC_COUNT || graph.arcs.size < (1 - FRUITFUL_SHARE) * before);
  }
  const { fixedCost, taken, deferred } = graph;
  return { pieces: piecesOf(remainingArcs(graph, "all"), graph.weights), fixedCost, taken, deferred };
}

/** The strongly connected components of more than one node, smallest first. */
export function piecesOf(graph: Omit<Digraph, "weights">, weights: Float64Array): Piece[] {
  const { count, componentOf } = strongComponents(graph);
  const sizes = new Int32Array(count);
  const local = componentOf.map((component) => sizes[component]++);
  const arcCounts = new Int32Array(count);
  const componentOfArc = graph.sources.map((source, arc) =>
    componentOf[source] === componentOf[graph.targets[arc]] ? componentOf[source] : -1,
  );
  const places = componentOfArc.map((component) => (component < 0 ? -1 : arcCounts[component]++));
  const pieces = Array.from(sizes, (nodeCount, component): Piece | undefined => {
    if (nodeCount === 1) return undefined;
    const arcCount = arcCounts[component];
    const ends = { sources: new Int32Array(arcCount), targets: new Int32Array(arcCount) };
    const nodeWeights = new Float64Array(nodeCount);
    return { graph: { nodeCount, arcCount, ...ends, nodeWeights }, nodes: new Int32Array(nodeCount) };
  });
  componentOf.forEach((component, node) => {
    const piece = pieces[component];
    if (!piece) return;
    piece.nodes[local[node]] = node;
    piece.graph.nodeWeights[local[node]] = weights[node];
  });
  componentOfArc.forEach((component, arc) => {
    const piece = component < 0 ? undefined : pieces[component];
    if (!piece) return;
    piece.graph.sources[places[arc]] = local[graph.sources[arc]];
    piece.graph.targets[places[arc]] = local[graph.targets[arc]];
  });
  return pieces.filter((piece) => piece !== undefined).sort((a, b) => a.graph.arcCount - b.graph.arcCount);
}

/** The answer for the whole graph, from an answer for each piece. */
export function liftNodes({ pieces, taken, deferred }: NodeReduction, answers: readonly NodeMask[]): NodeMask {
  const removed = taken.slice();
  pieces.forEach(({ nodes }, piece) => {
    for (let node = 0; node < nodes.length; node++) removed[nodes[node]] = answers[piece][node];
  });
  for (const { witnesses, ifAll, ifNot } of deferred.toReversed()) {
    const loser = witnesses.every((node) => removed[node]) ? ifAll : ifNot;
    if (loser !== undefined) removed[loser] = 1;
  }
  return removed;
}
