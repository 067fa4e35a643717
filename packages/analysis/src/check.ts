import {
  type ArcMask,
  arcsOf,
  costOf,
  feedbackOfResult,
  findCycle,
  type Graph,
  type GraphInput,
  type ResultArc,
  type SolveResult,
} from "@feedarc/graph-core";
import { arcPairs, describeArc, describeGraph, keepArcs } from "@feedarc/graph-core/internal";
import type { SolveOptions } from "@feedarc/solver";
import {
  type ArcList,
  baselineOf,
  compareBaselines,
  matchBaseline,
  pairKey,
  parseBaseline,
  type StaleEntry,
  strictBaselineOf,
} from "./baseline.js";
import { blameArcs } from "./check-strict.js";
import { breakTies } from "./check-ties.js";
import { type ExplainedArc, explainArcs, type SearchOptions, type Solver } from "./explain.js";
import { openAnalysis } from "./input.js";
import { SINGLE_SEARCH_OPTIONS } from "./options.js";

export interface CheckOptions extends Omit<SearchOptions, "keep">, Pick<SolveOptions, "keep"> {
  /** Accepted arcs. Only a cycle that avoids them all fails the check. */
  baseline?: ArcList;
  /** Fail on any arc on a cycle that the baseline does not list, on a stale entry, and on a graph with no arcs. */
  strict?: boolean;
  /** How unwelcome it is to cut an arc, 0 or more. It only chooses among equally small answers, without weights. */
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
  /** With `strict` and a baseline: every arc, new or old, that lies on a cycle and is not accepted. */
  newlyCyclic?: ResultArc[];
  /** The arcs that the baseline accepts and that lie on a cycle. */
  accepted: ResultArc[];
  stale: StaleEntry[];
  /** A baseline under which this graph passes. It is a strict one with `strict`, or if the old one was. */
  updatedBaseline: [source: string, target: string][];
  /** How many entries `updatedBaseline` accepts, and how it differs from the old one. */
  update: { entries: number; added: number; dropped: number };
  /** Whether the old baseline was written with `strict`. */
  baselineIsStrict: boolean;
}

const CHECK_OPTIONS = {
  ...SINGLE_SEARCH_OPTIONS,
  baseline: { type: "code" },
  strict: { type: "switch" },
  penalty: { type: "code" },
} as const;

type Cuts = Pick<CheckResult, "lowerBound" | "stoppedBy"> & { feedback: ArcMask; optimal?: boolean };

/** The fewest arcs that break the cycles which avoid the accepted arcs. */
async function findCuts(solve: Solver, graph: Graph, accepted: ArcMask, options: CheckOptions): Promise<Cuts> {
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
  const search: SolveOptions = { ...rest, keep: stillOpen };
  const solved = await solve(open, search);
  const chosen = penalty ? await breakTies(solve, open, solved, penalty, search) : solved;
  const { lowerBound, optimal, stoppedBy } = solved;
  return { feedback: feedbackOfResult(graph, chosen), lowerBound, optimal, stoppedBy };
}

export async function checkWith(solve: Solver, input: GraphInput, given: CheckOptions): Promise<CheckResult> {
  const { graph, options } = openAnalysis(CHECK_OPTIONS, input, given);
  const { strict } = options;
  const baseline = parseBaseline(options.baseline ?? []);
  const { accepted, stale } = matchBaseline(graph, baseline);
  const describeAll = (arcs: ArcMask): ResultArc[] => Array.from(arcsOf(arcs), (arc) => describeArc(graph, arc));

  const blame = strict && options.baseline ? blameArcs(graph, baseline, accepted) : undefined;
  const { feedback, lowerBound, optimal, stoppedBy }: Cuts = blame
    ? { feedback: blame.blamed, lowerBound: 0, stoppedBy: "proof" }
    : await findCuts(solve, graph, accepted, options);
  const removed = feedback.map((member, arc) => member | accepted[arc]);
  const cost = costOf(graph, feedback);
  const hasCycles = blame ? blame.newlyCyclic.includes(1) : findCycle(graph, accepted) !== undefined;
  const updatedBaseline = strict || baseline.others ? strictBaselineOf(graph) : baselineOf(graph, removed);
  return {
    schema: "feedarc.check/1",
    graph: describeGraph(graph),
    passed: !hasCycles && !(strict && (stale.length > 0 || graph.arcCount === 0)),
    cost,
    lowerBound,
    optimal: optimal || cost <= lowerBound,
    stoppedBy,
    feedbackArcs: explainArcs(graph, feedback, blame ? new Uint8Array(graph.arcCount) : removed),
    ...(blame && { newlyCyclic: describeAll(blame.newlyCyclic) }),
    accepted: describeAll(accepted),
    stale,
    updatedBaseline,
    update: compareBaselines(baseline, parseBaseline(updatedBaseline)),
    baselineIsStrict: baseline.others !== undefined,
  };
}
