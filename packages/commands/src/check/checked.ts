import type { CheckResult } from "@feedarc/analysis/node";
import type { Graph } from "@feedarc/graph-core";
import type { Crash, ImportFacts, Move } from "@feedarc/imports";
import type { Cut } from "@feedarc/imports/internal";
import type { Account } from "../definition.js";
import type { Alternatives } from "../explain/alternatives.js";

export type FailOn = "cycle" | "crash" | "unread";

/** `growth` is of a baseline that may only shrink. The last three fail only a strict check. */
export type Cause = FailOn | "growth" | "stale" | "unparsed" | "no-arcs";

/** What the command takes beyond the analysis. */
export interface ProjectCheckOptions {
  failOn?: FailOn | readonly FailOn[];
  entry?: string | readonly string[];
  alternatives?: boolean;
  updateBaseline?: boolean;
  shrinkOnly?: boolean;
}

/** What `check` gives. A folder of sources adds the imports behind each cut, and what was found in it. */
export interface ProjectCheckResult extends CheckResult, Alternatives, Partial<Account> {
  failOn?: FailOn[];
  /** Why it did not pass. */
  failedOn?: Cause[];
  cuts?: Cut[];
  /** `accepted`: the baseline lists it. */
  crashes?: (Crash & { accepted?: true })[];
  moves?: Move[];
  sources?: Pick<ImportFacts, "folder" | "modules" | "leftOut" | "problems">;
}

/** All that the reports of a check draw on. */
export interface Checked {
  /** The graph's file or folder. */
  path?: string;
  flags: { strict?: boolean; baseline?: string; groupBy?: string; top?: number };
  graph: Graph;
  result: ProjectCheckResult;
  /** For a folder of sources. */
  sources?: { facts: ImportFacts; cuts: Cut[] };
}

export const STALE_REASONS = { absent: "is not in the graph", "no-cycle": "is on no cycle" };
