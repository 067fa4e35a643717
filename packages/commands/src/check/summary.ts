// What `check` prints for a person.

import { describeGap, graphFact, ofWhatWasRead } from "../text/answers.js";
import { andMore, formatCycles, formatPath } from "../text/lists.js";
import { counted, formatNumber } from "../text/numbers.js";
import { type Cause, type Checked, STALE_REASONS } from "./checked.js";
import { crashSitesOf, formatCrashes, formatMoves } from "./crash-text.js";
import { countedImports, formatCuts, formatImport, groupNounOf, nodeNounOf } from "./import-text.js";

/** One new import can draw hundreds of old ones into a cycle, and none of those is to blame. */
const OLDER_SHOWN = 10;
const CRASHES_SHOWN = 5;
const MOVES_SHOWN = 3;

const groupNoun = ({ graph, flags }: Checked): string | undefined => groupNounOf(graph, flags.groupBy);

function describeSize(checked: Checked): string {
  const { graph, sources, flags, result } = checked;
  const nodes = counted(graph.nodeCount, groupNoun(checked) ?? nodeNounOf(sources?.facts));
  const size = sources ? `${nodes}, ${countedImports(graph.arcCount, sources.facts)}` : graphFact(graph)[1];
  if (flags.baseline === undefined) return size;
  return `${size}; ${countedImports(result.accepted.length, checked.sources?.facts)} accepted`;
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
  const count = countedImports(older.length, sources?.facts, "older ");
  return `\nThat puts ${count} on a cycle too:\n${lines.join("")}${andMore(older.length - limit)}`;
}

function describeCuts(checked: Checked): string {
  const { graph, result } = checked;
  if (result.newlyCyclic) return listCuts(checked) + listOlder(checked);
  const cost = graph.weights ? ` of total weight ${formatNumber(result.cost)}` : "";
  const head = `Removing ${countedImports(result.feedbackArcs.length, checked.sources?.facts)}${cost} breaks them all (${describeGap(result)})`;
  return `${head}:\n\n${listCuts(checked)}`;
}

function describeCrashes({ result, sources, flags }: Checked): string {
  const all = crashSitesOf(result.crashes ?? []);
  const sites = all.filter(({ accepted }) => !accepted);
  if (!sources || all.length === 0) return "";
  if (sites.length === 0)
    return result.passed ? `The baseline accepts ${counted(all.length, "crash", "crashes")} at load.\n` : "";
  const head = `${counted(sites.length, "crash", "crashes")} at load${sites.length < all.length ? ", outside the baseline" : ""}`;
  const scope = sources.facts.entries ? "" : ", if any module may be loaded first (--entry narrows that)";
  return `${head}${scope}:\n\n${formatCrashes(sources.facts, sites, flags.top ?? CRASHES_SHOWN)}`;
}

function describeMoves({ graph, result: { moves = [], newlyCyclic }, sources, flags }: Checked): string {
  if (!sources || moves.length === 0 || newlyCyclic || graph.ungrouped) return "";
  const freed = moves.reduce((sum, { frees }) => sum + frees, 0);
  const head = `${counted(moves.length, "move")} of declarations ${moves.length === 1 ? "frees" : "free"} ${counted(freed, "module")}`;
  return `${head}:\n\n${formatMoves(sources.facts, moves, flags.top ?? MOVES_SHOWN)}`;
}

function describeFailure(checked: Checked, cause: Cause, scope: string): string {
  const { result, sources } = checked;
  const count = result.feedbackArcs.length;
  const noArcs = sources
    ? `no import that counts joins two ${groupNoun(checked) ?? nodeNounOf(sources?.facts)}s`
    : "the graph has no arcs";
  const causes: Record<Cause, string> = {
    cycle: result.newlyCyclic
      ? `${countedImports(count, checked.sources?.facts)} newly ${count === 1 ? "lies" : "lie"} on a cycle`
      : `there are cycles${scope}`,
    crash: result.failOn?.includes("crash")
      ? `a cycle crashes at load${scope}`
      : "an accepted cycle now crashes at load",
    growth: "the baseline would grow",
    stale: "the baseline is out of date",
    unparsed: "not every file parses",
    unread: "not all of the input was read",
    "no-arcs": `nothing was checked, as ${noArcs}`,
  };
  return causes[cause];
}

function describeVerdict(checked: Checked): string {
  const { graph, result, flags } = checked;
  const { failedOn = [], failOn = [] } = result;
  const scope = flags.baseline === undefined ? "" : " outside the baseline";
  const size = `(${describeSize(checked)}).\n`;
  const cause = (["cycle", "no-arcs"] as const).find((each) => failedOn.includes(each)) ?? failedOn[0];
  if (cause) return `Failed: ${describeFailure(checked, cause, scope)} ${size}`;
  if (graph.arcCount === 0) return `N${describeFailure(checked, "no-arcs", scope).slice(1)} ${size}`;
  const passed = result.reading?.complete === false ? "No" : "Passed: no";
  if (result.feedbackArcs.length === 0) return `${passed} cycles${scope}${ofWhatWasRead(result)} ${size}`;
  const what = failOn.includes("crash") ? `crashes${scope}${ofWhatWasRead(result)}` : "part of the input is unread";
  return `${passed} ${what}, though there are cycles ${size}`;
}

function listStale({ result, flags }: Checked): string {
  if (!flags.strict || result.stale.length === 0) return "";
  const lines = result.stale.map(({ source, target, reason }) => {
    return `  ${formatPath([source, target])} ${STALE_REASONS[reason]}\n`;
  });
  const count = counted(lines.length, "stale entry", "stale entries");
  return `\nThe baseline has ${count}, which --update-baseline drops:\n${lines.join("")}`;
}

/** Crashes come first, then the moves, then the cuts. Cycles that fail nothing are not listed. */
export function summary(checked: Checked): string {
  const { failedOn, newlyCyclic } = checked.result;
  const listsCycles = failedOn?.includes("cycle");
  const parts = [describeCrashes(checked), listsCycles && describeMoves(checked)].filter(Boolean);
  const gap = parts.length > 0 || (listsCycles && newlyCyclic) ? "\n" : "";
  if (listsCycles) parts.push(describeCuts(checked));
  return describeVerdict(checked) + gap + parts.join("\n") + listStale(checked);
}

export function updateSummary(checked: Checked): string {
  const { result, flags } = checked;
  const { entries, added, dropped } = result.update;
  const changes = `${formatNumber(added)} added, ${formatNumber(dropped)} dropped`;
  // A first strict baseline takes in every arc on a cycle, which is too many to read.
  const listsCuts = result.feedbackArcs.length > 0 && (!flags.strict || result.baselineIsStrict);
  const head = `Wrote ${formatPath([`${flags.baseline}`])}: ${countedImports(entries, checked.sources?.facts)} accepted`;
  const crashes = flags.strict || result.baselineIsStrict ? crashSitesOf(result.crashes ?? []).length : 0;
  const more = crashes > 0 ? `, and ${counted(crashes, "crash", "crashes")} at load` : "";
  return `${head} (${changes})${more}.\n${listsCuts ? `\n${listCuts(checked)}` : ""}`;
}
