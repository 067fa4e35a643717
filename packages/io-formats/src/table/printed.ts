// Tables as database shells print them, and Markdown's. They are rewritten with tabs, each row on its old line.
import type { Report } from "../input/report.js";
import { counted, shown } from "../printable.js";
import { tabbedLine } from "../write/csv.js";
import { ROW_COUNT } from "./rows.js";

/** How far down a rule may stand, below prompts, the query, a title or some prose. */
const OPENING_LINES = 40;

const BAR = /(?<!\\)[|│┃║┆]/;
const CROSSED_RULE = /^(?=.*[-=─━═])(?=.*[|+┌-╋║-╬])[\s|+:=\-─-╿]{3,}$/;
const SPACED_RULE = /^ *-+( +-+)+ *$/;
/** sqlcmd with a separator of the user's. */
const SEPARATED_RULE = /^-+([,;\t])-+(\1-+)*\s*$/;
const FRAME_TOP = /^\s*[+┌┏╔╒╓╭]/;
const FOOTER = /^[│\s]*(\d+) rows?\b(?: in set| selected|\s*\(|\s{2}|\s*│?\s*$)/;
const CHATTER = /^\s*($|```|Time: |Run Time|Completion time|Bye$|\S+[>#]\s*$|D\s*$)/;
const RECORDS = /^\s*(?:[-+─┌]+\[ RECORD 1 \]|\*+ 1\. row \*+|( *\w+ = ).*\n(?: *\w+ = .*\n)+\r?\n\1)/;

const isCrossed = (line: string): boolean => CROSSED_RULE.test(line);

interface Layout {
  /** The first line of the table, and the rule under its header or -1. */
  first: number;
  rule: number;
  isFramed: boolean;
  isRule(line: string): boolean;
  /** Undefined for a line that is no row. */
  split(line: string): string[] | undefined;
}

/** Markdown's code and bold marks are not part of a name. */
const bare = (cell: string): string => cell.replaceAll("\\|", "|").replace(/^(`|\*\*)([^`]+)\1$/, "$2");

function barred(lines: string[], at: number): Layout | undefined {
  const isFramed = FRAME_TOP.test(lines[at]) && !BAR.test(lines[at - 1] ?? "");
  const first = isFramed ? at + 1 : at - 1;
  if (!BAR.test(lines[first] ?? "")) return undefined;
  // duckdb has a line of types below the names. A frame with nothing below its second rule has no header.
  const rule = [first + 1, first + 2].find((line) => isCrossed(lines[line] ?? "")) ?? -1;
  const hasHeader = !isFramed || BAR.test(lines[rule + 1] ?? "") || isCrossed(lines[rule + 1] ?? "");
  const hasEdges = BAR.test(lines[first].trimStart()[0]) && !/^\s*-+\+/.test(lines[at]);
  // A shell sets its bars off with spaces, and leaves a bar inside a value as it is.
  const isPadded = lines[at].includes("+") && lines[first].includes(" | ");
  const split = (line: string) => {
    if (!BAR.test(line)) return undefined;
    const cells = line.split(isPadded ? /(?<=^|\s)\|(?=\s|$)/ : BAR);
    if (hasEdges && cells[0].trim() === "") cells.shift();
    return cells.map((cell) => bare(cell.trim()));
  };
  return { first, rule: hasHeader ? rule : -1, isFramed, isRule: isCrossed, split };
}

/** The dashes show where each column starts, unless the padding was left out. */
function dashed(lines: string[], at: number): Layout {
  const separator = SEPARATED_RULE.exec(lines[at])?.[1];
  const starts = [...lines[at].matchAll(/-+/g)].map(({ index }) => index);
  const split = (line: string) => {
    if (line.trim() === "") return undefined;
    const characters = [...line];
    const isAligned = starts.slice(1).every((start) => (characters[start - 1] ?? " ") === (separator ?? " "));
    if (isAligned)
      return starts.map((start, i) =>
        characters
          .slice(i && start, starts[i + 1] ? starts[i + 1] - 1 : undefined)
          .join("")
          .trim(),
      );
    const cells = line.trim().split(separator ?? /\s{2,}/);
    return (separator || cells.length === starts.length ? cells : line.trim().split(/\s+/)).map((cell) => cell.trim());
  };
  const words = (line: string) => (line.trim() === "" ? undefined : line.trim().split(/\s+/));
  const fitsWords = lines
    .slice(at + 1, at + 100)
    .every((line) => ROW_COUNT.test(line.trim()) || (words(line)?.length ?? starts.length) === starts.length);
  const isWords = !separator && fitsWords;
  return {
    first: at - 1,
    rule: at,
    isFramed: false,
    isRule: (line) => line === lines[at],
    split: isWords ? words : split,
  };
}

function layoutOf(lines: string[]): Layout | undefined {
  for (const [at, line] of lines.slice(0, OPENING_LINES).entries()) {
    if (isCrossed(line)) return barred(lines, at);
    if (!SPACED_RULE.test(line) && !SEPARATED_RULE.test(line)) continue;
    // A row of a matrix can be dashes alone too, but one for each cell and below numbers.
    const above = lines[at - 1] ?? "";
    const isHeader = /\p{L}/u.test(above) && !/^\s*[#%]/.test(above) && (at === 1 || line.includes("--"));
    return isHeader ? dashed(lines, at) : undefined;
  }
  return undefined;
}

/** Refuses the forms that have a line for each value. */
export function isPrinted(start: string, report: Report): boolean {
  if (RECORDS.test(start)) {
    throw report.error("this lists each value on a line of its own. Print the query as a table or as CSV.", 0);
  }
  return layoutOf(start.split(/\r\n?|\n/, OPENING_LINES + 3)) !== undefined;
}

function checkFooter(footer: string, rowCount: number, report: Report): void {
  if (/\d+ shown\)/.test(footer)) {
    throw report.error("duckdb left out part of this table. Run it with -csv, which prints all of it.");
  }
  const printed = Number((ROW_COUNT.exec(footer) ?? FOOTER.exec(footer))?.[1]);
  if (printed === rowCount) return;
  const cause = printed < rowCount ? "A value may run over several lines" : "Rows are missing";
  throw report.error(
    `this counts ${counted(printed, "row")}, but the table has ${rowCount}. ${cause}: export it as CSV.`,
  );
}

/** The first table in the text. */
export function printedAsRows(text: string, report: Report): { text: string; hasHeader: boolean | undefined } {
  const lines = text.split("\n");
  const layout = layoutOf(lines);
  if (!layout) return { text, hasHeader: undefined };
  const { first, rule, isFramed } = layout;
  const isFooter = (line: string) => ROW_COUNT.test(line.trim()) || FOOTER.test(line);
  const rows = lines.slice(0, first).map(() => "");
  const width = (layout.split(lines[first]) ?? []).findLastIndex(Boolean) + 1;
  let rowCount = 0;
  let at = first;
  for (; at < lines.length && !isFooter(lines[at]); at++) {
    report.line = at + 1;
    const isRepeatedHeader = rule >= 0 && at > rule && lines[at] === lines[first] && layout.isRule(lines[at + 1] ?? "");
    const isSkipped = layout.isRule(lines[at]) || (at > first && at < rule) || isRepeatedHeader;
    const cells = isSkipped ? [] : layout.split(lines[at]);
    // sqlcmd can repeat its header after a blank line.
    if (!cells && !(lines[at] === "" && lines[at + 1] === lines[first] && !BAR.test(lines[first]))) break;
    if (cells?.slice(width).some(Boolean) && rule >= 0) {
      throw report.error(
        `${shown(lines[at].trim())} has more values than the header has names. Export the table as CSV.`,
      );
    }
    if (lines[at].includes("│") && cells?.some((cell) => cell.endsWith("…"))) {
      throw report.error("a value here was shortened to fit the screen. Export the table as CSV.");
    }
    if (cells?.length && at > rule) rowCount++;
    rows.push(tabbedLine((cells ?? []).map((cell) => (cell === "NULL" ? "" : cell))));
  }
  if (isFramed && !layout.isRule(lines[at - 1])) throw report.cutShort("the table's frame is not closed");
  const rest = lines
    .slice(at)
    .map((line, i) => ({ line, number: at + i + 1 }))
    .filter(({ line }) => !CHATTER.test(line) && !layout.isRule(line));
  if (rest.length > 0 && isFooter(rest[0].line)) {
    report.line = rest[0].number;
    checkFooter(rest.shift()?.line.trim() ?? "", rowCount, report);
  }
  const above = lines.slice(0, first).map((line, i) => ({ line, number: i + 1 }));
  const outside = [...above.filter(({ line }) => !CHATTER.test(line) && !layout.isRule(line)), ...rest];
  // Prose and prompts are no loss, but a line that splits as the table's do may be a row.
  const isRow = ({ line, number }: (typeof rest)[number]) =>
    BAR.test(lines[first])
      ? (layout.split(line)?.length ?? 0) > 1 && (number > first || /^\s*[|│]/.test(line))
      : number > first;
  const examplesOf = (some: typeof rest) =>
    some.slice(0, 2).map(({ line, number }) => `line ${number}: ${shown(line.trim())}`);
  const [lost, prose] = [outside.filter(isRow), outside.filter((each) => !isRow(each))];
  report.unread(
    "further-rows",
    "line(s) outside the first table, which is all that is read",
    examplesOf(lost),
    lost.length,
  );
  report.quiet.leaveOut("around-table", "line(s) of text around the table", examplesOf(prose), prose.length);
  report.line = 0;
  return { text: rows.join("\n"), hasHeader: rule >= 0 || undefined };
}
