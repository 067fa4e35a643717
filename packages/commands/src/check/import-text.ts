// Imports and cuts in words, for the summary, for SARIF and for annotations.

import type { Graph } from "@feedarc/graph-core";
import { printable } from "@feedarc/graph-core/internal-text";
import type { Import, ImportFacts } from "@feedarc/imports";
import { type AdvisedImport, type Cut, pathOf } from "@feedarc/imports/internal";
import { andMore, formatPath } from "../text/lists.js";
import { counted, formatNumber } from "../text/numbers.js";

const NAMES_SHOWN = 6;
const KINDS = {
  static: "",
  type: " (type-only)",
  dynamic: " (dynamic)",
  lazy: " (lazy)",
  dev: " (dev)",
  peer: " (peer)",
  optional: " (optional)",
};

/** What the nodes are, if they are groups of modules. */
export const groupNounOf = ({ ungrouped }: Graph, groupBy = ""): string | undefined =>
  ungrouped && (/^(folder|package)\b/.exec(groupBy)?.[1] ?? "group");

export const nodeNounOf = (facts?: ImportFacts): string => (facts?.ofManifests ? "package" : "module");

/** `adjective` ends in a space. */
export function countedImports(count: number, facts?: ImportFacts, adjective = ""): string {
  if (facts?.ofManifests) return counted(count, `${adjective}dependency`, `${adjective}dependencies`);
  return counted(count, adjective + (facts ? "import" : "arc"));
}

export function listNames(names: readonly string[], most = NAMES_SHOWN): string {
  const rest = names.length - most;
  return rest > 1 ? `${names.slice(0, most).join(", ")} and ${formatNumber(rest)} more` : names.join(", ");
}

export function describeImport({ file, names, defaultAs, specifier, kind, reexport }: Import): string {
  const shown = names.map((name) => (name === "default" && defaultAs ? `default as ${defaultAs}` : name));
  const what = names.length === 0 ? "" : names.includes("*") ? "all of " : `${listNames(shown)} from `;
  const verb = file.endsWith("package.json") ? "depends on" : reexport ? "re-exports" : "imports";
  return `${verb} ${what}"${specifier}"${KINDS[kind]}`;
}

/** What to do about the import of a barrel, with a line for each module that holds some of its names. */
function barrelAdvice({ barrel, holders, file, imported }: AdvisedImport): string[] {
  if (!barrel) return [];
  if (!holders) return [`${imported} is a barrel; import only what is needed, from the modules that define it`];
  const lines = holders.map(({ module, names, cyclic }) => {
    if (module === file) return `nothing for ${listNames(names)}, which this file defines`;
    return `${listNames(names)} from ${module}${cyclic ? " (still on a cycle)" : ""}`;
  });
  const head = `${imported} is a barrel; import directly:`;
  return lines.length === 1 ? [`${head} ${lines[0]}`] : [head, ...lines.map((line) => `  ${line}`)];
}

const USES = { load: "needed at load", deferred: "used only after load", annotation: undefined, none: undefined };

/** How to do without an import, or what stands in the way. */
export function adviceOn(each: AdvisedImport): string[] {
  const { advice, directCrashes, imported, use, reexport, freedBy } = each;
  if (advice !== undefined) return [advice];
  if (each.barrel) return barrelAdvice(each);
  if (freedBy !== undefined) return [`it can stay if the declarations are moved out of ${freedBy}`];
  if (directCrashes)
    return [`${imported} is a barrel, but to import past it would crash; make the other changes first`];
  if (reexport) return ["this is an export: others may depend on it"];
  return [(use && USES[use]) ?? []].flat();
}

/** A search that was cut short leaves a cycle empty. */
export const describeCycle = (cycle: readonly string[]): string =>
  cycle.length > 0 ? formatPath([...cycle, cycle[0]]) : "(not traced)";

export const formatImport = (facts: ImportFacts, each: Import): string =>
  printable(`${pathOf(facts, each.file)}:${each.line}  ${describeImport(each)}`);

/** `noun` names the nodes if they are groups. */
export function formatCuts(facts: ImportFacts, cuts: readonly Cut[], limit: number, noun?: string): string {
  const entries = cuts.slice(0, limit).map(({ source, target, frees, cycle, imports }) => {
    const gain = frees > 0 ? `frees ${counted(frees, noun ?? nodeNounOf(facts))}` : undefined;
    const lines = imports.map((each) => formatImport(facts, each));
    const notes = [countedImports(imports.length, facts), gain].filter(Boolean).join("; ");
    const heads = noun ? [`${formatPath([source, target])}  (${notes})`] : lines;
    const details = noun ? lines : [...new Set(imports.flatMap(adviceOn))].map(printable);
    if (cycle.length > 0) details.push(`cycle: ${describeCycle(cycle)}`);
    if (gain && !noun) details.push(gain);
    return [...heads.map((line) => `  ${line}\n`), ...details.map((line) => `      ${line}\n`)].join("");
  });
  const tangled = cuts.filter(({ imports }) => imports.some(({ holders }) => holders?.some(({ cyclic }) => cyclic)));
  const caveat =
    `\nBehind ${formatNumber(tangled.length)} of these, the modules themselves form cycles. ` +
    "Import them directly, then check again to see those.\n";
  return entries.join("") + andMore(cuts.length - limit) + (tangled.length > 0 ? caveat : "");
}
