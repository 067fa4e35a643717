// Crashes and moves in words, for the summary, for SARIF and for annotations.
import { printable } from "@feedarc/graph-core/internal-text";
import type { Crash, ImportFacts, Move } from "@feedarc/imports";
import { pathOf } from "@feedarc/imports/internal";
import { counted, formatNumber } from "../text/numbers.js";
import { describeCycle, listNames } from "./import-text.js";

type Folder = Pick<ImportFacts, "folder">;

const ENTRIES_SHOWN = 2;
const MOVED_SHOWN = 24;
const IMPORTERS_SHOWN = 3;

/** One read, with every entry from which it fails. */
export type CrashSite<Each extends Crash = Crash> = Each & { entries: string[] };

/** Those that are sure come first, then those that the most entries meet. */
export function crashSitesOf<Each extends Crash>(crashes: readonly Each[]): CrashSite<Each>[] {
  const sites = new Map<string, CrashSite<Each>>();
  for (const crash of crashes) {
    const key = JSON.stringify([crash.file, crash.line, crash.name]);
    if (!sites.get(key)?.entries.push(crash.entry)) sites.set(key, { ...crash, entries: [crash.entry] });
  }
  const doubtOf = ({ conditional, effect }: Crash): number => (conditional ? 2 : 0) + +(effect === "undefined");
  return [...sites.values()].sort(
    (one, other) => doubtOf(one) - doubtOf(other) || other.entries.length - one.entries.length,
  );
}

export function describeCrash({ name, effect, conditional }: Crash): string {
  const facts = {
    throws: `${name} is read before it is set, which throws`,
    undefined: `${name} is read before it is set, and is undefined`,
    hangs: `await ${name} never returns`,
  };
  return facts[effect] + (conditional ? " (if that branch runs)" : "");
}

export function crashDetails({ entries, calledFrom, cycle }: CrashSite): string[] {
  return [
    `${entries.length === 1 ? "entry" : "entries"}: ${listNames(entries, ENTRIES_SHOWN)}`,
    ...(calledFrom ? [`called at load from ${calledFrom.file}:${calledFrom.line}`] : []),
    `cycle: ${describeCycle(cycle)}`,
  ];
}

export const describeMove = ({ names }: Move): string => `move ${listNames(names, MOVED_SHOWN)} to a new file`;

export const moveDetails = ({ frees, importers }: Move): string[] => [
  `import from it in ${listNames(importers, IMPORTERS_SHOWN)}; export from the old file as before`,
  `frees ${counted(frees, "module")}`,
];

function formatItems(items: readonly string[][], limit: number): string {
  const lines = items
    .slice(0, limit)
    .flatMap(([head, ...details]) => [`  ${head}`, ...details.map((line) => `      ${line}`)]);
  if (items.length > limit)
    lines.push(`… and ${formatNumber(items.length - limit)} more; --top or --json gives them all`);
  return lines.map((line) => `${printable(line)}\n`).join("");
}

export function formatCrashes(folder: Folder, sites: readonly CrashSite[], limit: number): string {
  const items = sites.map((site) => [
    `${pathOf(folder, site.file)}:${site.line}  ${describeCrash(site)}`,
    ...crashDetails(site),
  ]);
  return formatItems(items, limit);
}

export function formatMoves(folder: Folder, moves: readonly Move[], limit: number): string {
  const items = moves.map((move) => [
    `${pathOf(folder, move.file)}:${move.line}  ${describeMove(move)}`,
    ...moveDetails(move),
  ]);
  return formatItems(items, limit);
}
