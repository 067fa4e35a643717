// Deletes one-way arcs that lie on no chordless cycle, since a set that breaks the chordless cycles breaks them all.
// These are the rules PIE and DOME of Lin and Jou (2000); the second looks further here.
import { type Digraph, strongComponents } from "@feedarc/graph-core";
import { IN, NONE, OUT, type Side } from "./arc-table.js";
import { MOST_NEIGHBOURS } from "./node-rules.js";
import type { ShrinkingGraph } from "./shrinking-graph.js";

/** A search that reaches this many nodes gives up. More deletes a few more arcs, at a cost for every arc. */
const SEARCH_NODES = 10;

/** The arcs that are left, on all the original nodes. */
export function remainingArcs(graph: ShrinkingGraph, which: "all" | "one-way"): Digraph {
  const nodeCount = graph.gone.length;
  const sources: number[] = [];
  const targets: number[] = [];
  for (let node = 0; node < nodeCount; node++) {
    if (graph.gone[node]) continue;
    for (const target of which === "all" ? graph.neighbours(node, OUT) : graph.oneWay(node, OUT)) {
      sources.push(node);
      targets.push(target);
    }
  }
  graph.work += nodeCount;
  return { nodeCount, arcCount: sources.length, sources: Int32Array.from(sources), targets: Int32Array.from(targets) };
}

/** Deletes the one-way arcs that are on no cycle of one-way arcs, and returns whether there were any. */
export function deleteBridges(graph: ShrinkingGraph): boolean {
  const oneWay = remainingArcs(graph, "one-way");
  const { componentOf } = strongComponents(oneWay);
  let changed = false;
  for (let arc = 0; arc < oneWay.arcCount; arc++) {
    if (componentOf[oneWay.sources[arc]] === componentOf[oneWay.targets[arc]]) continue;
    graph.disconnect(oneWay.sources[arc], oneWay.targets[arc]);
    changed = true;
  }
  return changed;
}

/** Deletes the node's one-way arcs from which every way back has a chord to one of their ends. */
export function deleteChordedArcs(graph: ShrinkingGraph, node: number): boolean {
  if (graph.degree(node, OUT) > 4 * MOST_NEIGHBOURS) return false;
  let changed = false;
  for (const target of graph.oneWay(node, OUT)) {
    if (mayReturn(graph, node, target, OUT) && mayReturn(graph, target, node, IN)) continue;
    graph.disconnect(node, target);
    changed = true;
  }
  return changed;
}

/** Walks on from the arc between `tail` and `head`, in the direction of `side`, and avoids chords. */
function mayReturn(graph: ShrinkingGraph, tail: number, head: number, side: Side): boolean {
  const { firsts, nexts, ends } = graph.arcs;
  const reached = [head];
  for (const node of reached) {
    if (graph.degree(node, side) > 4 * MOST_NEIGHBOURS) return true;
    for (let link = firsts[2 * node + side]; link !== NONE; link = nexts[link]) {
      const next = ends[link];
      if (next === tail) return true;
      if (graph.has(tail, next, side) || graph.has(next, head, side) || reached.includes(next)) continue;
      if (graph.partnerCounts[node] > 0 && graph.has(next, node, side)) continue;
      if (reached.push(next) > SEARCH_NODES) return true;
    }
  }
  return false;
}
