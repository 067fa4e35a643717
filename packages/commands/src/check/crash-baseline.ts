// The crashes that a strict baseline accepts. They end its second section, where earlier releases pass over them.
import type { Crash } from "@feedarc/imports";
import type { ProjectCheckResult } from "./checked.js";

type Pair = [string, string];

/** Without it, the baseline says nothing of crashes. */
const HEADING: Pair = ["feedarc.crashes", "accepted"];
const PREFIX = "feedarc.crash/";

/** Neither the line nor the entry is part of it, so that other edits leave it alone. */
const entryOf = ({ file, name }: Crash): Pair => [PREFIX + encodeURIComponent(name), file];

export function crashEntries(crashes: readonly Crash[]): Pair[] {
  const byKey = new Map(crashes.map((crash) => [entryOf(crash).toReversed().join(" "), entryOf(crash)]));
  return [HEADING, ...[...byKey.keys()].sort().map((key) => byKey.get(key) as Pair)];
}

/** Whether the baseline accepts a crash. Undefined if it was written without them. */
export function acceptedCrashes(
  baseline: readonly (readonly unknown[])[] = [],
  renamed: ProjectCheckResult["renamed"] = [],
): ((crash: Crash) => boolean) | undefined {
  if (!baseline.some(([source]) => source === HEADING[0])) return undefined;
  const names = new Map<unknown, string>(renamed.map(({ from, to }) => [from, to]));
  const entries = baseline.filter(([source]) => String(source).startsWith(PREFIX));
  const keys = new Set(entries.map(([source, file]) => `${source} ${names.get(file) ?? file}`));
  return (crash) => keys.has(entryOf(crash).join(" "));
}
