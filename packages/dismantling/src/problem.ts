// From a caller's input and options to the cost of each arc or node.
import { listedNodes, nodeProblem } from "@feedarc/feedback-nodes/internal";
import { type GraphInput, InputError, openGraph } from "@feedarc/graph-core";
import { arcPairs, protectArcs } from "@feedarc/graph-core/internal";
import { checkOptions } from "@feedarc/graph-core/internal-options";
import type { Network } from "./network.js";
import { DISMANTLE_OPTIONS, type DismantleOptions } from "./options.js";

/** The whole graph, with a cost for each of its arcs or nodes. */
export type Problem = Omit<Network, "origins">;

export function openProblem(input: GraphInput, given: DismantleOptions) {
  const checked = checkOptions(DISMANTLE_OPTIONS, given);
  const options = { ...checked, keep: arcPairs(checked.keep, "keep"), keepNodes: listedNodes(checked.keepNodes) };
  const { remove: target = DISMANTLE_OPTIONS.remove.default, keep, keepNodes, nodeWeight } = options;
  if (target === "arcs" && (keepNodes.length > 0 || nodeWeight !== undefined)) {
    throw new InputError("--keep-nodes and --node-weight are for removing nodes. Add --remove nodes.");
  }
  if (target === "nodes" && keep.length > 0) {
    throw new InputError("--keep protects arcs. With --remove nodes, use --keep-nodes.");
  }
  const opened = openGraph(input, options);
  const { graph } = opened;
  const { nodeCount, arcCount, sources, targets } = graph;
  const costs =
    target === "nodes"
      ? nodeProblem(graph, options).nodeWeights
      : (protectArcs(graph, keep).weights ?? new Float64Array(arcCount).fill(1));
  const problem: Problem = { target, graph: { nodeCount, arcCount, sources, targets }, costs };
  return { opened, problem, options };
}
