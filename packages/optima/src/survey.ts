// All that can be proved about the minimum sets of a graph on numbered nodes, given one of them.

import { type ArcMask, arcsOf, DEFAULT_SEED, type Digraph, topologicalOrder } from "@feedarc/graph-core";
import { type Context, withPool } from "@feedarc/runtime";
import type { Effort } from "@feedarc/solver";
import { ConstrainedSolver, Unfinished } from "./constrained-solver.js";
import { arcsOfCut, type Cut, formula } from "./cuts.js";
import { fold, type Part } from "./fold.js";
import { findGroups, type Group } from "./groups.js";
import { type Membership, Memberships } from "./memberships.js";
import type { OptimaOptions } from "./options.js";
import { OPTIMA_TASKS } from "./tasks.js";
import { toleranceOf } from "./ties.js";

/** Arc visits for all that follows the proof of the optimum. */
const WORK_OF_EFFORT: Record<Effort, number> = { fast: 3e8, default: 3e9, thorough: 3e10 };

export interface Survey {
  readonly memberships: Membership[];
  /** Independent of each other. A minimum set is the arcs that are always cut, and one way of each choice. */
  readonly choices: { cut: Cut; arcs: number[]; complete: boolean }[];
  finished: boolean;
}

/** Records a cut that every minimum set makes, in one way or another. */
function addCertain(survey: Survey, cut: Cut): void {
  if (typeof cut === "number") survey.memberships[cut] = "always";
  else if (cut.kind === "all") for (const part of cut.parts) addCertain(survey, part);
  else {
    const arcs = arcsOfCut(cut);
    for (const arc of arcs) survey.memberships[arc] = "sometimes";
    survey.choices.push({ cut, arcs, complete: true });
  }
}

function addPart(survey: Survey, { cuts }: Part, memberships: readonly Membership[], groups: readonly Group[]): void {
  for (const [link, membership] of memberships.entries()) {
    if (membership === "always") addCertain(survey, cuts[link]);
    else for (const arc of arcsOfCut(cuts[link])) survey.memberships[arc] = membership;
  }
  const openCuts = (links: readonly number[]): Cut[] =>
    links.filter((link) => memberships[link] !== "always" && memberships[link] !== "never").map((link) => cuts[link]);
  for (const { arcs: links, sets, complete } of groups) {
    const arcs = openCuts(links).flatMap(arcsOfCut);
    const ways = sets.map((set) => formula("all", openCuts(set)));
    if (arcs.length > 0) survey.choices.push({ cut: formula("one", ways), arcs, complete });
  }
}

/** `limit` is the most ways to look for in each group of arcs. */
export function surveyOptima(
  graph: Digraph,
  minimumSet: ArcMask,
  context: Context,
  { limit, effort = "default", timeLimit, seed = DEFAULT_SEED, onProgress }: OptimaOptions & { limit: number },
): Promise<Survey> {
  const within = {
    ...context,
    budget: context.budget.within({ maxWork: timeLimit === undefined ? WORK_OF_EFFORT[effort] : Infinity }),
  };
  const onStep = (unit: string, done: number, total: number): void =>
    onProgress?.({ type: "step", seconds: context.budget.seconds, unit, done, total });
  return withPool(within, OPTIMA_TASKS, (pool) =>
    surveyWith(new ConstrainedSolver(within, pool, seed, toleranceOf(graph)), graph, minimumSet, limit, onStep),
  );
}

async function surveyWith(
  solver: ConstrainedSolver,
  graph: Digraph,
  minimumSet: ArcMask,
  limit: number,
  onStep: (unit: string, done: number, total: number) => void,
): Promise<Survey> {
  const { loops, parts } = fold(graph, topologicalOrder(graph, minimumSet) as Int32Array, solver.tolerance);
  const survey: Survey = { memberships: new Array(graph.arcCount).fill("never"), choices: [], finished: true };
  for (const loop of loops) addCertain(survey, loop);

  const counter = (unit: string, total: number) => {
    let done = 0;
    return (count: number): void => {
      done += count;
      onStep(unit, done, total);
    };
  };
  const attempt = <Answer>(work: Promise<Answer>): Promise<Answer | undefined> =>
    work.catch((error) => {
      if (!(error instanceof Unfinished)) throw error;
      survey.finished = false;
      return undefined;
    });

  // The memberships of all parts come before any list, since they matter more.
  const arcCount = parts.reduce((sum, part) => sum + part.graph.arcCount, 0);
  const onDecided = counter("arcs decided", arcCount);
  const states: { memberships: Memberships; decided?: boolean }[] = [];
  for (const part of parts) {
    const memberships = new Memberships(part.graph, solver, onDecided);
    states.push({ memberships, decided: await attempt(memberships.decide().then(() => true)) });
  }
  const onListed = counter("components listed", parts.length);
  for (const [index, { memberships, decided }] of states.entries()) {
    if (index === 0) onListed(0);
    const groups = (decided && (await attempt(findGroups(memberships, limit, solver)))) || [
      {
        arcs: [...memberships.ofArc.keys()],
        sets: memberships.witnesses.map((set) => [...arcsOf(set)]),
        complete: false,
      },
    ];
    addPart(survey, parts[index], memberships.ofArc, groups);
    if (survey.finished) onListed(1);
  }
  return survey;
}
