// A sample is one independent solve. It depends only on the plan and its index, so any thread may take it.
import { randomizeDirections } from "@feedarc/generators";
import {
  type ArcMask,
  costOf,
  DEFAULT_SEED,
  type Digraph,
  type Graph,
  Random,
  type RunOptions,
} from "@feedarc/graph-core";
import { deriveSeed } from "@feedarc/graph-core/internal";
import { type Effort, findFeedback, type Method } from "@feedarc/solver";
import { requireWholeNumber } from "../input.js";
import { annealOnce, chooseRecipe, type RunRecipe } from "./anneal-once.js";
import { relabel } from "./relabel.js";
import { wander } from "./wander.js";

export interface SamplingOptions extends RunOptions {
  /** The method of each solve. `anneal` by default, which spends nothing on bounds. */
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
  graph: Graph;
  count: number;
  /** Whether every sample but the first is of a direction-randomised replica. Only the costs then matter. */
  randomize: boolean;
  search: SearchSettings;
}

export interface Sample {
  index: number;
  cost: number;
  feedback: ArcMask;
  /** A signal cut the search short: the set is valid, but worse than the others. */
  interrupted: boolean;
}

/** Delivers the plan's samples, in any order. After a signal it starts no more, but always delivers the first. */
export type Sampler = (plan: SamplePlan, deliver: (sample: Sample) => void, signal?: AbortSignal) => Promise<void>;

export function searchSettings(options: SamplingOptions): SearchSettings {
  const { seed = DEFAULT_SEED, method = "anneal", effort = "default", timeLimit } = options;
  requireWholeNumber("seed", seed, 0);
  return { seed, method, effort, ...(timeLimit !== undefined && { timeLimit }) };
}

/** A trial takes the time of eight runs, so fewer runs than this go without. */
const FEWEST_RUNS_FOR_TRIAL = 40;
const recipes = new WeakMap<SamplePlan, RunRecipe>();

/** Each thread makes the same trial, and comes to the same choice. */
async function recipeOf(plan: SamplePlan, signal?: AbortSignal): Promise<RunRecipe> {
  const { effort, seed } = plan.search;
  if (plan.count < FEWEST_RUNS_FOR_TRIAL) return { effort, merges: false };
  const recipe =
    recipes.get(plan) ?? (await chooseRecipe(plan.graph, effort, new Random(deriveSeed(seed, -1)), signal));
  recipes.set(plan, recipe);
  return recipe;
}

async function search(
  graph: Digraph,
  plan: SamplePlan,
  random: Random,
  signal?: AbortSignal,
): Promise<Pick<Sample, "feedback" | "interrupted">> {
  const { randomize, search: settings } = plan;
  if (!randomize && settings.method === "anneal" && settings.timeLimit === undefined) {
    const feedback = await annealOnce(graph, await recipeOf(plan, signal), random, signal);
    return { feedback, interrupted: signal?.aborted === true };
  }
  const found = await findFeedback(graph, { ...settings, seed: random.uint32(), ties: "random", signal });
  return { feedback: found.feedback, interrupted: found.stoppedBy === "signal" };
}

export async function takeSample(plan: SamplePlan, index: number, signal?: AbortSignal): Promise<Sample> {
  const random = new Random(deriveSeed(plan.search.seed, index));
  const graph = plan.randomize && index > 0 ? randomizeDirections(plan.graph, { seed: random.uint32() }) : plan.graph;
  const { relabelled, originalArcs } = relabel(graph, random);
  const found = await search(relabelled, plan, random, signal);
  const mask = plan.randomize ? found.feedback : wander(relabelled, found.feedback, random);
  const feedback = new Uint8Array(graph.arcCount);
  for (let arc = 0; arc < graph.arcCount; arc++) feedback[originalArcs[arc]] = mask[arc];
  return { index, cost: costOf(graph, feedback), feedback, interrupted: found.interrupted };
}
