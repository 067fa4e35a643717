// PrefLib's orders: soc, soi, toc and toi, and cat, whose categories run from the best to the worst. The current header is a block of `# KEY: value` lines, and a ballot is
// `count: 1,{2,3},4`. The older one is the number of candidates, a line `1,name` for each and a line of totals, and a
// ballot is `count,1,{2,3},4`.
import { counted, shown } from "@feedarc/graph-core/internal-text";
import type { Report } from "@feedarc/io-formats/internal";
import { BallotBuilder } from "./ballot-builder.js";
import type { Results, Session } from "./session.js";

const ORDER_TYPES = /^(soc|soi|toc|toi|cat)$/;
const COMMA = 0x2c;
const MATCHINGS =
  'PrefLib\'s type "wmd" is a graph of who can give to whom, and holds no results. To break its cycles, use feedarc solve.';

export const isPreflib = (start: string, extension: string): boolean =>
  /^(soc|soi|toc|toi|wmd)$/.test(extension) ||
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
    if (!line.startsWith("#")) continue;
    const [, key = "", value] = /^#\s*([A-Z][A-Z \d]*?)\s*:\s*(.*)$/.exec(line) ?? [];
    if (key.startsWith("ALTERNATIVE NAME ")) head.names.set(key.slice("ALTERNATIVE NAME ".length), value);
    if (key === "NUMBER ALTERNATIVES") head.candidates = Number(value);
    if (key === "NUMBER VOTERS") head.voters = Number(value);
    if (key === "DATA TYPE" && !ORDER_TYPES.test(value)) {
      const other = `PrefLib's type ${shown(value)} holds no orders. Use a soc, soi, toc, toi or cat file.`;
      throw report.error(value === "wmd" ? MATCHINGS : other, index + 1);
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

/** Marks the candidates of an order such as `1,{2,3},4`. False if the text from `start` on is no such order. */
function markOrder(line: string, start: number, mark: (candidate: number, place: number) => void): boolean {
  let place = 0;
  let isTied = false;
  let isItemDue = true;
  for (let at = start; at < line.length; at++) {
    const code = line.charCodeAt(at);
    if (code >= 48 && code <= 57) {
      if (!isItemDue) return false;
      let candidate = code - 48;
      for (let next = line.charCodeAt(at + 1); next >= 48 && next <= 57; next = line.charCodeAt(++at + 1))
        candidate = 10 * candidate + next - 48;
      mark(candidate, place);
      isItemDue = false;
    } else if (code === COMMA) {
      if (isItemDue) return false;
      if (!isTied) place++;
      isItemDue = true;
    } else if (line[at] === "{" && isItemDue && !isTied) isTied = true;
    else if (line[at] === "}" && isTied) isTied = isItemDue = false;
    else if (code !== 32 && !/\s/.test(line[at])) return false;
  }
  return !isTied;
}

export function readPreflib(text: string, extension: string, session: Session): Results {
  const { report } = session;
  if (extension === "wmd") throw report.error(MATCHINGS, 0);
  const lines = text.split(/\r\n?|\n/).map((line) => (/^\d+:/.test(line) ? line : line.replace(/[^\S ]/g, " ").trim()));
  const first = lines.findIndex((line) => line !== "" && !line.startsWith("#"));
  const isOlder = /^\d+$/.test(lines[first] ?? "");
  const { names, end, candidates, voters } = isOlder ? olderHead(lines, first, report) : currentHead(lines, report);
  const builder = new BallotBuilder(session);
  const entrants: number[] = [];
  for (const [key, name] of names) entrants[Number(key)] = builder.entrant(key, name);
  let index = end;
  const mark = (candidate: number, place: number): void => {
    if (entrants[candidate] === undefined && (names.size > 0 || candidate > (candidates ?? Infinity))) {
      throw report.error(`the header has no candidate ${candidate}. Correct the ballot or the header.`, index + 1);
    }
    entrants[candidate] ??= builder.entrant(String(candidate));
    builder.mark(entrants[candidate], place);
  };
  let total = 0;
  for (; index < lines.length; index++) {
    const line = lines[index];
    if (line === "" || line.startsWith("#")) continue;
    const [opening, count] = (isOlder ? /^(\d+)\s*(?:,|$)/ : /^(\d+)\s*:/).exec(line) ?? [];
    if (opening === undefined || !markOrder(line, opening.length, mark)) {
      const example = `"3${isOlder ? "," : ": "}1,{2,4},3"`;
      throw report.error(`${shown(line)} is not a ballot, such as ${example}. Correct the line.`, index + 1);
    }
    builder.close(1, Number(count));
    total += Number(count);
  }
  if (voters !== undefined && total !== voters) {
    const mismatch = `the header promises ${counted(voters, "voter")}, but the ballots come from ${total}`;
    if (total < voters)
      throw report.error(`${mismatch}. The file seems cut short: copy it again, or correct the header.`, 0);
    report.assume("voter-count", `${mismatch}, and all of them count.`);
  }
  return builder.finish("PrefLib ballots");
}
