import { SINGLE_SEARCH_OPTIONS } from "@feedarc/analysis/options";
import { InputError } from "@feedarc/graph-core";
import {
  ALTERNATIVE_INDICES,
  ALTERNATIVES,
  arcIds,
  beyondInput,
  JSON_AND_CSV,
  topOf,
  withFlagsFor,
} from "../declare.js";
import type { Command, Input } from "../definition.js";
import { SEARCH_FLAGS } from "../explain/definition.js";
import { checkOutputPaths, statusOf } from "../output/paths.js";
import { PROJECT_INPUT } from "../source/graph.js";
import type { FailOn, ProjectCheckResult } from "./checked.js";

interface BaselineOptions {
  baseline?: unknown;
  updateBaseline?: boolean;
  shrinkOnly?: boolean;
  keep?: unknown;
}

function checkBaseline({ baseline, updateBaseline, shrinkOnly, keep }: BaselineOptions, { paths }: Input): void {
  if (shrinkOnly && !updateBaseline) throw new InputError("--shrink-only limits an update. Add --update-baseline.");
  if (typeof baseline !== "string") {
    if (updateBaseline) throw new InputError("--update-baseline needs a file to write. Add --baseline <file>.");
  } else if (baseline === "-") throw new InputError("--baseline cannot be standard input. Name a file.");
  else if (updateBaseline) checkOutputPaths(baseline, [], [...paths, typeof keep === "string" ? keep : undefined]);
  else if (!statusOf(baseline)) {
    throw new InputError(
      `The baseline ${baseline} does not exist. Correct the path, or add --update-baseline to create it.`,
    );
  }
}

const group = "Baseline:";

export const check: Command<ProjectCheckResult> = {
  name: "check",
  summary: "exit 1 if a graph or a project's imports have a cycle, and list the fewest to remove",
  input: PROJECT_INPUT,
  options: {
    failOn: {
      type: "choice",
      choices: ["cycle", "crash", "unread"] satisfies FailOn[],
      list: true,
      value: "what",
      group: "Verdict:",
      help: "what makes the check exit 1 (default: cycle)",
    },
    baseline: {
      type: "file",
      group,
      help: "accept these arcs: fail only on a cycle that avoids them all",
      read: async (path) => (statusOf(path) ? (await import("@feedarc/io-formats/node")).readArcList(path) : []),
    },
    strict: {
      type: "switch",
      group,
      help: "fail on any arc that newly lies on a cycle, on stale entries, and on no arcs at all",
    },
    ...withFlagsFor(SEARCH_FLAGS, beyondInput(SINGLE_SEARCH_OPTIONS)),
    alternatives: ALTERNATIVES,
    penalty: { type: "code" },
  },
  display: {
    updateBaseline: { type: "switch", group, help: "create or rewrite the baseline so that the check passes" },
    shrinkOnly: {
      type: "switch",
      group,
      help: "with --update-baseline: only drop entries, and exit 1 if there is more to accept",
    },
    top: topOf("arcs", "all"),
    annotations: {
      type: "switch",
      help: "print GitHub annotations (default: for a folder, in GitHub Actions)",
      negation: "print none",
    },
  },
  outputs: { ...JSON_AND_CSV, sarif: { extensions: [".sarif"] } },
  check: checkBaseline,
  arcIndices: ALTERNATIVE_INDICES,
  ids: [
    ...["feedbackArcs", "accepted", "newlyCyclic", "stale"].flatMap(arcIds),
    "feedbackArcs[].cycle[]",
    "updatedBaseline[][]",
  ],
  figures: { passed: ({ passed }) => passed },
  common: [
    "failOn",
    "baseline",
    "strict",
    "updateBaseline",
    "shrinkOnly",
    "where",
    "groupBy",
    "imports",
    "exclude",
    "alias",
    "external",
    "entry",
    "top",
  ],
  examples: [
    "feedarc check src",
    "feedarc check src --fail-on crash,unread --entry src/main.ts",
    "feedarc check . --imports all --group-by package --exclude '*.test.ts'",
    "feedarc check src --baseline cycles.txt --strict -o cycles.sarif",
    "feedarc check deps.json --baseline cycles.csv --update-baseline",
    "feedarc check deps.json --baseline cycles.csv",
  ],
  load: () => import("./work.js"),
};
