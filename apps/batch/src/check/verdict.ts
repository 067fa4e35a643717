import type { CheckResult } from "@feedarc/analysis";
import type { Graph } from "@feedarc/graph-core";
import type { ImportFacts } from "@feedarc/imports";
import type { Cut } from "@feedarc/imports/internal";
import type { AnalysisFlags } from "../analysis/flags.js";

export interface CheckFlags extends AnalysisFlags {
  baseline?: string;
  updateBaseline?: boolean;
  strict?: boolean;
  annotations?: boolean;
}

/** All that the reports of a check draw on. */
export interface Verdict {
  /** The graph's file or folder. */
  path: string;
  flags: CheckFlags;
  graph: Graph;
  result: CheckResult;
  /** For a folder of sources. */
  sources?: { facts: ImportFacts; cuts: Cut[] };
}

export const STALE_REASONS = { absent: "is not in the graph", "no-cycle": "is on no cycle" };
