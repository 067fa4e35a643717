// PrefLib's orders: soc, soi, toc and toi. The current header is a block of `# KEY: value` lines, and a ballot is
// `count: 1,{2,3},4`. The older one is the number of candidates, a line `1,name` for each and a line of totals, and a
// ballot is `count,1,{2,3},4`.
import { counted, shown } from "@feedarc/graph-core/internal";
import type { Report } from "@feedarc/io-formats/internal";
import { ContestBuilder } from "../contests.js";
import { listedTwice, repeatedIn, type Tiers } from "./ballots.js";
import type { Reading } from "./cells.js";

const ORDER_TYPES = /^(soc|soi|toc|toi)$/;
const ORDER = /^((\d+|\{(\d+(,\d+)*)?\})(,|$))*$/;

export const isPreflib = (start: string, extension: string): boolean =>
  ORDER_TYPES.test(extension) ||
  /^#\s*(DATA TYPE|NUMBER ALTERNATIVES|ALTERNATIVE NAME \d+)\s*:/m.test(start) ||
  (/^\s*\d+\s*\n\s*[01],.*\n\s*[12],/.test(start) && /^\d+,\s*\d+,\s*\d+\s*$/m.test(start));

interface Head {
  names: Map<string, string>;
  /** The index of the first line that may be a ballot. */
  end: number;
  candidates?: number;
  voters?: number;
}

function currentHead(lines: readonly string[], report: Report): Head {
  const head: Head = { names: new Map(), end: 0 };
  for (const [index, line] of lines.entries()) {
    const [, key = "", value] = /^#\s*([A-Z][A-Z \d]*?)\s*:\s*(.*)$/.exec(line) ?? [];
    if (key.startsWith("ALTERNATIVE NAME ")) head.names.set(key.slice("ALTERNATIVE NAME ".length), value);
    if (key === "NUMBER ALTERNATIVES") head.candidates = Number(value);
    if (key === "NUMBER VOTERS") head.voters = Number(value);
    if (key === "DATA TYPE" && !ORDER_TYPES.test(value)) {
      throw report.error(`PrefLib's type ${shown(value)} holds no orders. Use a soc, soi, toc or toi file.`, index + 1);
    }
  }
  return head;
}

function olderHead(lines: readonly string[], first: number, report: Report): Head {
  const candidates = Number(lines[first]);
  const names = new Map<string, string>();
  const totals = first + candidates + 1;
  if (totals >= lines.length) throw report.cutShort("the list of candidates does not end");
  for (let index = first + 1; index < totals; index++) {
    const [, key, name] = /^(\d+)\s*,\s*(.*)$/.exec(lines[index]) ?? [];
    if (key === undefined) throw report.error('expected a candidate, such as "1,Name". Correct the line.', index + 1);
    names.set(key, name.replace(/^"(.*)"$/, "$1"));
  }
  const [, sum] = /^\d+\s*,\s*(\d+)\s*,\s*\d+$/.exec(lines[totals]) ?? [];
  if (sum === undefined) throw report.error('expected three totals, such as "17,17,3". Correct the line.', totals + 1);
  return { names, end: totals + 1, candidates, voters: Number(sum) };
}

export function readPreflib(text: string, report: Report, reverse = false): Reading {
  const lines = text.split("\n").map((line) => line.replace(/\s/g, " ").trim());
  const first = lines.findIndex((line) => line !== "" && !line.startsWith("#"));
  const isOlder = /^\d+$/.test(lines[first] ?? "");
  const { names, end, candidates, voters } = isOlder ? olderHead(lines, first, report) : currentHead(lines, report);
  const builder = new ContestBuilder("ballots");
  for (const [key, name] of names) builder.entrant(key, name);
  const isKnown = (key: string): boolean =>
    names.size > 0 ? names.has(key) : !(Number(key) > (candidates ?? Infinity));
  let total = 0;
  let skipped = 0;
  for (let index = end; index < lines.length; index++) {
    if (lines[index] === "" || lines[index].startsWith("#")) continue;
    const error = (message: string) => report.error(message, index + 1);
    const [, count, rest = ""] = (isOlder ? /^(\d+)\s*(?:,|$)(.*)$/ : /^(\d+)\s*:(.*)$/).exec(lines[index]) ?? [];
    const order = rest.replace(/\s*([,{}])\s*/g, "$1").trim();
    if (count === undefined || !ORDER.test(order)) {
      throw error(
        `${shown(lines[index])} is not a ballot, such as "3${isOlder ? "," : ": "}1,{2,4},3". Correct the line.`,
      );
    }
    const tiers: Tiers = (order.match(/\{[^}]+\}|\d+/g) ?? []).map((tied) => tied.match(/\d+/g) as string[]);
    const unknown = tiers.flat().find((key) => !isKnown(key));
    if (unknown !== undefined) throw error(`the header has no candidate ${unknown}. Correct the ballot or the header.`);
    const repeated = repeatedIn(tiers);
    if (repeated !== undefined) throw error(listedTwice(names.get(repeated) || repeated));
    const numbered = tiers.map((tied) => tied.map((key) => builder.entrant(key)));
    if (tiers.length === 0) skipped += Number(count);
    else builder.addBallot(reverse ? numbered.reverse() : numbered, 1, Number(count));
    total += Number(count);
  }
  if (voters !== undefined && total !== voters) {
    const mismatch = `the header promises ${counted(voters, "voter")}, but the ballots come from ${total}`;
    if (total < voters)
      throw report.error(`${mismatch}. The file seems cut short: copy it again, or correct the header.`, 0);
    report.notice(`${mismatch}.`);
  }
  return { contests: builder.build(), description: "PrefLib ballots", skipped };
}
