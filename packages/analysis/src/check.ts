import {
  type ArcMask,
  arcsOf,
  costOf,
  feedbackOfResult,
  findCycle,
  type Graph,
  type GraphInput,
  InputError,
  inputIndexOf,
  type ResultArc,
  type SolveResult,
} from "@feedarc/graph-core";
import { arcPairs, describeArc, describeGraph, keepArcs } from "@feedarc/graph-core/internal";
import type { Context } from "@feedarc/runtime";
import type { SolveOptions } from "@feedarc/solver";
import {
  type ArcList,
  arcsOnCycles,
  baselineOf,
  compareBaselines,
  matchBaseline,
  pairKey,
  parseBaseline,
  type StaleEntry,
  seenArcsOf,
  strictBaselineOf,
} from "./baseline.js";
import { findRenames, renamedPair } from "./check-renames.js";
import { blameArcs } from "./check-strict.js";
import { type ExplainedArc, explainArcs } from "./closed-cycles.js";
import { openAnalysis } from "./input.js";
import { SINGLE_SEARCH_OPTIONS } from "./options.js";
import { type SearchOptions, searchOnce } from "./search-once.js";

export interface CheckOptions extends Omit<SearchOptions, "keep">, Pick<SolveOptions, "keep"> {
  /** Accepted arcs. Only a cycle that avoids them all fails the check. */
  baseline?: ArcList;
  /** Fail on any arc on a cycle that the baseline does not list, on a stale entry, on a graph with no arcs,
   * and on a folder in which a file does not parse. */
  strict?: boolean;
  /** How unwelcome it is to cut an arc, 0 or more. It only chooses among equally small answers, and replaces
   * the source's own preference. */
  penalty?: (arc: ResultArc) => number;
}

/** Ids are text here, even where the caller's are numbers. */
export interface CheckResult {
  schema: "feedarc.check/1";
  graph: SolveResult["graph"];
  /** It depends on the graph and the baseline, never on the search. */
  passed: boolean;
  /** The cost of `feedbackArcs`. */
  cost: number;
  lowerBound: number;
  optimal: boolean;
  stoppedBy: SolveResult["stoppedBy"];
  /**
   * The arcs to remove so that the check passes, each with a cycle that avoids the baseline.
   * With `strict` and a baseline, they are the new arcs that lie on cycles, each with its shortest cycle.
   */
  feedbackArcs: ExplainedArc[];
  /** How many of them have no cycle, because the explanations were cut short. Absent if none. */
  unexplained?: number;
  /** With `strict` and a baseline: every arc, new or old, that lies on a cycle and is not accepted. */
  newlyCyclic?: ResultArc[];
  /** The arcs that the baseline accepts and that lie on a cycle. */
  accepted: ResultArc[];
  stale: StaleEntry[];
  /** The modules of a strict baseline that were found under other names. Absent if none. */
  renamed?: { from: string; to: string }[];
  /** A baseline under which this graph passes. It is a strict one with `strict`, or if the old one was. */
  updatedBaseline: [source: string, target: string][];
  /** How many entries `updatedBaseline` accepts, and how it differs from the old one. */
  update: { entries: number; added: number; dropped: number };
  /** Whether the old baseline was written with `strict`. */
  baselineIsStrict: boolean;
}

const CHECK_OPTIONS = {
  ...SINGLE_SEARCH_OPTIONS,
  first: { type: "code" },
  last: { type: "code" },
  baseline: { type: "code" },
  strict: { type: "switch" },
  penalty: { type: "code" },
} as const;

type Cuts = Pick<CheckResult, "lowerBound" | "stoppedBy"> & { feedback: ArcMask; optimal?: boolean };

function withPenalty(graph: Graph, penalty: NonNullable<CheckOptions["penalty"]>): Graph {
  const preference = new Float64Array(inputIndexOf(graph, graph.arcCount - 1) + 1);
  for (const arc of arcsOf(arcsOnCycles(graph))) {
    const value = penalty(describeArc(graph, arc));
    if (!(value >= 0 && value < Infinity)) throw new InputError("penalty must return a finite number, 0 or more.");
    preference[inputIndexOf(graph, arc)] = value;
  }
  return { ...graph, preference };
}

