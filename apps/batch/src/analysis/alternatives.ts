// --alternatives of `explain` and `check`: what could be cut instead of each arc.
import { createReporter, interruptSignal, type Report, type SolverFlags, solverOptions } from "@feedarc/cli-kit";
import { type Graph, inputIndexOf, type ResultArc, type RunOptions } from "@feedarc/graph-core";
import { keepArcs } from "@feedarc/graph-core/internal";
import { alternativesTo, type CutAlternatives, optima, type Swap } from "@feedarc/optima/node";
import { arcLine } from "../commands/optima-text.js";
import type { AnalysisFlags } from "./flags.js";
import { andMore } from "./text.js";

/** Swaps to print for each arc. --json has all that were found. */
const SWAPS_SHOWN = 5;

interface Answer {
  /** Absent for a stored answer. */
  optimal?: boolean;
  feedbackArcs: ResultArc[];
  /** Arcs that count as gone. */
  accepted?: readonly ResultArc[];
  newlyCyclic?: unknown;
  stoppedBy?: string;
}

async function optimaOf(graph: Graph, { accepted = [] }: Answer, flags: SolverFlags, live: RunOptions) {
  const { effort, timeLimit, seed, threads, keep } = await solverOptions(flags, graph);
  const gone = new Set(accepted.map(({ index }) => index));
  const gonePairs = new Set(
    accepted.flatMap((arc) => [arc, arc.original ?? arc].map(({ source, target }) => JSON.stringify([source, target]))),
  );
  const open = keepArcs(graph, (arc) => !gone.has(inputIndexOf(graph, arc)));
  const stillOpen = keep?.filter((pair) => !gonePairs.has(JSON.stringify(pair)));
  return { open, found: await optima(open, { effort, timeLimit, seed, threads, keep: stillOpen, ...live }) };
}

/** The alternatives, or the reason why there are none to offer. */
async function findAlternatives(
  graph: Graph,
  answer: Answer,
  flags: SolverFlags,
  live: RunOptions,
): Promise<CutAlternatives[] | string> {
  if (answer.feedbackArcs.length === 0) return [];
  if (answer.newlyCyclic) return "a strict check lists the new arcs on cycles, not a minimum set";
  if (answer.stoppedBy === "signal") return "the search was interrupted";
  const unproved = "the minimum was not proved. A longer search may prove it";
  if (answer.optimal === false) return unproved;
  const { open, found } = await optimaOf(graph, answer, flags, live);
  if (!found.optimal) return unproved;
  return alternativesTo(open, answer, found) ?? `this answer is not a minimum one: the minimum is ${found.cost}`;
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

/** Adds the alternatives to each form of a report, whose table has a row for each cut arc, in the same order. */
export async function withAlternatives(
  report: Report & { json: object },
  graph: Graph,
  answer: Answer,
  flags: AnalysisFlags,
): Promise<Report & { json: object }> {
  const { top = Infinity } = flags;
  const { notice, onProgress, done } = createReporter(flags);
  const live = { signal: interruptSignal(), onProgress };
  const alternatives = await findAlternatives(graph, answer, flags, live).finally(done);
  if (typeof alternatives === "string") {
    notice(`No alternatives are offered, since ${alternatives}.`);
    return report;
  }
  const entries = alternatives.slice(0, top).map((entry) => formatEntry(graph, entry));
  const list = `\nAlternatives of the same cost, to take one at a time:\n\n${entries.join("")}`;
  const rows = alternatives.map(({ verdict, swaps }, row) => {
    const texts = swaps.map(({ keep, cut }) => `keep ${keep.join(" ")} cut ${cut.join(" ")}`);
    return [...report.table.rows[row], verdict, texts.join("; ")];
  });
  return {
    ...report,
    json: { ...report.json, alternatives },
    table: { header: [...report.table.header, "verdict", "swaps"], rows },
    text: entries.length > 0 ? `${report.text}${list}${andMore(alternatives.length - top)}` : report.text,
  };
}
