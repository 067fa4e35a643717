// The feedforward backbone: Zhao & Zhou (2016), after Lan & Mezić (2011).
import {
  type ArcMask,
  arcsOf,
  costOf,
  feedbackOfResult,
  type Graph,
  type GraphOptions,
  InputError,
  identityOrder,
  inputIndexOf,
  isProtected,
  levelsOf,
  type ResultNode,
  type SolveResult,
  topologicalOrder,
  weightOf,
} from "@feedarc/graph-core";
import { protectArcs } from "@feedarc/graph-core/internal";
import { withPool } from "@feedarc/runtime";
import { skippedArcs } from "./add-arcs.js";
import { type ArcImportance, describeProbability, type ImportanceResult } from "./importance.js";
import { type AnalysisInput, describeGraph, describeNode, openAnalysis } from "./input.js";
import { BACKBONE_OPTIONS } from "./options.js";
import { checkWay, estimate, type ImportanceOptions } from "./probabilities.js";
import { TASKS } from "./tasks.js";

export interface BackboneOptions extends ImportanceOptions, GraphOptions {
  /** Probabilities for this graph that are already at hand. */
  importance?: Pick<ImportanceResult, "arcs">;
}

export interface BackboneResult {
  schema: "feedarc.backbone/1";
  graph: SolveResult["graph"];
  /** This and `stoppedBy` describe how the probabilities were found, and are absent when they were given. */
  options?: ImportanceResult["options"];
  stoppedBy?: ImportanceResult["stoppedBy"];
  /** The cost of `feedbackArcs`. The set is minimal, but may cost more than a solve's. */
  cost: number;
  /** The backbone, in input order. */
  arcs: ArcImportance[];
  /** The arcs that were skipped, the most probable first. */
  feedbackArcs: ArcImportance[];
  /** Every node, in an order in which each arc of the backbone points forward. */
  nodes: ResultNode[];
}

/** The acyclic graph that is built by adding arcs in increasing order of their probability of being feedback. */
export async function backbone(input: AnalysisInput, given: BackboneOptions = {}): Promise<BackboneResult> {
  const { graph, options, context } = openAnalysis(BACKBONE_OPTIONS, input, given, "each solve");
  if (!options.importance) checkWay(options);
  const { facts, probabilities, cheapest } = options.importance
    ? { facts: undefined, cheapest: undefined, probabilities: probabilitiesOf(graph, options.importance) }
    : await withPool(context, TASKS, (pool) => estimate(graph, options, context, pool));
  // Adding the arcs cannot be stopped halfway, so it does not start once the budget is spent.
  const standIn = cheapest && !(await context.budget.proceed()) ? cheapest[0] : undefined;
  if (standIn) {
    const text = "The run ended before the arcs were added in turn, so the backbone is that of the best set found.";
    context.notify({ code: "cut-short", text });
  }
  const feedback = standIn ?? skippedByProbability(graph, probabilities, cheapest?.[0]);
  const describe = (arc: number) => describeProbability(graph, arc, probabilities[arc]);
  const nodes = Array.from(levelsOf(graph, feedback), (level, node) => ({ ...describeNode(graph, node), level }));
  return {
    schema: "feedarc.backbone/1",
    graph: describeGraph(graph),
    ...(facts && { options: facts.options, stoppedBy: facts.stoppedBy }),
    cost: costOf(graph, feedback),
    arcs: Array.from(arcsOf(feedback.map((member) => 1 - member)), describe),
    feedbackArcs: Array.from(arcsOf(feedback), describe).sort((a, b) => b.probability - a.probability),
    nodes: nodes.sort((a, b) => b.level - a.level),
  };
}

/** `known` is any feedback arc set, whose order saves searches. */
function skippedByProbability(graph: Graph, probabilities: Float64Array, known?: ArcMask): ArcMask {
  const turnOf = (arc: number): number => (isProtected(graph, arc) ? -1 : probabilities[arc]);
  const tryOrder = identityOrder(graph.arcCount).sort(
    (a, b) => turnOf(a) - turnOf(b) || weightOf(graph, b) - weightOf(graph, a) || a - b,
  );
  return skippedArcs(protectArcs(graph), tryOrder, known && topologicalOrder(graph, known));
}

function probabilitiesOf(graph: Graph, { arcs }: Pick<ImportanceResult, "arcs">): Float64Array {
  const listed = feedbackOfResult(graph, { feedbackArcs: arcs });
  if (listed.includes(0) || !arcs.every(({ probability }) => Number.isFinite(probability))) {
    throw new InputError("The importance result must give a probability for every arc. Measure this graph again.");
  }
  const byIndex = new Map(arcs.map(({ index, probability }) => [index, probability]));
  return Float64Array.from(listed, (_, arc) => byIndex.get(inputIndexOf(graph, arc)) as number);
}