/** The fewest arcs that break the cycles which avoid the accepted arcs. */
async function findCuts(graph: Graph, accepted: ArcMask, options: CheckOptions, context: Context): Promise<Cuts> {
  const { baseline, strict, penalty, keep, ...rest } = options;
  const open = keepArcs(graph, (arc) => !accepted[arc]);
  const acceptedKeys = new Set(
    Array.from(arcsOf(accepted), (arc) => describeArc(graph, arc)).flatMap((arc) =>
      [arc, arc.original ?? arc].map(({ source, target }) => pairKey([source, target])),
    ),
  );
  const stillOpen = arcPairs(keep, "keep")?.filter(([source, target]) => {
    return !acceptedKeys.has(pairKey([String(source), String(target)]));
  });
  const solved = await searchOnce(penalty ? withPenalty(open, penalty) : open, { ...rest, keep: stillOpen }, context);
  const { lowerBound, optimal, stoppedBy } = solved;
  return { feedback: feedbackOfResult(graph, solved), lowerBound, optimal, stoppedBy };
}

/** Whether the graph is free of cycles, apart from those that a baseline accepts, and what to remove if it is not. */
export async function check(input: GraphInput, given: CheckOptions = {}): Promise<CheckResult> {
  const { graph, options, context } = openAnalysis(CHECK_OPTIONS, input, given);
  const { strict, first = options.last } = options;
  if (first !== undefined) throw new InputError("check looks only for cycles, and takes no first or last. Use solve.");
  const written = parseBaseline(options.baseline ?? []);
  const renamed = written.others && graph.origin?.format === "imports" ? findRenames(graph, written) : [];
  const baseline = { ...written, entries: written.entries.map(renamedPair(renamed, "to")) };
  const [isListed, asWritten] = [seenArcsOf(written), renamedPair(renamed, "from")];
  const { accepted, stale } = matchBaseline(graph, baseline);
  const describeAll = (arcs: ArcMask): ResultArc[] => Array.from(arcsOf(arcs), (arc) => describeArc(graph, arc));

  const blame =
    strict && options.baseline ? blameArcs(graph, (pair) => isListed(asWritten(pair)), accepted) : undefined;
  const { feedback, lowerBound, optimal, stoppedBy }: Cuts = blame
    ? { feedback: blame.blamed, lowerBound: 0, stoppedBy: "proof" }
    : await findCuts(graph, accepted, options, context);
  const removed = feedback.map((member, arc) => member | accepted[arc]);
  const cost = costOf(graph, feedback);
  const hasCycles = blame ? blame.newlyCyclic.includes(1) : findCycle(graph, accepted) !== undefined;
  const isUnread = graph.reading?.unread.some(({ code }) => code === "unparsed") === true;
  const without = blame ? new Uint8Array(graph.arcCount) : removed;
  const explanations = await explainArcs(graph, { arcs: feedback, without }, context);
  const updatedBaseline = strict || baseline.others ? strictBaselineOf(graph) : baselineOf(graph, removed);
  return {
    schema: "feedarc.check/1",
    graph: describeGraph(graph),
    passed: !hasCycles && !(strict && (stale.length > 0 || graph.arcCount === 0 || isUnread)),
    cost,
    lowerBound,
    optimal: optimal || cost <= lowerBound,
    stoppedBy,
    ...explanations,
    ...(blame && { newlyCyclic: describeAll(blame.newlyCyclic) }),
    accepted: describeAll(accepted),
    stale,
    ...(renamed.length > 0 && { renamed }),
    updatedBaseline,
    update: compareBaselines(baseline, parseBaseline(updatedBaseline)),
    baselineIsStrict: baseline.others !== undefined,
  };
}
