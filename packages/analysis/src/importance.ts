import type { ArcMask, Graph, GraphOptions, ResultArc, ResultNode, SolveResult } from "@feedarc/graph-core";
import { protectArcs } from "@feedarc/graph-core/internal";
import { counted } from "@feedarc/graph-core/internal-text";
import { type Context, withPool } from "@feedarc/runtime";
import type { BeliefFacts } from "./importance-beliefs.js";
import type { RunsFacts } from "./importance-runs.js";
import { type AnalysisInput, describeArc, describeGraph, describeNode, openAnalysis } from "./input.js";
import { IMPORTANCE_OPTIONS } from "./options.js";
import { type Positions, planWalks, positionsOf, takeWalk, type Walk } from "./positions.js";
import { checkWay, estimate, type ImportanceOptions } from "./probabilities.js";
import { numbersOf, searchSettings } from "./sampling/sample.js";
import { within } from "./stepwise.js";
import { type Pool, TASKS } from "./tasks.js";
import { trophicSteps } from "./trophic/levels.js";

export interface ArcImportance extends ResultArc {
  probability: number;
}

export interface NodeLevel extends Omit<ResultNode, "level"> {
  meanLevel: number;
  levelStd: number;
}

export interface NodePosition extends NodeLevel {
  /** Its mean place over sampled orders of the least cost found, from 0 at the bottom to 1 at the top. */
  position: number;
  /** It holds the node's place in 95% of those orders. */
  positionInterval: [low: number, high: number];
  /** That of MacKay, Johnson and Sansom, with arcs pointing down and the lowest at 0. Null if the run ended first. */
  trophicLevel: number | null;
}

type Measured<Node> = (RunsFacts | BeliefFacts) & {
  schema: "feedarc.importance/1";
  graph: SolveResult["graph"];
  /** Every arc, the most probable first; ties go to the heavier, and then follow the input. */
  arcs: ArcImportance[];
  /** Every node, the highest mean level first. */
  nodes: Node[];
};

interface Placement {
  /** The positions rest on this many orders, reached from this many answers of the least cost. */
  positions: { orders: number; answers: number };
  /** 0 if every arc goes down one trophic level, and 1 if all nodes are level. */
  trophicIncoherence: number | null;
}

/** A result of any version. One that was stored may have no positions. */
export type ImportanceResult = Measured<NodeLevel & Partial<NodePosition>> & Partial<Placement>;

export type ImportanceWithPositions = Measured<NodePosition> & Placement;

export function describeProbability(graph: Graph, arc: number, probability: number): ArcImportance {
  const described = describeArc(graph, arc) as ArcImportance;
  described.probability = probability;
  return described;
}

async function placeNodes(
  graph: Graph,
  answers: ArcMask[],
  options: ImportanceOptions,
  { budget, notify }: Context,
  pool: Pool,
): Promise<Positions & { answers: number }> {
  const { seed, effort } = searchSettings(options);
  const plan = planWalks(numbersOf(protectArcs(graph)), answers, seed, effort);
  const walks: Walk[] = [];
  await pool.map("walk", plan, plan.walks, (walk) => walks.push(walk));
  if (walks.length === 0) walks.push(await takeWalk(plan, 0, budget));
  const positions = positionsOf(walks);
  if (positions.orders < plan.walks * plan.ordersPerWalk) {
    const text = `The positions rest on only ${counted(positions.orders, "order")}, so their intervals may be too narrow.`;
    notify({ code: "cut-short", text });
  }
  return { ...positions, answers: Math.min(answers.length, walks.length) };
}

/** Each arc's probability of being feedback, and each node's position, trophic level and mean level. */
export async function importance(
  input: AnalysisInput,
  given: ImportanceOptions & GraphOptions = {},
): Promise<ImportanceWithPositions> {
  const { graph, options, context } = openAnalysis(IMPORTANCE_OPTIONS, input, given, "each solve");
  checkWay(options);
  // These are quick, so they go first, and survive an abort of the rest.
  const trophic = await within(context.budget, trophicSteps(graph));
  if (!trophic) context.notify({ code: "cut-short", text: "The run ended before the trophic levels were found." });
  const { facts, probabilities, meanLevels, levelStds, placed } = await withPool(context, TASKS, async (pool) => {
    const estimated = await estimate(graph, options, context, pool);
    return { ...estimated, placed: await placeNodes(graph, estimated.cheapest, options, context, pool) };
  });
  const arcs = Array.from(probabilities, (probability, arc) => describeProbability(graph, arc, probability));
  const nodes = Array.from(
    meanLevels,
    (meanLevel, node): NodePosition => ({
      ...describeNode(graph, node),
      meanLevel,
      levelStd: levelStds[node],
      position: placed.means[node],
      positionInterval: [placed.lows[node], placed.highs[node]],
      trophicLevel: trophic?.levels[node] ?? null,
    }),
  );
  return {
    schema: "feedarc.importance/1",
    graph: describeGraph(graph),
    ...facts,
    ...(facts.by === "runs" && context.budget.spent && { stoppedBy: "signal" }),
    seconds: Math.round(1000 * context.budget.seconds) / 1000,
    positions: { orders: placed.orders, answers: placed.answers },
    trophicIncoherence: trophic?.incoherence ?? null,
    arcs: arcs.sort((a, b) => b.probability - a.probability || b.weight - a.weight || a.index - b.index),
    nodes: nodes.sort((a, b) => b.meanLevel - a.meanLevel || b.position - a.position),
  } as ImportanceWithPositions;
}
