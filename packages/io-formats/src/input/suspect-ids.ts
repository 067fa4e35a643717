// Ids are taken as written. These notices point at ones that are probably slips, since a split node can hide a cycle.
import { shown } from "../printable.js";
import type { NodeTable } from "./node-table.js";
import type { Report } from "./report.js";

const UNUSUAL = /[^ -~]|\.0+$|^ | $| {2}|\dE[+-]\d+$/;
const MISSING_VALUE = /^(NA|N\/A|n\/a|NaN|nan|NULL|#N\/A|#(REF|VALUE|DIV\/0)!|#NAME\?)$/;

function plainSpelling(id: string): string {
  const plain = id
    .normalize("NFKC")
    .replace(/\p{Cc}\[[\d;]*m/gu, "")
    .replace(/\s+/g, " ")
    .replace(/[\p{Cc}\p{Cf}]/gu, "")
    .replace(/[‘’]/g, "'")
    .replace(/[‐–—]/g, "-")
    .trim();
  return /^\d+(\.0+|(\.\d+)?E[+-]\d+)$/.test(plain) ? `${Number(plain)}` : plain;
}

export function noteSuspectIds(nodes: NodeTable, report: Report): void {
  const spelled = new Map<string, string>();
  for (const id of nodes.textIds()) {
    if (MISSING_VALUE.test(id))
      report.notice(`${shown(id)} was read as a node, though it may mark a missing value.`, "missing");
    const plain = UNUSUAL.test(id) ? plainSpelling(id) : id;
    if (plain === id) continue;
    const twin = nodes.has(plain) ? plain : spelled.get(plain);
    spelled.set(plain, id);
    if (twin === undefined) continue;
    report.notice(`${shown(twin)} and ${shown(id)} look alike but are spelled differently, so they are two nodes.`);
    return;
  }
}
