// The core-guided search for nodes. In the split graph, node v is the arc v.
import { type CoreProof, type CoreSearch, CycleCores, type Grid } from "@feedarc/exact/internal";
import type { Budget } from "@feedarc/runtime";
import { listOf, neighbourhoodsOf, PARTNERS } from "../neighbourhoods.js";
import { type NodeGraph, type NodeMask, splitMask, splitNodes } from "../node-graph.js";
import { coverByCliques } from "./clique-cover.js";

export function nodeCores(graph: NodeGraph, grid: Grid, seed: number, budget: Budget, proof: CoreProof): CycleCores {
  function* seeding(search: CoreSearch, own: Budget): Generator<void> {
    const lists = neighbourhoodsOf(graph);
    for (const clique of yield* coverByCliques(lists, seed, own)) search.addClique(clique);
    for (let node = 0; node < graph.nodeCount; node++) {
      for (const partner of listOf(lists, node, PARTNERS)) if (node < partner) search.addRow([node, partner]);
    }
  }
  let known: { nodes?: NodeMask; arcs: Uint8Array } = { arcs: new Uint8Array(0) };
  const best = (): Uint8Array => {
    const nodes = proof.best();
    if (known.nodes !== nodes) known = { nodes, arcs: splitMask(graph, nodes) };
    return known.arcs;
  };
  const onAnswer = (cut: Uint8Array): void => proof.onAnswer(cut.subarray(0, graph.nodeCount));
  return new CycleCores(splitNodes(graph), grid, budget, { ...proof, best, onAnswer }, seeding);
}
