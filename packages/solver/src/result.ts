import {
  type Certificate,
  levelsOf,
  type NodeId,
  type OpenedGraph,
  type ResultArc,
  type ResultNode,
  type SolveResult,
} from "@feedarc/graph-core";
import { membersOf } from "@feedarc/graph-core/engine";
import { describeArc, describeGraph, recordOptions } from "@feedarc/graph-core/internal";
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

/** From the top level down, and in input order within a level. */
function nodesFromTop({ graph: { labels, ids: names }, ids }: OpenedGraph, levels: Int32Array): ResultNode<NodeId>[] {
  const above = new Int32Array(levels.length + 1);
  for (let node = 0; node < levels.length; node++) above[levels[node]]++;
  for (let level = levels.length - 1; level >= 0; level--) above[level] += above[level + 1];
  const nodes = new Array<ResultNode<NodeId>>(levels.length);
  for (let node = 0; node < levels.length; node++) {
    const entry = { id: ids[node], level: levels[node] };
    nodes[above[entry.level + 1]++] =
      labels && labels[node] !== names[node] ? { ...entry, label: labels[node] } : entry;
  }
  return nodes;
}

/** Names the arcs and nodes of an answer. */
export function buildResult(
  { graph, ids }: OpenedGraph,
  { feedback, cost, lowerBound, boundKind, optimal, stoppedBy, seconds }: Feedback,
  options: SolveOptions,
  levels = levelsOf(graph, feedback),
): SolveResult<NodeId> {
  const arcs = membersOf(feedback);
  const feedbackArcs = new Array<ResultArc<NodeId>>(arcs.length);
  for (let i = 0; i < arcs.length; i++) feedbackArcs[i] = describeArc(graph, arcs[i], ids);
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
    feedbackArcs,
    nodes: nodesFromTop({ graph, ids }, levels),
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
