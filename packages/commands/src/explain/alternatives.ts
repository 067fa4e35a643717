// --alternatives of `explain` and `check`: what could be cut instead of each arc.

import { type Graph, inputIndexOf, type ResultArc } from "@feedarc/graph-core";
import { arcPairs, keepArcs } from "@feedarc/graph-core/internal";
import type { CutAlternatives, Swap } from "@feedarc/optima/node";
import { type Context, contextOf } from "@feedarc/runtime";
import type { SolveOptions } from "@feedarc/solver/options";
import { arcLine } from "../text/arcs.js";
import { andMore } from "../text/lists.js";
import type { Table } from "../text/table.js";

/** Swaps to print for each arc. --json has all that were found. */
const SWAPS_SHOWN = 5;

interface Cuts {
  /** Absent for a stored answer. */
  optimal?: boolean;
  feedbackArcs: (ResultArc & { pinned?: true })[];
  /** Arcs that count as gone. */
  accepted?: readonly ResultArc[];
  newlyCyclic?: unknown;
  stoppedBy?: string;
}

export interface Alternatives {
  alternatives?: CutAlternatives[];
}

type Search = Pick<SolveOptions, "effort" | "timeLimit" | "seed" | "keep" | "onProgress"> & { context: Context };

/** The alternatives, or the reason why there are none to offer. */
async function findAlternatives(graph: Graph, cuts: Cuts, search: Search): Promise<CutAlternatives[] | string> {
  const { effort, timeLimit, seed, onProgress, context } = search;
  const { feedbackArcs, accepted = [] } = cuts;
  if (feedbackArcs.length === 0) return [];
  if (cuts.newlyCyclic) return "a strict check lists the new arcs on cycles, not a minimum set";
  if (feedbackArcs.some(({ pinned }) => pinned)) return "the result has pins, which the search for them does not know";
  if (context.budget.spent)
    return `the search ${context.budget.stoppedBy === "signal" ? "was interrupted" : "took all the time"}`;
  const unproved = "the minimum was not proved. A longer search may prove it";
  if (cuts.optimal === false) return unproved;

  const gone = new Set(accepted.map(({ index }) => index));
  const keyOf = (...ends: unknown[]): string => JSON.stringify(ends.map(String));
  const gonePairs = new Set(
    accepted.flatMap((arc) => [arc, arc.original ?? arc].map(({ source, target }) => keyOf(source, target))),
  );
  const open = keepArcs(graph, (arc) => !gone.has(inputIndexOf(graph, arc)));
  const keep = arcPairs(search.keep, "keep")?.filter((pair) => !gonePairs.has(keyOf(...pair)));
  const { alternativesTo, optima } = await import("@feedarc/optima/node");
  const found = await optima(open, { effort, timeLimit, seed, onProgress, keep, ...{ context } });
  if (!found.optimal) return unproved;
  return alternativesTo(open, cuts, found) ?? `this answer is not a minimum one: the minimum is ${found.cost}`;
}

/** The cuts that `find` gives, with their alternatives if those are asked for. The time limit is for both together. */
export async function withAlternatives<Options extends Search, Result extends Cuts>(
  graph: Graph,
  { alternatives: wanted, ...given }: Options & { alternatives?: boolean },
  find: (options: Options) => Promise<Result>,
): Promise<Result & Alternatives> {
  const options = given as unknown as Options;
  if (!wanted) return find(options);
  const both = { ...options, keep: arcPairs(options.keep, "keep"), context: contextOf(options) };
  const result = await find(both);
  const alternatives = await findAlternatives(graph, result, both);
  if (typeof alternatives !== "string") return { ...result, alternatives };
  const code = both.context.budget.spent ? "cut-short" : "no-alternatives";
  options.context.notify({ code, text: `No alternatives are offered, since ${alternatives}.` });
  return result;
}

function formatSwap(graph: Graph, index: number, { keep, cut }: Swap): string {
  const lines = [
    ...cut.map((arc, place) => `${place === 0 ? "or cut" : "   and"}  ${arcLine(graph, arc)}`),
    ...keep.filter((arc) => arc !== index).map((arc) => `   which also spares  ${arcLine(graph, arc)}`),
  ];
  return lines.map((line) => `      ${line}\n`).join("");
}

function formatEntry(graph: Graph, { index, verdict, swaps }: CutAlternatives): string {
  const remarks = {
    always: "none: it is in every minimum set",
    sometimes: "some minimum set spares it; `feedarc optima` with a high --limit lists them",
    undecided: "unknown: the search ended first",
  };
  const shown = swaps.slice(0, SWAPS_SHOWN).map((swap) => formatSwap(graph, index, swap));
  if (swaps.length > SWAPS_SHOWN) shown.push(`      … and ${swaps.length - SWAPS_SHOWN} more in --json\n`);
  return `  ${arcLine(graph, index)}\n${shown.join("") || `      ${remarks[verdict]}\n`}`;
}

export function formatAlternatives(graph: Graph, { alternatives = [] }: Alternatives, top = Infinity): string {
  const entries = alternatives.slice(0, top).map((entry) => formatEntry(graph, entry));
  if (entries.length === 0) return "";
  return `\nAlternatives of the same cost, to take one at a time:\n\n${entries.join("")}${andMore(alternatives.length - top)}`;
}

/** The table has a row for each cut arc, in the same order. */
export function withAlternativeColumns(table: Table, { alternatives }: Alternatives): Table {
  if (!alternatives) return table;
  const rows = alternatives.map(({ verdict, swaps }, row) => {
    const texts = swaps.map(({ keep, cut }) => `keep ${keep.join(" ")} cut ${cut.join(" ")}`);
    return [...table.rows[row], verdict, texts.join("; ")];
  });
  return { header: [...table.header, "verdict", "swaps"], rows };
}
