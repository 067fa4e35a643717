import type { CheckResult } from "@feedarc/analysis/node";
import type { Graph } from "@feedarc/graph-core";
import type { ImportFacts } from "@feedarc/imports";
import type { Cut } from "@feedarc/imports/internal";
import type { Account } from "../definition.js";
import type { Alternatives } from "../explain/alternatives.js";

/** What `check` gives. A folder of sources adds the imports behind each cut, and what was found in it. */
export interface ProjectCheckResult extends CheckResult, Alternatives, Partial<Account> {
  cuts?: Cut[];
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
