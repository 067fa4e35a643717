// Ids are taken as written. These notices point at ones that are probably slips, since a split node can hide a cycle.

import type { NodeTable } from "../input/node-table.js";
import { isNumber } from "../input/numbers.js";
import type { Report } from "../input/report.js";
import { shown } from "../printable.js";

const UNUSUAL = /[^ -~]|\.0+$|^ | $| {2}|\d[eE][+-]\d+$/;
const MISSING_VALUE =
  /^(NA|N\/A|n\/a|NaN|nan|NULL|null|None|<NA>|NaT|\\N|\(blank\)|#N\/A|#(REF|VALUE|DIV\/0)!|#NAME\?)$/;

function plainSpelling(id: string): string {
  const plain = id
    .normalize("NFKC")
    .replace(/\p{Cc}\[[\d;]*m/gu, "")
    .replace(/\s+/g, " ")
    .replace(/[\p{Cc}\p{Cf}]/gu, "")
    .replace(/[‘’]/g, "'")
    .replace(/[‐–—]/g, "-")
    .trim();
  return /^\d+(\.0+|(\.\d+)?[eE][+-]\d+)$/.test(plain) ? `${Number(plain)}` : plain;
}

export function noteLookAlikes(nodes: NodeTable, report: Report): void {
  const spelled = new Map<string, string>();
  for (const id of nodes.textIds()) {
    if (MISSING_VALUE.test(id))
      report.assume(
        "missing-value-name",
        `${shown(id)} was read as a node, though it may mark a missing value. --where can leave its arcs out.`,
      );
    const plain = UNUSUAL.test(id) ? plainSpelling(id) : id;
    if (plain === id) continue;
    const twin = nodes.has(plain) ? plain : spelled.get(plain);
    spelled.set(plain, id);
    if (twin === undefined) continue;
    const pair = `${shown(twin)} and ${shown(id)}`;
    report.unread(
      "look-alike-names",
      "pair(s) of names that look alike but are spelled differently, and so are two nodes",
      [pair],
    );
    // One column of 1.0 and one of 1 never meet, which would pass for a graph without cycles.
    if (isNumber(plain) && !report.guesses.some(({ code }) => code === "look-alike-names")) {
      report.guessQuietly(
        "look-alike-names",
        `${pair} look alike, but are two nodes. Write the ids alike in both columns.`,
      );
    }
  }
}
