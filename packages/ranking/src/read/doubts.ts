// Tests a reading against what it produced.
import { counted, shown } from "@feedarc/graph-core/internal-text";
import type { Contests } from "../contests.js";
import type { Results, Session } from "./session.js";

export function checkResults({ contests, isGraph }: Results, session: Session): void {
  if (!isGraph) noteUnsplitNames(contests.ids, session);
  noteLookAlikes(contests, session);
  if (hasComparison(contests)) return;
  const remedy =
    contests.kind === "ballots" && hasComparison({ ...contests, unlistedLast: true })
      ? ". To put the unlisted last, pass --unlisted last"
      : "";
  const text = `${contests.kind === "games" ? "game(s)" : "ballot(s)"}, none of which puts one entrant above another${remedy}`;
  session.report.unread("no-comparison", text, [], contests.count);
}

function hasComparison({ count, starts, tiers, repeats, ids, unlistedLast }: Contests): boolean {
  for (let contest = 0; contest < count; contest++) {
    const isPartial = starts[contest + 1] - starts[contest] < ids.length;
    if (repeats[contest] > 0 && (tiers[starts[contest + 1] - 1] > 0 || (unlistedLast && isPartial))) return true;
  }
  return false;
}

/** `Fig,,`, `2:Plum` beside `Plum`, or `Fig;Lime` beside both. */
function noteUnsplitNames(ids: readonly string[], { report }: Session): void {
  const known = new Set(ids);
  const isUnsplit = (id: string): boolean => {
    if (
      /^[,;|>=]|[,;|]$|[,;]{2}|->|\t/.test(id) ||
      known.has(/^\d+\s*[:*×]\s*(.+)/.exec(id)?.[1] as string) ||
      known.has(/^(.+?)\s*\*\s*\d+$/.exec(id)?.[1] as string)
    )
      return true;
    const parts = id.split(/\s*[,;|>]\s*/);
    return parts.length > 1 && (parts.every((part) => known.has(part)) || (parts.length > 2 && !/\s/.test(id)));
  };
  const unsplit = ids.filter(isUnsplit);
  const text = "name(s) with a separator or a count still in them. Give each name a cell, or pass --delimiter";
  report.unread("unsplit-names", text, unsplit.slice(0, 5).map(shown), unsplit.length);
}

/** Two spellings of a name split its record in two. */
function noteLookAlikes({ ids, keys }: Contests, { report }: Session): void {
  const spellings = new Map<string, string>();
  const known = new Set(ids);
  const pairs: string[] = [];
  for (const id of ids) {
    // Cast vote records add a number to a name in some counties, and not in others.
    const bare = keys ? id : id.replace(/ \(\d+\)$/, "");
    const key = (known.has(bare) ? bare : id)
      .normalize("NFKC")
      .toLowerCase()
      .replace(/[\s\p{Cc}\p{Cf}'’‘`*]|\.$/gu, "");
    const other = spellings.get(key);
    if (other !== undefined) pairs.push(`${shown(other)} and ${shown(id)}`);
    spellings.set(key, id);
  }
  if (pairs.length === 0) return;
  const more =
    pairs.length > 1 ? `, as ${pairs.length > 2 ? "do" : "does"} ${counted(pairs.length - 1, "more such pair")}` : "";
  report.assume(
    "look-alikes",
    `${pairs[0]} count as two entrants${more}. If they are one, spell them alike, or merge them with --nodes and --group-by.`,
  );
}
