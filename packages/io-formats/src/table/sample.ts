// The first rows of a table, from which its delimiter and layout are judged.
import { InputError } from "@feedarc/graph-core";
import { isNumber, isWhole } from "../input/numbers.js";
import { Report } from "../input/report.js";
import type { Source } from "../input/source.js";
import { shown } from "../printable.js";
import { namesBothEnds, namingOf } from "./column-names.js";
import { hasPlainMark } from "./own-edge-list.js";
import { COMMA, PIPE, Rows, SEMICOLON, SPACE, TAB } from "./rows.js";

export interface Sample {
  delimiter: number;
  rows: string[][];
  /** The line of each row. */
  lines: number[];
  /** The most fields in any row, empty ones at its end included. */
  span: number;
  /** Whether the rows differ in that number. */
  isRagged?: boolean;
  /** The comments above the first row. */
  comments: string[];
  /** Whether these are all the rows. */
  complete: boolean;
  /** Set where the layout leaves no doubt whether the first row names the columns. */
  hasHeader?: boolean;
  /** Set for a labelled matrix that was found inside a pivot table. */
  isPivot?: boolean;
  /** The number of columns to the left of the table, where they are not empty. */
  margin?: number;
  /** Set for a matrix whose rows have the key that heads their column, and perhaps a name, in columns of their own. */
  keyColumns?: { key: number; name: number | undefined };
  /** Whether the first field of the last row is in quotes, as R's row names are. */
  startsQuoted?: boolean;
}

const SAMPLE_ROWS = 100;
const NAMED = new Map(Object.entries({ tab: TAB, "\\t": TAB, space: SPACE, comma: COMMA, semicolon: SEMICOLON }));
/** Excel's way to state the delimiter, on a first line of its own. */
const DELIMITER_LINE = /^"?sep=(.)"?[,;\t]*\r?$/im;

export function sampleWith(source: Source, delimiter: number, limit = SAMPLE_ROWS): Sample {
  const report = new Report("");
  const rows = new Rows(delimiter, report);
  const sample: Sample = { delimiter, rows: [], lines: [], span: 0, comments: [], complete: false };
  rows.onComment = (text) => {
    if (sample.rows.length === 0) sample.comments.push(text);
  };
  rows.onRow = () => {
    const row = rows.texts();
    if (report.line === 1 && /^sep=.?$/i.test(row[0])) return;
    sample.rows.push(row);
    sample.lines.push(report.line);
    sample.isRagged ||= sample.span > 0 && sample.span !== rows.count + rows.trailing;
    sample.span = Math.max(sample.span, rows.count + rows.trailing);
    sample.startsQuoted = rows.quoted[0];
    rows.stopped = sample.rows.length >= limit;
  };
  try {
    const rest = rows.scan(source.head, false);
    if (source.complete && !rows.stopped) rows.scan(rest, true);
    sample.complete = source.complete && !rows.stopped;
  } catch (error) {
    // The full read reports it, if this delimiter is the one chosen.
    if (!(error instanceof InputError)) throw error;
  }
  return sample;
}

/** The commonest number of fields; the larger one on a tie. */
export function usualWidth(rows: string[][]): number {
  const counts = new Map<number, number>();
  for (const { length } of rows) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** The number of columns to the left of the table. */
export const marginOf = ({ rows, margin }: Sample): number =>
  margin ?? Math.max(0, Math.min(...rows.map((row) => row.findIndex(Boolean))));

function fitness({ rows, isRagged }: Sample): number {
  const split = rows.filter((row) => row.length > 1);
  if (split.slice(0, 10).some(namesBothEnds)) return 2;
  // Rows such as `a,,` are as wide as the header above them.
  if (!isRagged && rows[0]?.length > 1) return Math.max(0.9, split.length / rows.length);
  return split.length / Math.max(1, rows.length);
}

/** Rows such as `1 2 0,5` and `a b {'x': 1, 'y': 2}` hold commas that separate nothing. */
const hasInnerCommas = ({ rows }: Sample): boolean =>
  rows.some((row) => row.length > 1 && /\s/.test(row[0])) &&
  rows.every((row) => row.length < 2 || /^\S+\s+\S+\s+(\{.*|-?\d+,\d+)$/.test(row.join()));

const SPACED_QUOTES = /(^|[ \t])"(?:[^"]|"")*"(?=\s|$)/gm;

