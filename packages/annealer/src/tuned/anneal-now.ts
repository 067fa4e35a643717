// The annealer without promises, clocks or threads.
import { type Digraph, identityOrder, type Ordering } from "@feedarc/graph-core";
import { Workspace } from "@feedarc/runtime/kernels";
import { Annealing, type AnnealingSettings } from "./annealing.js";
import { AnnealerKernel } from "./kernel.js";

/** What `anneal` finds in the same rounds. `first` keeps every protected arc. */
export function annealNow(
  graph: Digraph,
  first: Ordering,
  settings: AnnealingSettings & { rounds: number; goal: number },
): Ordering {
  const { rounds, goal } = settings;
  const workspace = Workspace.take();
  const annealing = new Annealing(graph, first, settings, workspace);
  while (annealing.round < rounds && annealing.bestCost > goal) annealing.playRound((annealing.round + 1) / rounds);
  workspace.giveBack();
  return annealing.best;
}

/** The order of Eades, Lin and Smyth. The protected arcs hold no cycle. */
export function greedyOrder(graph: Digraph): Int32Array {
  const workspace = Workspace.take();
  const order = new AnnealerKernel(graph, identityOrder(graph.nodeCount), workspace).greedyOrder();
  workspace.giveBack();
  return order;
}
