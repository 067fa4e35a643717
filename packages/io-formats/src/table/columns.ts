// Decides which column of an edge list holds what.
import type { Collector } from "../input/collector.js";
import { isNumber, parseNumber } from "../input/numbers.js";
import { shown } from "../printable.js";
import { columnFor, isIndexName, namesBothEnds, plainName } from "./column-names.js";
import { countsRows, mostly, profileOf, valuesOf } from "./column-profile.js";
import { noteGames } from "./contests.js";
import { chooseEnds, columnName, findColumn } from "./ends.js";
import { hasHeader } from "./header.js";
import type { Ends } from "./readings.js";
import { type References, referencesOf } from "./references.js";
import { SPACE } from "./rows.js";
import { commentHeader, commentNames, lacksIndexName, marginOf, type Sample, usualWidth } from "./sample.js";

/** Columns count from 0, and -1 means none. */
export interface Columns extends Ends {
  /** The row that names the columns, as the file has it. */
  header: string[] | undefined;
  /** Empty if nothing names the columns. */
  names: string[];
  /** The columns in use that hold neither end. */
  others: number[];
  weight: number;
  /** Gephi's column that says Directed or Undirected. */
  kind: number;
  /** Where networkx's dictionary of attributes starts. It runs to the end of the row. */
  dictionary: number;
  references: References | undefined;
  /** The most fields that a row may have. */
  width: number;
}

export const TWO_COLUMNS: Columns = {
  header: undefined,
  names: [],
  others: [],
  source: 0,
  target: 1,
  weight: -1,
  kind: -1,
  dictionary: -1,
  references: undefined,
  width: 2,
};

function chooseWeight(
  names: string[],
  body: string[][],
  others: number[],
  offered: number[],
  collector: Collector,
): number {
  const { options, report, weights } = collector;
  if (options.weight !== undefined) {
    const span = Math.max(names.length, ...body.map((row) => row.length));
    return findColumn(names, span, "--weight", options.weight, collector);
  }
  const named = columnFor("weight", names);
  const own = names.length === 0 ? (others.find((column) => column > 1) ?? -1) : others.includes(named) ? named : -1;
  if (offered.includes(own)) weights.offer = "--weighted";
  const rival = offered.find((column) => column !== own && columnFor("weight", [names[column] ?? ""]) === 0);
  if (own >= 0 && rival !== undefined && weights.required && plainName(names[own]) !== "weight") {
    const choice = `${columnName(names, own)}, not ${columnName(names, rival)}`;
    report.assume("weight-column", `took the weights from ${choice}. --weight chooses another column.`);
  }
  if (own >= 0) return weights.required || offered.includes(own) ? own : -1;
  const amount = offered.find(
    (column) => profileOf(body, column).kind !== "year" && !/_id$|^id$/i.test(names[column] ?? ""),
  );
  if (amount !== undefined) weights.offer = `--weight ${names[amount] ? shown(names[amount]) : amount + 1}`;
  if (!weights.required || others.length === 0 || body.length === 0) return -1;
  if (offered.length === 1) {
    report.assume(
      "weight-column",
      `took the weights from ${columnName(names, offered[0])}. --weight chooses another column.`,
    );
    return offered[0];
  }
  const choices = others.map((column) => columnName(names, column)).join(", ");
  throw report.error(`no column is named weight. Choose one of ${choices} with --weight.`, 0);
}

/** A matrix that was stacked into rows lists every pair of nodes, with a zero where there is no arc. */
function noteZeros(name: string, zeros: string[][], { source, target }: Ends, { report, weights }: Collector): void {
  const isGrid = zeros.filter((row) => row[source] === row[target]).length > 1;
  if (!isGrid && (weights.required || zeros.length === 0 || columnFor("weight", [name]) < 0)) return;
  report.assume(
    "zero-weights",
    `rows with 0 in ${shown(name)} count as arcs too. To leave them out, pass --where ${shown(`${name}>0`)}.`,
  );
}

/** Among numbers alone, the row's number cannot be told from a source. */
function noteRowNumbers(body: string[][], { source }: Ends, { options, report }: Collector): void {
  if (options.sourceColumn || body.length < 3 || !body.every((row) => row.length > 2 && row.every(isNumber))) return;
  if (!countsRows(profileOf(body, source))) return;
  const message =
    "read arcs from column 1 to column 2. If column 1 numbers the rows, pass --source-column 2 --target-column 3.";
  report.guess("row-numbers", message);
}

