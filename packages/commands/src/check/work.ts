import { type CheckOptions, check } from "@feedarc/analysis/node";
import { InputError } from "@feedarc/graph-core";
import { describeEntry } from "@feedarc/graph-core/internal";
import { importFacts } from "@feedarc/imports";
import { pathOf } from "@feedarc/imports/internal";
import { doubtOf } from "@feedarc/io-formats/internal";
import type { GraphSource, Notify, Work } from "../definition.js";
import { formatAlternatives, withAlternativeColumns, withAlternatives } from "../explain/alternatives.js";
import { cycleTable, formatPath } from "../text/lists.js";
import { formatAnnotations, withoutCommands } from "./annotations.js";
import { type Checked, STALE_REASONS } from "./checked.js";
import { type Finding, findingsOf } from "./findings.js";
import { summary, updateSummary } from "./summary.js";
import { crashesOf, type VerdictOptions, withCuts, withVerdict } from "./verdict.js";

const RENAMES_SHOWN = 3;

interface Display {
  strict?: boolean;
  baseline?: unknown[];
  baselinePath?: string;
  updateBaseline?: boolean;
  shrinkOnly?: boolean;
  annotations?: boolean;
  top?: number;
  json?: boolean;
  csv?: boolean;
}

type Found = Checked & {
  /** Whether the baseline is to be rewritten. */
  updates: boolean;
};

/** Throws if a verdict on the graph would mean nothing, and says what would weaken it. */
function weighSource({ graph, asRead, path, input, reading }: GraphSource, notify: Notify): void {
  const doubt = doubtOf(reading);
  if (doubt) {
    const guesses = reading?.assumed.map(({ text }) => text) ?? [];
    throw new InputError([`No verdict: ${describeEntry(doubt)}.`, ...guesses].join("\n"));
  }
  if (path === "-" && asRead.nodeCount === 0) {
    throw new InputError(
      "Standard input holds no nodes, so there is nothing to check. Did the command before it fail?",
    );
  }
  const say = (text: string): void => notify({ code: "weak-check", text });
  if (input.simple) say("--simple drops self-loops and opposite pairs, so the check does not see those cycles.");
  if (path !== undefined && asRead.arcCount === 0 && !importFacts(graph)) {
    say("The graph has no arcs, so nothing was checked. If it should have some, look at the tool that made it.");
  }
}

const findings = ({ result, path, flags }: Checked): Finding[] => findingsOf(result, { path, ...flags });

export const work: Work<GraphSource, CheckOptions & Pick<VerdictOptions, "failOn">, Found, Display> = {
  async run(source, { failOn, ...options }, { baselinePath, updateBaseline, shrinkOnly, top }) {
    const { graph, path, input } = source;
    const { strict, context } = options;
    weighSource(source, context.notify);
    const rules = { ...options, failOn, shrinkOnly };
    const crashes = await crashesOf(graph, rules);
    const cycles = await withAlternatives(graph, options, async (search) =>
      withCuts(graph, await check(graph, search), context),
    );
    const result = withVerdict(graph, cycles, crashes, rules);
    const facts = importFacts(graph);
    // A search that was cut short would accept too much.
    const isWhole = strict ? context.budget.stoppedBy !== "signal" && graph.arcCount > 0 : !context.budget.spent;
    const grows = shrinkOnly && result.failedOn?.some((cause) => ["cycle", "crash", "growth"].includes(cause));
    const updates = updateBaseline === true && isWhole && !grows;
    const flags = { strict, baseline: baselinePath, groupBy: input.groupBy as string | undefined, top };
    return { path, flags, graph, result, updates, sources: facts && { facts, cuts: result.cuts ?? [] } };
  },
  async conclude(
    { graph, result, updates },
    { baseline, baselinePath, updateBaseline, shrinkOnly, strict, json, csv, notify },
  ) {
    if (baselinePath === undefined) return;
    if (updates) return (await import("@feedarc/io-formats/node")).writeArcList(baselinePath, result.updatedBaseline);
    const say = (text: string): void => notify({ code: "baseline", text });
    if (shrinkOnly && !result.passed)
      say(`${baselinePath} was not written, since --shrink-only lets it accept nothing new.`);
    else if (updateBaseline) {
      say(`${graph.arcCount > 0 ? "Interrupted" : "The graph has no arcs"}, so ${baselinePath} was not written.`);
    } else if (strict && baseline?.length && !result.baselineIsStrict && !result.passed) {
      say(`${baselinePath} was written without --strict. Rewrite it once with --strict --update-baseline.`);
    }
    for (const { from, to } of result.renamed?.slice(0, RENAMES_SHOWN) ?? []) {
      say(`The baseline's ${formatPath([from])} is now ${formatPath([to])}; --update-baseline records that.`);
    }
    // The summary of a strict check lists them.
    for (const { source, target, reason } of strict && !json && !csv ? [] : result.stale) {
      say(`The baseline's ${formatPath([source, target])} ${STALE_REASONS[reason]}; --update-baseline drops it.`);
    }
  },
  outputs: {
    summary: (found, { top }) =>
      withoutCommands(
        found.updates ? updateSummary(found) : summary(found) + formatAlternatives(found.graph, found.result, top),
      ),
    csv({ result, sources }) {
      const table = cycleTable(result.feedbackArcs);
      if (!sources) return withAlternativeColumns(table, result);
      const { facts } = sources;
      const files = result.feedbackArcs.map(({ index }) => pathOf(facts, facts.imports[index][0].file));
      const rows = table.rows.map((row, place) => [...row, files[place]]);
      return withAlternativeColumns({ header: [...table.header, "file"], rows }, result);
    },
    sarif: async (found) => (await import("./sarif.js")).sarifOf(findings(found)),
    remarks(found, { annotations, json, csv }) {
      const byDefault = process.env.GITHUB_ACTIONS === "true" && found.sources !== undefined && !json && !csv;
      return (annotations ?? byDefault) && !found.updates ? formatAnnotations(findings(found)) : undefined;
    },
  },
  failed: ({ result, updates }) => !result.passed && !updates,
};
