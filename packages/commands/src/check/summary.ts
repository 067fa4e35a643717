// What `check` prints for a person.

import { describeGap, graphFact, ofWhatWasRead } from "../text/answers.js";
import { andMore, formatCycles, formatPath } from "../text/lists.js";
import { counted, formatNumber } from "../text/numbers.js";
import { type Checked, STALE_REASONS } from "./checked.js";
import { formatCuts, formatImport } from "./import-text.js";

/** One new import can draw hundreds of old ones into a cycle, and none of those is to blame. */
const OLDER_SHOWN = 10;

const arcNoun = ({ sources }: Checked): string => (sources ? "import" : "arc");

function groupNoun({ graph, flags }: Checked): string | undefined {
  return graph.ungrouped && (/^(folder|package)\b/.exec(flags.groupBy ?? "")?.[1] ?? "group");
}

function describeSize(checked: Checked): string {
  const { graph, sources, flags, result } = checked;
  const nodes = counted(graph.nodeCount, groupNoun(checked) ?? "module");
  const size = sources ? `${nodes}, ${counted(graph.arcCount, "import")}` : graphFact(graph)[1];
  if (flags.baseline === undefined) return size;
  return `${size}; ${counted(result.accepted.length, arcNoun(checked))} accepted`;
}

function listCuts(checked: Checked): string {
  const { graph, result, sources, flags } = checked;
  const limit = flags.top ?? Infinity;
  if (!sources) return formatCycles(graph, result.feedbackArcs, limit);
  return formatCuts(sources.facts, sources.cuts, limit, groupNoun(checked));
}

function listOlder(checked: Checked): string {
  const { result, sources, flags } = checked;
  const blamed = new Set(result.feedbackArcs.map(({ index }) => index));
  const older = result.newlyCyclic?.filter(({ index }) => !blamed.has(index)) ?? [];
  if (older.length === 0) return "";
  const limit = flags.top ?? OLDER_SHOWN;
  const lines = older.slice(0, limit).map(({ index, source, target }) => {
    return `  ${sources ? formatImport(sources.facts, sources.facts.imports[index][0]) : formatPath([source, target])}\n`;
  });
  const count = counted(older.length, `older ${arcNoun(checked)}`);
  return `\nThat puts ${count} on a cycle too:\n${lines.join("")}${andMore(older.length - limit)}`;
}

function describeCycles(checked: Checked, scope: string): string {
  const { graph, result } = checked;
  const count = result.feedbackArcs.length;
  const arcs = counted(count, arcNoun(checked));
  if (result.newlyCyclic) {
    const head = `Failed: ${arcs} newly ${count === 1 ? "lies" : "lie"} on a cycle (${describeSize(checked)}).`;
    return `${head}\n\n${listCuts(checked)}${listOlder(checked)}`;
  }
  const cost = graph.weights ? ` of total weight ${formatNumber(result.cost)}` : "";
  return [
    `Failed: there are cycles${scope} (${describeSize(checked)}).\n`,
    `Removing ${arcs}${cost} breaks them all (${describeGap(result)}):\n\n`,
    listCuts(checked),
  ].join("");
}

function describeVerdict(checked: Checked): string {
  const { graph, result, flags, sources } = checked;
  const scope = flags.baseline === undefined ? "" : " outside the baseline";
  if (result.feedbackArcs.length > 0) return describeCycles(checked, scope);
  const size = `(${describeSize(checked)}).\n`;
  if (graph.arcCount === 0) {
    const reason = sources
      ? `no import that counts joins two ${groupNoun(checked) ?? "module"}s`
      : "the graph has no arcs";
    return `${result.passed ? "Nothing was checked" : "Failed: nothing was checked"}, as ${reason} ${size}`;
  }
  if (result.passed)
    return `${result.reading?.complete === false ? "No" : "Passed: no"} cycles${scope}${ofWhatWasRead(result)} ${size}`;
  return `Failed: ${result.stale.length > 0 ? "the baseline is out of date" : "not every file parses"} ${size}`;
}

function listStale({ result, flags }: Checked): string {
  if (!flags.strict || result.stale.length === 0) return "";
  const lines = result.stale.map(({ source, target, reason }) => {
    return `  ${formatPath([source, target])} ${STALE_REASONS[reason]}\n`;
  });
  const count = counted(lines.length, "stale entry", "stale entries");
  return `\nThe baseline has ${count}, which --update-baseline drops:\n${lines.join("")}`;
}

export const summary = (checked: Checked): string => describeVerdict(checked) + listStale(checked);

export function updateSummary(checked: Checked): string {
  const { result, flags } = checked;
  const { entries, added, dropped } = result.update;
  const changes = `${formatNumber(added)} added, ${formatNumber(dropped)} dropped`;
  // A first strict baseline takes in every arc on a cycle, which is too many to read.
  const listsCuts = result.feedbackArcs.length > 0 && (!flags.strict || result.baselineIsStrict);
  const head = `Wrote ${formatPath([`${flags.baseline}`])}: ${counted(entries, arcNoun(checked))} accepted`;
  return `${head} (${changes}).\n${listsCuts ? `\n${listCuts(checked)}` : ""}`;
}