/** Any two columns of a matrix that was not recognised would pass for the ends of arcs. */
function refuseNumberedColumns(header: string[], { options, report }: Collector): void {
  const isOpen = options.format === undefined && options.sourceColumn === undefined && !namesBothEnds(header);
  if (!isOpen || !/\p{L}.*\t1\t2\t3(\t|$)/u.test(header.join("\t")) || header.includes("0")) return;
  throw report.error(
    "its columns are numbered as a matrix's are, but its rows do not match them. Leave one column of names and a row for " +
      "each number, and remove the rest. For a list of arcs, name the columns with --source-column and --target-column.",
    0,
  );
}

/** `moreRows` gives a longer sample, in which the ends of a large graph have a chance to meet. */
export function chooseColumns(sample: Sample, moreRows: () => Sample, collector: Collector): Columns {
  const margin = marginOf(sample);
  const [first] = sample.rows;
  const isEvident =
    first.every(isNumber) || (sample.span === 2 && (sample.delimiter === SPACE || namesBothEnds(first)));
  const longer = isEvident || sample.complete ? sample : moreRows();
  const header = hasHeader(longer, margin, collector) ? sample.rows[0] : undefined;
  if (header) refuseNumberedColumns(header, collector);
  const body = sample.rows.slice(header ? 1 : 0);
  const usual = usualWidth(body);
  const commented = commentHeader(sample) ?? commentNames(sample);
  let names = header ?? (commented?.length === usual ? commented : []);
  if (header && lacksIndexName(sample)) names = ["", ...header];

  const dictionary = !header && mostly(valuesOf(body, 2), (text) => /^\{(\}$|['"])/.test(text)) ? 2 : -1;
  const evidence = dictionary < 0 ? longer.rows.slice(header ? 1 : 0) : body.map((row) => row.slice(0, dictionary));
  const ends = chooseEnds(names, evidence, collector);
  if (dictionary >= 0) return { ...TWO_COLUMNS, ...ends, dictionary, width: Number.POSITIVE_INFINITY };
  const { source, target } = ends;

  const span = Math.max(names.length, ...body.map((row) => row.length));
  const others = Array.from({ length: span }, (_, column) => column).filter(
    (column) => column >= margin && column !== source && column !== target,
  );
  const numeric = others.filter((column) => mostly(valuesOf(body, column), isNumber));
  const isIndex = (column: number) =>
    column < Math.min(source, target) && (!names[column] || isIndexName(names[column]) || /^id$/i.test(names[column]));
  const isGames = noteGames(names, body, ends, collector.report);
  const offered = numeric.filter((column) => !isIndex(column));
  const weight = chooseWeight(
    names,
    body,
    others.filter((column) => !isIndex(column)),
    offered,
    collector,
  );
  // A side's score is no weight of the arc.
  if (isGames && collector.weights.offer !== "--weighted") collector.weights.offer = undefined;
  const counts = weight >= 0 ? weight : offered.length === 1 ? offered[0] : -1;
  if (names[counts])
    noteZeros(
      names[counts],
      body.filter((row) => parseNumber(row[counts] ?? "") === 0),
      ends,
      collector,
    );
  if (names.length === 0) noteRowNumbers(body, ends, collector);

  const kind = others.find((column) => mostly(valuesOf(body, column), (text) => /^(un)?directed$/i.test(text))) ?? -1;
  // A row with more words than the header, or than the other rows, is likely a name with a space or a delimiter in it.
  const isSpaced = sample.delimiter === SPACE;
  const isEven = (column: number) => (isSpaced ? body.every((row) => row.length > column) : column < usual);
  const unnamed = others.filter((column) => column >= names.length);
  const isRegular = header
    ? () => isSpaced && unnamed.every((column) => numeric.includes(column)) && numeric.length === others.length
    : (column: number) => numeric.includes(column) || isEven(column);
  const width = Math.max(names.length - 1, source, target, weight, ...unnamed.filter(isRegular)) + 1;
  if (header && width > names.length) {
    const message = `its rows have more fields than the header has names. If they start with a row number, pass --source-column 2 --target-column 3.`;
    collector.report.guess("row-numbers", message);
  }
  return {
    header,
    names,
    others: others.filter((column) => column < width),
    source,
    target,
    weight,
    kind,
    dictionary,
    references: referencesOf(names, evidence, ends, collector.report),
    width,
  };
}
