import { type Graph, inputIndexOf, type OpenedGraph, type ResultArc, type SolveResult } from "@feedarc/graph-core";
import { describeArc } from "@feedarc/graph-core/internal";
import { countWays, formula, listWays } from "./cuts.js";
import type { Membership } from "./memberships.js";
import type { Survey } from "./survey.js";

/** Arcs among which every minimum set chooses, whatever it chooses elsewhere. */
export interface OptimaChoice {
  arcs: number[];
  /** Ways to choose: up to `limit` of them, or 100 if that is more. */
  options: number[][];
  /** How many ways there are, in decimal digits. Unless `countIsExact`, there may be more. */
  count: string;
  countIsExact: boolean;
}

/** Arcs are given by their places in the input, from 0, in rising order. */
export interface OptimaResult<Id = string> {
  schema: "feedarc.optima/1";
  graph: SolveResult["graph"];
  seed: number;
  /** The options that repeat the run. */
  options: Record<string, unknown>;
  /** The input flags that the graph was read with. The apps add it. */
  input?: Record<string, unknown>;
  seconds: number;
  /** "proof" if all the work was done. */
  stoppedBy: SolveResult["stoppedBy"];
  /** The cost of every minimum set. Unless `optimal`, it is only the least that was found. */
  cost: number;
  lowerBound: number;
  /** Whether `cost` is proved to be the minimum. If not, there are no sets, and every arc is undecided. */
  optimal: boolean;
  /** Whether `sets` has every minimum set. */
  complete: boolean;
  /** How many minimum sets there are, in decimal digits, which may be many. Unless `countIsExact`, there may be more. */
  count: string;
  countIsExact: boolean;
  sets: number[][];
  always: number[];
  /** In some minimum sets, but not in all. */
  sometimes: number[];
  never: number[];
  /** Those that the time or the effort did not reach. */
  undecided: number[];
  /** A minimum set is `always` with one option of each choice. */
  choices: OptimaChoice[];
  /** The arcs that are in `always` or in a choice. */
  arcs: ResultArc<Id>[];
}

type Findings<Id> = Pick<
  OptimaResult<Id>,
  "complete" | "count" | "countIsExact" | "sets" | "choices" | "arcs" | Membership
>;

const rising = (a: number, b: number): number => a - b;

export const indicesOf = (graph: Graph, arcs: readonly number[]): number[] =>
  arcs.map((arc) => inputIndexOf(graph, arc)).sort(rising);

function byFirstDifference(one: readonly number[], other: readonly number[]): number {
  const place = one.findIndex((arc, at) => arc !== other[at]);
  return place < 0 ? 0 : one[place] - other[place];
}

/** Without a survey, it claims nothing. */
export function describeFindings<Id>(
  { graph, ids }: { graph: Graph; ids: OpenedGraph["ids"] },
  survey: Survey | undefined,
  limits: { sets: number; options: number },
): Findings<Id> {
  const lists: Record<Membership, number[]> = { always: [], sometimes: [], never: [], undecided: [] };
  for (let arc = 0; arc < graph.arcCount; arc++) lists[survey?.memberships[arc] ?? "undecided"].push(arc);
  const named = (sets: number[][]): number[][] => sets.map((set) => indicesOf(graph, set)).sort(byFirstDifference);
  const found = survey?.choices ?? [];
  const choices = found.map(({ cut, arcs, complete }) => ({
    arcs: indicesOf(graph, arcs),
    options: named(listWays(cut, limits.options)),
    count: String(countWays(cut)),
    countIsExact: complete,
  }));
  const whole = survey ? formula("all", [...lists.always, ...found.map(({ cut }) => cut)]) : formula("one", []);
  const count = countWays(whole);
  const countIsExact = survey !== undefined && found.every(({ complete }) => complete);
  const mentioned = [...lists.always, ...found.flatMap(({ arcs }) => arcs)].sort(rising);
  return {
    complete: countIsExact && count <= limits.sets,
    count: String(count),
    countIsExact,
    sets: named(listWays(whole, limits.sets)),
    always: indicesOf(graph, lists.always),
    sometimes: indicesOf(graph, lists.sometimes),
    never: indicesOf(graph, lists.never),
    undecided: indicesOf(graph, lists.undecided),
    choices: choices.sort((a, b) => a.arcs[0] - b.arcs[0]),
    arcs: mentioned.map((arc) => describeArc(graph, arc, ids as readonly Id[])),
  };
}
