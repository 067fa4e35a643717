// The result of a solve, which is also the result file. It lives here so that writers and drawings need no solver.
import type { BoundKind } from "@feedarc/runtime/lanes";
import type { AttributeValue } from "./attributes.js";
import { InputError } from "./errors.js";
import { type ArcMask, arcAtInputIndex, type Graph } from "./graph.js";

export interface ResultArc<Id = string> {
  /** The arc's place in the input, from 0. */
  index: number;
  source: Id;
  target: Id;
  weight: number;
  /** The edge's key in a graphology graph, or its name in a graphlib graph. */
  key?: string;
  /** Where nodes are grouped, the ends that the arc has in the input. */
  original?: { source: string; target: string };
  /** The arc's other columns or attributes, where it has any. */
  attributes?: Record<string, AttributeValue>;
}

export interface ResultNode<Id = string> {
  id: Id;
  level: number;
  /** Present where the graph has a display name that differs from the id. */
  label?: string;
}

export type { BoundKind };

/** Cycles with amounts such that the amounts through any arc add up to no more than its weight. */
export interface Certificate {
  kind: "cycle-packing";
  /** What the packing alone proves. */
  bound: number;
  /** Each cycle visits its `nodes` in turn and returns to the first. Repeated arcs pool their weight. */
  cycles: { nodes: string[]; amount: number }[];
}

export interface SolveResult<Id = string> {
  schema: "feedarc.result/1";
  version: string;
  graph: { nodes: number; arcs: number; weighted: boolean };
  method: string;
  seed: number;
  /** The solver's options that repeat the run. */
  options: Record<string, unknown>;
  /** The input flags that the graph was read with. The apps add it. */
  input?: Record<string, unknown>;
  /** What each earlier result of the option `start` costs on this graph, and the cost that they were merged to. */
  start?: { costs: number[]; cost: number };
  seconds: number;
  stoppedBy: "proof" | "effort" | "time-limit" | "signal";
  cost: number;
  lowerBound: number;
  /** The most involved argument that `lowerBound` rests on. */
  boundKind: BoundKind;
  optimal: boolean;
  feedbackArcs: ResultArc<Id>[];
  /** Every node, in an order in which each kept arc points forward. */
  nodes: ResultNode<Id>[];
  certificate?: Certificate;
}

/** The result's feedback arcs as a set over the graph's arcs. Throws if the result is for another graph. */
export function feedbackOfResult(graph: Graph, result: Pick<SolveResult<string | number>, "feedbackArcs">): ArcMask {
  const feedback = new Uint8Array(graph.arcCount);
  for (const { index, source, target } of result.feedbackArcs) {
    const arc = arcAtInputIndex(graph, index);
    if (
      arc < 0 ||
      graph.ids[graph.sources[arc]] !== String(source) ||
      graph.ids[graph.targets[arc]] !== String(target)
    ) {
      throw new InputError(
        `The result cuts ${source} -> ${target} as arc ${index}, but the graph has no such arc there.`,
      );
    }
    feedback[arc] = 1;
  }
  return feedback;
}
