import {
  arcsOf,
  type Certificate,
  identityOrder,
  levelsOf,
  type NodeId,
  type OpenedGraph,
  type ResultNode,
  type SolveResult,
} from "@feedarc/graph-core";
import { describeArc, describeGraph, recordOptions, sortByKey } from "@feedarc/graph-core/internal";
import { version } from "../package.json";
import type { Feedback } from "./find.js";
import { SOLVE_OPTIONS, type SolveOptions } from "./options.js";

function recordedOptions(options: SolveOptions): SolveResult["options"] {
  const keep = [...(options.keep ?? [])];
  return {
    ...(options.timeLimit === undefined && { effort: options.effort ?? SOLVE_OPTIONS.effort.default }),
    ...recordOptions(SOLVE_OPTIONS, options),
    ...(keep.length > 0 && { keep }),
    ...(options.start && { start: true }),
  };
}

/** Names the arcs and nodes of an answer. Nodes go from the top level down, and in input order within a level. */
export function buildResult(
  { graph, ids }: OpenedGraph,
  { feedback, cost, lowerBound, boundKind, optimal, stoppedBy, seconds }: Feedback,
  options: SolveOptions,
): SolveResult<NodeId> {
  const levels = levelsOf(graph, feedback);
  const top = levels.reduce((highest, level) => Math.max(highest, level), 0);
  const depths = levels.map((level) => top - level);
  const describe = (node: number): ResultNode<NodeId> => {
    const entry = { id: ids[node], level: levels[node] };
    return graph.labels && graph.labels[node] !== graph.ids[node] ? { ...entry, label: graph.labels[node] } : entry;
  };
  return {
    schema: "feedarc.result/1",
    version,
    graph: describeGraph(graph),
    method: options.method ?? SOLVE_OPTIONS.method.default,
    seed: options.seed ?? SOLVE_OPTIONS.seed.default,
    options: recordedOptions(options),
    seconds: Math.round(seconds * 1000) / 1000,
    stoppedBy,
    cost,
    lowerBound,
    boundKind,
    optimal,
    feedbackArcs: Array.from(arcsOf(feedback), (arc) => describeArc(graph, arc, ids)),
    nodes: Array.from(sortByKey(identityOrder(graph.nodeCount), depths, top + 1), describe),
  };
}

/** A certificate rounds each group of cycles up by itself, so it can prove more than the search did. */
export function certify(result: SolveResult<NodeId>, certificate: Certificate): void {
  result.certificate = certificate;
  if (result.optimal || certificate.bound <= result.lowerBound) return;
  result.lowerBound = Math.min(result.cost, certificate.bound);
  result.boundKind = "cycle-packing";
  result.optimal = result.lowerBound === result.cost;
}
