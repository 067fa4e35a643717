// The facts of a folder, in words.
import { counted, formatNumber } from "@feedarc/graph-core/internal-text";
import type { ImportFacts } from "./model.js";

const REASONS: Partial<Record<keyof ImportFacts["leftOut"], string>> = {
  type: "type-only",
  dynamic: "dynamic",
  lazy: "lazy",
  excluded: "of excluded files",
  computed: "with a computed path",
};

/** A module's path, from where the folder was named. */
export function pathOf({ folder }: Pick<ImportFacts, "folder">, id: string): string {
  const parts: string[] = [];
  for (const part of `${folder}/${id}`.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && (part !== "" || parts.length === 0)) parts.push(part);
  }
  return parts.join("/");
}

/** A sentence, or undefined if every import counts. */
export function describeLeftOut({ leftOut }: ImportFacts): string | undefined {
  const counts = Object.entries(leftOut).filter(([, count]) => count > 0) as [keyof typeof REASONS, number][];
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  if (total === 0) return undefined;
  const reasons = counts.map(([reason, count]) => `${formatNumber(count)} ${REASONS[reason]}`).join(", ");
  const byKind = leftOut.type + leftOut.dynamic + leftOut.lazy;
  const share = byKind < total ? `${formatNumber(byKind)} of them` : total === 1 ? "it" : "them";
  const remedy = byKind === 0 ? "" : ` --imports all counts ${share}.`;
  return `Left out ${counted(total, "import")}: ${reasons}.${remedy}`;
}
