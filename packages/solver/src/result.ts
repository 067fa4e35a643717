import {
  arcsOf,
  type Certificate,
  DEFAULT_SEED,
  type Graph,
  identityOrder,
  inputIndexOf,
  levelsOf,
  type ResultNode,
  type SolveResult,
  sortByKey,
  weightOf,
} from "@feedarc/graph-core";
import { version } from "../package.json";
import type { Feedback } from "./find.js";
import type { NodeId } from "./input.js";
import type { SolveOptions } from "./options.js";

const RECORDED = [
  "timeLimit",
  "certificate",
  "ties",
  "weight",
  "c0",
  "c1",
  "c2",
  "levels",
  "beta",
  "epsilon",
  "sweeps",
  "damping",
] as const;

function recordedOptions(options: SolveOptions): SolveResult["options"] {
  const given = RECORDED.filter((name) => options[name] !== undefined).map((name) => [name, options[name]]);
  return {
    ...(options.timeLimit === undefined && { effort: options.effort ?? "default" }),
    ...Object.fromEntries(given),
    ...(options.keep?.length && { keep: options.keep.map(([source, target]) => [String(source), String(target)]) }),
    ...(options.start && { start: true }),
  };
}

/** Names the arcs and nodes of an answer. Nodes go from the top level down, and in input order within a level. */
export function buildResult(
  graph: Graph,
  callerIds: readonly NodeId[],
  { feedback, cost, lowerBound, boundKind, optimal, stoppedBy, seconds }: Feedback,
  options: SolveOptions,
): SolveResult<NodeId> {
  const levels = levelsOf(graph, feedback);
  const top = levels.reduce((highest, level) => Math.max(highest, level), 0);
  const depths = levels.map((level) => top - level);
  const describe = (node: number): ResultNode<NodeId> => {
    const entry = { id: callerIds[node], level: levels[node] };
    return graph.labels && graph.labels[node] !== graph.ids[node] ? { ...entry, label: graph.labels[node] } : entry;
  };
  return {
    schema: "feedarc.result/1",
    version,
    graph: { nodes: graph.nodeCount, arcs: graph.arcCount, weighted: graph.weights !== undefined },
    method: options.method ?? "auto",
    seed: options.seed ?? DEFAULT_SEED,
    options: recordedOptions(options),
    seconds: Math.round(seconds * 1000) / 1000,
    stoppedBy,
    cost,
    lowerBound,
    boundKind,
    optimal,
    feedbackArcs: Array.from(arcsOf(feedback), (arc) => ({
      index: inputIndexOf(graph, arc),
      source: callerIds[graph.sources[arc]],
      target: callerIds[graph.targets[arc]],
      weight: weightOf(graph, arc),
    })),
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
