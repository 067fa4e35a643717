// Lines such as `a -> b -> c`, which are rewritten as one tab-separated arc for each arrow.
import type { Report } from "../input/report.js";
import { SPACE } from "./rows.js";
import type { Sample } from "./sample.js";

const ARROW = /[ \t]*(?:--?>|=>|→)[ \t]*/;
const QUOTED_OR_ARROW = new RegExp(`("[^"\\n]*")|${ARROW.source}`, "g");
/** What a tool prints before a cycle: a label, a number or a bullet. */
const PREFIX = /^(.*[:)\]]|\d+\.|[-*•])\s+$/;

export const hasArrows = ({ rows, delimiter }: Sample): boolean =>
  rows.length > 0 && rows.every((row) => ARROW.test(delimiter === SPACE ? row.join(" ") : row[0]));

const chainOf = (line: string): string[] =>
  /^\s*#/.test(line)
    ? []
    : line
        .replace(/;\s*$/, "")
        .replace(QUOTED_OR_ARROW, (_, quoted) => quoted ?? "\n")
        .trim()
        .split("\n");

/** Whether the chain ends with the name that it starts with, perhaps after a prefix. */
function isClosed(names: string[]): boolean {
  const [first, last] = [names[0], names[names.length - 1]];
  return names.length > 2 && (first === last || (first.endsWith(last) && PREFIX.test(first.slice(0, -last.length))));
}

/** Where every line is a cycle, an arc on several of them is one arc. */
export function arrowsAsRows(text: string, report: Report): { text: string; areCycles: boolean } {
  const lines = text.split("\n");
  const chains = lines.map(chainOf);
  const listed = chains.filter((names) => names.length > 1);
  const areCycles = listed.every(isClosed);
  const isReport = areCycles && listed.some((names, place) => place > 0 || names[0] !== names.at(-1));
  if (areCycles) for (const names of listed) names[0] = names[names.length - 1];
  if (isReport) {
    const missing = "Arcs on no listed cycle are missing, so other cycles may remain.";
    report.assume("listed-cycles", `read each line as a cycle. ${missing}`);
  }
  const rows = chains.flatMap((names, at) =>
    names.length < 2 ? [lines[at]] : names.slice(1).map((name, i) => `${names[i]}\t${name}`),
  );
  return { text: (isReport ? [...new Set(rows)] : rows).join("\n"), areCycles };
}
