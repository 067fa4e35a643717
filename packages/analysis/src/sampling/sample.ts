// A sample is one independent solve. It depends only on the plan and its index, so any thread may take it.
import { type ArcMask, costOf, DEFAULT_SEED, type Digraph, Random, type RunOptions } from "@feedarc/graph-core";
import { type Context, deriveSeed, inContext } from "@feedarc/runtime";
import { type Effort, findFeedback, type Method } from "@feedarc/solver";
import { requireWholeNumber } from "../input.js";
import type { NullModel } from "../options.js";
import { annealOnce, chooseRecipe, type RunRecipe } from "./anneal-once.js";
import { relabel } from "./relabel.js";
import { replicaOf } from "./replica.js";
import { wander } from "./wander.js";

export interface SamplingOptions extends RunOptions {
  /** The method of each solve. `anneal` by default. */
  method?: Method;
  /** The effort of each solve. */
  effort?: Effort;
  /** Seconds for each solve, in place of `effort`. The answer then depends on the machine. */
  timeLimit?: number;
}

/** The settings that every solve of one analysis shares. */
export interface SearchSettings {
  seed: number;
  method: Method;
  effort: Effort;
  timeLimit?: number;
}

export interface SamplePlan {
  graph: Digraph;
  count: number;
  /** If present, every sample but the first is of a replica, and has its cost and bound in place of a set. */
  nulls?: readonly NullModel[];
  search: SearchSettings;
}

export interface Sample {
  cost: number;
  lowerBound: number;
  feedback: ArcMask;
  /** The budget ended during the search: the set is valid, but worse than the others. */
  interrupted: boolean;
}

export function searchSettings(options: SamplingOptions): SearchSettings {
  const { seed = DEFAULT_SEED, method = "anneal", effort = "default", timeLimit } = options;
  requireWholeNumber("seed", seed, 0);
  return { seed, method, effort, ...(timeLimit !== undefined && { timeLimit }) };
}

/** Each thread gets a copy of the graph, so its names and attributes stay behind. */
export const numbersOf = ({ nodeCount, arcCount, sources, targets, weights }: Digraph): Digraph => ({
  nodeCount,
  arcCount,
  sources,
  targets,
  weights,
});

/** A trial takes the time of eight runs, so fewer runs than this go without. */
const FEWEST_RUNS_FOR_TRIAL = 40;
const recipes = new WeakMap<SamplePlan, RunRecipe>();

/** Each thread makes the same trial, and comes to the same choice. */
async function recipeOf(plan: SamplePlan, context: Context): Promise<RunRecipe> {
  const { effort, seed } = plan.search;
  if (plan.count < FEWEST_RUNS_FOR_TRIAL) return { effort, merges: false };
  const recipe =
    recipes.get(plan) ?? (await chooseRecipe(plan.graph, effort, new Random(deriveSeed(seed, -1)), context));
  recipes.set(plan, recipe);
  return recipe;
}

const solveOnce = (graph: Digraph, { search }: SamplePlan, random: Random, context: Context) =>
  findFeedback(graph, { ...search, seed: random.uint32(), ties: "random", ...inContext(context) });

async function takeRun(plan: SamplePlan, index: number, context: Context): Promise<Sample> {
  const { graph, search } = plan;
  const random = new Random(deriveSeed(search.seed, index));
  const { relabelled, originalArcs } = relabel(graph, random);
  const found =
    search.method === "anneal" && search.timeLimit === undefined
      ? await annealOnce(relabelled, await recipeOf(plan, context), random, context)
      : (await solveOnce(relabelled, plan, random, context)).feedback;
  const interrupted = context.budget.spent;
  const mask = interrupted ? found : wander(relabelled, found, random);
  context.budget.spend(graph.arcCount);
  const feedback = new Uint8Array(graph.arcCount);
  for (let arc = 0; arc < graph.arcCount; arc++) feedback[originalArcs[arc]] = mask[arc];
  return { cost: costOf(graph, feedback), lowerBound: 0, feedback, interrupted };
}

export async function takeSample(plan: SamplePlan, index: number, context: Context): Promise<Sample> {
  const { nulls, search } = plan;
  if (!nulls) return takeRun(plan, index, context);
  // A model's replicas are the same whether it is asked for alone or among others.
  const number = index === 0 ? 0 : 1 + Math.floor((index - 1) / nulls.length);
  const random = new Random(deriveSeed(search.seed, number));
  const model = nulls[(index - 1) % nulls.length];
  const graph = index === 0 ? plan.graph : await replicaOf(plan.graph, model, random.uint32(), context.budget);
  const none = new Uint8Array(0);
  if (!graph) return { cost: 0, lowerBound: 0, feedback: none, interrupted: true };
  const { relabelled } = relabel(graph, random);
  const { cost, lowerBound } = await solveOnce(relabelled, plan, random, context);
  context.budget.spend(graph.arcCount);
  return { cost, lowerBound, feedback: none, interrupted: context.budget.spent };
}
