// What `check` prints for a person.
import { counted, describeGap, formatNumber } from "@feedarc/cli-kit";
import { describeLeftOut } from "@feedarc/imports/internal";
import { andMore, formatCycles, formatPath, graphFact } from "../analysis/text.js";
import { formatCuts, formatImport } from "./import-text.js";
import { STALE_REASONS, type Verdict } from "./verdict.js";

/** One new import can draw hundreds of old ones into a cycle, and none of those is to blame. */
const OLDER_SHOWN = 10;

const arcNoun = ({ sources }: Verdict): string => (sources ? "import" : "arc");

function groupNoun({ graph, flags }: Verdict): string | undefined {
  return graph.ungrouped && (/^(folder|package)\b/.exec(flags.groupBy ?? "")?.[1] ?? "group");
}

function describeSize(verdict: Verdict): string {
  const { graph, sources, flags, result } = verdict;
  const nodes = counted(graph.nodeCount, groupNoun(verdict) ?? "module");
  const size = sources ? `${nodes}, ${counted(graph.arcCount, "import")}` : graphFact(graph)[1];
  if (flags.baseline === undefined) return size;
  return `${size}; ${counted(result.accepted.length, arcNoun(verdict))} accepted`;
}

function listCuts(verdict: Verdict): string {
  const { graph, result, sources, flags } = verdict;
  const limit = flags.top ?? Infinity;
  if (!sources) return formatCycles(graph, result.feedbackArcs, limit);
  return formatCuts(sources.facts, sources.cuts, limit, groupNoun(verdict));
}

function listOlder(verdict: Verdict): string {
  const { result, sources, flags } = verdict;
  const blamed = new Set(result.feedbackArcs.map(({ index }) => index));
  const older = result.newlyCyclic?.filter(({ index }) => !blamed.has(index)) ?? [];
  if (older.length === 0) return "";
  const limit = flags.top ?? OLDER_SHOWN;
  const lines = older.slice(0, limit).map(({ index, source, target }) => {
    return `  ${sources ? formatImport(sources.facts, sources.facts.imports[index][0]) : formatPath([source, target])}\n`;
  });
  const count = counted(older.length, `older ${arcNoun(verdict)}`);
  return `\nThat puts ${count} on a cycle too:\n${lines.join("")}${andMore(older.length - limit)}`;
}

function describeCycles(verdict: Verdict, scope: string): string {
  const { graph, result } = verdict;
  const count = result.feedbackArcs.length;
  const arcs = counted(count, arcNoun(verdict));
  if (result.newlyCyclic) {
    const head = `Failed: ${arcs} newly ${count === 1 ? "lies" : "lie"} on a cycle (${describeSize(verdict)}).`;
    return `${head}\n\n${listCuts(verdict)}${listOlder(verdict)}`;
  }
  const cost = graph.weights ? ` of total weight ${formatNumber(result.cost)}` : "";
  return [
    `Failed: there are cycles${scope} (${describeSize(verdict)}).\n`,
    `Removing ${arcs}${cost} breaks them all (${describeGap(result)}):\n\n`,
    listCuts(verdict),
  ].join("");
}

function describeVerdict(verdict: Verdict): string {
  const { graph, result, flags, sources } = verdict;
  const scope = flags.baseline === undefined ? "" : " outside the baseline";
  if (result.feedbackArcs.length > 0) return describeCycles(verdict, scope);
  const size = `(${describeSize(verdict)}).\n`;
  if (graph.arcCount === 0) {
    const reason = sources
      ? `no import that counts joins two ${groupNoun(verdict) ?? "module"}s`
      : "the graph has no arcs";
    return `${result.passed ? "Nothing was checked" : "Failed: nothing was checked"}, as ${reason} ${size}`;
  }
  if (result.passed)
    return `Passed: no cycles${scope}${sources?.facts.problems.some(({ isAsset }) => !isAsset) ? " in what was read" : ""} ${size}`;
  return `Failed: ${result.stale.length > 0 ? "the baseline is out of date" : "not every file parses"} ${size}`;
}

function listStale({ result, flags }: Verdict): string {
  if (!flags.strict || result.stale.length === 0) return "";
  const lines = result.stale.map(({ source, target, reason }) => {
    return `  ${formatPath([source, target])} ${STALE_REASONS[reason]}\n`;
  });
  const count = counted(lines.length, "stale entry", "stale entries");
  return `\nThe baseline has ${count}, which --update-baseline drops:\n${lines.join("")}`;
}

/** What the graph of a folder lacks. */
function describeGaps({ sources }: Verdict): string {
  if (!sources) return "";
  const count = (type: string): number =>
    sources.facts.problems.filter((problem) => problem.type === type && !problem.isAsset).length;
  const gaps = [
    count("unparsed") > 0 && counted(count("unparsed"), "file does not parse", "files do not parse"),
    count("unresolved") > 0 && counted(count("unresolved"), "import leads to no file", "imports lead to no file"),
  ].filter(Boolean);
  const lines = [
    gaps.length > 0 && `A cycle may be hidden: ${gaps.join(", and ")}. Mend that, or use --exclude.`,
    describeLeftOut(sources.facts),
  ].filter(Boolean);
  return lines.map((line) => `${line}\n`).join("");
}

export function summary(verdict: Verdict): string {
  const [head, gaps] = [describeVerdict(verdict) + listStale(verdict), describeGaps(verdict)];
  return gaps !== "" && head.includes("\n\n") ? `${head}\n${gaps}` : head + gaps;
}

export function updateSummary(verdict: Verdict): string {
  const { result, flags } = verdict;
  const { entries, added, dropped } = result.update;
  const changes = `${formatNumber(added)} added, ${formatNumber(dropped)} dropped`;
  // A first strict baseline takes in every arc on a cycle, which is too many to read.
  const listsCuts = result.feedbackArcs.length > 0 && (!flags.strict || result.baselineIsStrict);
  const head = `Wrote ${formatPath([`${flags.baseline}`])}: ${counted(entries, arcNoun(verdict))} accepted`;
  return `${head} (${changes}).\n${describeGaps(verdict)}${listsCuts ? `\n${listCuts(verdict)}` : ""}`;
}
