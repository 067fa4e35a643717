// All that can be proved about the minimum sets of a graph on numbered nodes, given one of them.

import { gridOf } from "@feedarc/exact/internal";
import { type ArcMask, arcsOf, DEFAULT_SEED, type Digraph, topologicalOrder } from "@feedarc/graph-core";
import type { Context } from "@feedarc/runtime";
import type { Effort } from "@feedarc/solver";
import { ConstrainedSolver, Unfinished } from "./constrained-solver.js";
import { arcsOfCut, type Cut, formula } from "./cuts.js";
import { fold, type Part } from "./fold.js";
import { findGroups, type Group } from "./groups.js";
import type { OptimaOptions } from "./options.js";
import { toleranceOf } from "./ties.js";
import { type Verdict, Verdicts } from "./verdicts.js";

/** Arc visits for all that follows the proof of the optimum. */
const WORK_OF_EFFORT: Record<Effort, number> = { fast: 3e8, default: 3e9, thorough: 3e10 };
/** Decimals become whole numbers while the prover can still close a gap of one unit. */
const MOST_UNITS = 1e9;

export interface Survey {
  readonly verdicts: Verdict[];
  /** Independent of each other. A minimum set is the arcs that are always cut, and one way of each choice. */
  readonly choices: { cut: Cut; arcs: number[]; complete: boolean }[];
  finished: boolean;
}

/** With whole weights, 0.1 + 0.2 ties with 0.3 exactly. */
function inWholeUnits(graph: Digraph): Digraph {
  const { step } = gridOf(graph.weights);
  if (!graph.weights || step === 0) return graph;
  const weights = graph.weights.map((weight) => Math.round(weight / step));
  const total = weights.reduce((sum, weight) => (weight < Infinity ? sum + weight : sum), 0);
  return total <= MOST_UNITS ? { ...graph, weights } : graph;
}

/** Records a cut that every minimum set makes, in one way or another. */
function addCertain(survey: Survey, cut: Cut): void {
  if (typeof cut === "number") survey.verdicts[cut] = "always";
  else if (cut.kind === "all") for (const part of cut.parts) addCertain(survey, part);
  else {
    const arcs = arcsOfCut(cut);
    for (const arc of arcs) survey.verdicts[arc] = "sometimes";
    survey.choices.push({ cut, arcs, complete: true });
  }
}

function addPart(survey: Survey, { cuts }: Part, verdicts: readonly Verdict[], groups: readonly Group[]): void {
  for (const [link, verdict] of verdicts.entries()) {
    if (verdict === "always") addCertain(survey, cuts[link]);
    else for (const arc of arcsOfCut(cuts[link])) survey.verdicts[arc] = verdict;
  }
  const openCuts = (links: readonly number[]): Cut[] =>
    links.filter((link) => verdicts[link] !== "always" && verdicts[link] !== "never").map((link) => cuts[link]);
  for (const { arcs: links, sets, complete } of groups) {
    const arcs = openCuts(links).flatMap(arcsOfCut);
    const ways = sets.map((set) => formula("all", openCuts(set)));
    if (arcs.length > 0) survey.choices.push({ cut: formula("one", ways), arcs, complete });
  }
}

/** `limit` is the most ways to look for in each group of arcs. */
export async function surveyOptima(
  input: Digraph,
  minimumSet: ArcMask,
  context: Context,
  { limit, effort = "default", timeLimit, seed = DEFAULT_SEED, onProgress }: OptimaOptions & { limit: number },
): Promise<Survey> {
  const graph = inWholeUnits(input);
  const tolerance = toleranceOf(graph);
  const budget = context.budget.within({ maxWork: timeLimit === undefined ? WORK_OF_EFFORT[effort] : Infinity });
  const solver = new ConstrainedSolver({ ...context, budget }, seed, tolerance);
  const { loops, parts } = fold(graph, topologicalOrder(graph, minimumSet) as Int32Array, tolerance);
  const survey: Survey = { verdicts: new Array(graph.arcCount).fill("never"), choices: [], finished: true };
  for (const loop of loops) addCertain(survey, loop);

  const counter = (unit: string, total: number) => {
    let done = 0;
    return (count: number): void => {
      done += count;
      onProgress?.({ type: "step", seconds: context.budget.seconds, unit, done, total });
    };
  };
  const attempt = <Answer>(work: Promise<Answer>): Promise<Answer | undefined> =>
    work.catch((error) => {
      if (!(error instanceof Unfinished)) throw error;
      survey.finished = false;
      return undefined;
    });

  // The verdicts of all parts come before any list, since they matter more.
  const arcCount = parts.reduce((sum, part) => sum + part.graph.arcCount, 0);
  const onDecided = counter("arcs decided", arcCount);
  const states: { verdicts: Verdicts; decided?: boolean }[] = [];
  for (const part of parts) {
    const verdicts = new Verdicts(part.graph, solver, onDecided);
    states.push({ verdicts, decided: await attempt(verdicts.decide().then(() => true)) });
  }
  const onListed = counter("components listed", parts.length);
  for (const [index, { verdicts, decided }] of states.entries()) {
    if (index === 0) onListed(0);
    const groups = (decided && (await attempt(findGroups(verdicts, limit, solver)))) || [
      { arcs: [...verdicts.ofArc.keys()], sets: verdicts.witnesses.map((set) => [...arcsOf(set)]), complete: false },
    ];
    addPart(survey, parts[index], verdicts.ofArc, groups);
    if (survey.finished) onListed(1);
  }
  return survey;
}