/** Whether spaces separate the fields, and this delimiter is only part of some values. */
function isWithinValues(sample: Sample, spaced: Sample, start: string): boolean {
  if (sample.delimiter === TAB) return false;
  if (!start.replace(SPACED_QUOTES, "").includes(String.fromCharCode(sample.delimiter))) return true;
  if (sample.delimiter === COMMA && hasInnerCommas(sample)) return true;
  const [first = []] = spaced.rows;
  const hasDictionary = (row: string[]) =>
    /^\{['"]/.test(row[1] ?? "") && !row[0].includes(String.fromCharCode(sample.delimiter));
  if (spaced.rows.some(hasDictionary)) return true;
  const isEven = first.length > 2 && spaced.rows.every((row) => row.length === first.length);
  return isEven && sample.rows[0]?.length === 1 && !sample.rows.some(namesBothEnds);
}

export function takeSample(source: Source, chosen: string | undefined, report: Report): Sample {
  if (chosen === undefined && hasPlainMark(source.start)) return { ...sampleWith(source, SPACE), hasHeader: false };
  const stated = DELIMITER_LINE.exec(source.start.slice(0, 40));
  const named = chosen ?? (stated?.index === 0 ? stated[1] : undefined);
  if (named !== undefined) {
    const delimiter = NAMED.get(named) ?? (/^[\t !#-~]$/.test(named) ? named.charCodeAt(0) : undefined);
    if (delimiter !== undefined) return sampleWith(source, delimiter);
    throw report.error(`--delimiter takes one character, tab, space, comma or semicolon, not ${shown(named)}.`);
  }
  const spaced = sampleWith(source, SPACE);
  const isPlain = spaced.rows.every((row) => row.every((field) => /^[\d.eE+-]+$/.test(field)));
  if (isPlain && spaced.rows.length > 0 && !/^\t|\t\t/m.test(source.start)) return spaced;
  // A header that is set off by single spaces settles it, whatever the names below it hold.
  if (/^# source target( weight)?$/.test(spaced.comments.at(-1) ?? "")) return spaced;
  let best = spaced;
  let bestFitness = 0.49;
  for (const delimiter of [TAB, SEMICOLON, COMMA, PIPE]) {
    if (!source.start.includes(String.fromCharCode(delimiter))) continue;
    const sample = sampleWith(source, delimiter);
    if (isWithinValues(sample, spaced, source.start)) continue;
    // Tabs that only line the columns up leave empty fields between them.
    if (delimiter === TAB && isPadded(sample, spaced)) continue;
    const fit = fitness(sample);
    if (fit <= bestFitness * (best === spaced ? 1 : 1.01)) continue;
    best = sample;
    bestFitness = fit;
  }
  return best;
}

function isPadded(tabbed: Sample, spaced: Sample): boolean {
  const width = usualWidth(spaced.rows);
  if (width < 2 || spaced.rows.some((row) => row.length !== width)) return false;
  const hasGaps = tabbed.rows.some((row) => row[1] === "");
  const isMixed = tabbed.rows.some((row) => row.length < 2);
  const isSparseMatrix =
    tabbed.span > 3 && spaced.rows.every((row) => row.slice(1).every(isNumber)) && tabbed.rows[0][0] === "";
  return (hasGaps || isMixed) && !isSparseMatrix;
}

/** The sample without its first `count` rows. */
export const below = (sample: Sample, count: number): Sample => ({
  ...sample,
  rows: sample.rows.slice(count),
  lines: sample.lines.slice(count),
});

/** The sample with up to `limit` rows, from the same place in the file. */
export function extended(sample: Sample, source: Source, limit: number): Sample {
  const longer = sampleWith(source, sample.delimiter, limit);
  const known = longer.lines.indexOf(sample.lines[sample.lines.length - 1]) + 1;
  const { rows, lines } = below(longer, known);
  return { ...sample, rows: [...sample.rows, ...rows], lines: [...sample.lines, ...lines], complete: longer.complete };
}

/** The line from which rows are data. */
export const firstDataLine = ({ lines }: Sample, hasHeader: boolean): number =>
  hasHeader ? (lines[1] ?? (lines[0] ?? 0) + 1) : (lines[0] ?? 0);

const lastComment = ({ comments, delimiter }: Sample): string[] =>
  (comments.findLast((comment) => /[\p{L}\d]/u.test(comment)) ?? "")
    .replace(/^[#%/\s]+((columns|fields|format|header):\s*)?/i, "")
    .split(delimiter === SPACE ? /\s+/ : String.fromCharCode(delimiter));

/** SNAP and numpy put the column names in the last comment above the rows. This gives them if they name both ends. */
export function commentHeader(sample: Sample): string[] | undefined {
  const names = lastComment(sample).map((name) => name.trim());
  return namesBothEnds(names) ? names : undefined;
}

const isIdName = (name: string): boolean => /^((node|vertex)[ _]?)?(id|name|key|label|node|vertex)$/i.test(name);

/** The last comment's fields, if they are a name for each column, and the first row is data. */
export function commentNames(sample: Sample): string[] | undefined {
  const { rows, delimiter } = sample;
  const fields = lastComment(sample);
  const names = fields.map((name) => name.trim());
  const [first = [], ...body] = rows;
  if (names.length < 2 || names.length !== usualWidth(rows) || new Set(names).size < names.length) return undefined;
  const values = new Set(rows.flat());
  if (!names.every((name) => /^\p{L}.{0,40}$/u.test(name) && !values.has(name))) return undefined;
  const isTelling = (row: string[]) =>
    row.some(isIdName) || namesBothEnds(row) || namingOf(row[0], row[1] ?? "").naming === "pair";
  const namesNumbers = (name: string, column: number) =>
    !isNumber(name) && body.length > 0 && body.every((row) => isNumber(row[column] ?? ""));
  if (isTelling(first) || first.some(namesNumbers)) return undefined;
  // A sentence has a space after each comma.
  const isDelimited = delimiter === TAB || (delimiter !== SPACE && !fields.some((name) => /^\s/.test(name)));
  return isDelimited || isIdName(names[0]) || namingOf(names[0], names[1]).naming.match(/standard|pair|roles|twins/)
    ? names
    : undefined;
}

/** R's `write.table` names each row, and leaves that column out of the header. */
export function lacksIndexName({ rows: [header, ...body], startsQuoted }: Sample): boolean {
  if (body.length === 0 || header[0] === "" || usualWidth(body) !== header.length + 1) return false;
  const names = body.map((row) => row[0]);
  const [second, third] = [1, 2].map((column) => new Set(body.map((row) => row[column] ?? "")));
  const isWordy = ![...second].some(isNumber);
  const isUnique = new Set(names).size === names.length;
  if (!names.every(isWhole)) {
    // Arcs with a column that the header forgot have sources that come back as targets.
    return isUnique && !names.some((name) => second.has(name)) && [...second].some((name) => third.has(name));
  }
  const countsRows = [0, 1].some((first) => names.every((name, row) => name === `${first + row}`));
  return isWordy || countsRows || (isUnique && startsQuoted === true);
}
