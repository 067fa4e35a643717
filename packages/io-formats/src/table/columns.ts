// Decides whether an edge list has a header, and which column holds what.
import type { Collector } from "../input/collector.js";
import { isNumber, isWhole } from "../input/numbers.js";
import { shown } from "../printable.js";
import { columnFor, namesBothEnds, plainName } from "./column-names.js";
import { SPACE } from "./rows.js";
import { commentHeader, type Sample, usualWidth } from "./sample.js";
import { marginOf } from "./shape.js";

/** Columns count from 0, and -1 means none. */
export interface Columns {
  header: string[] | undefined;
  source: number;
  target: number;
  weight: number;
  /** Gephi's column that says Directed or Undirected. */
  kind: number;
  /** The most fields that a row may have. */
  width: number;
}

const mostly = (texts: string[], test: (text: string) => boolean): boolean =>
  texts.length > 0 && texts.filter(test).length > texts.length / 2;
const valuesOf = (rows: string[][], column: number): string[] => rows.map((row) => row[column]).filter(Boolean);

function hasHeader(sample: Sample, margin: number, { options, report }: Collector): boolean {
  if (options.header !== undefined) return options.header;
  const [first, ...body] = sample.rows;
  const chosen = [options.sourceColumn, options.targetColumn, options.weight];
  if (chosen.some((name) => name && !isWhole(name) && first.some((cell) => plainName(cell) === plainName(name)))) {
    return true;
  }
  if (commentHeader(sample)?.length === first.length) return false;
  const ends = first.slice(margin, margin + 2);
  const later = new Set(body.flatMap((row) => row.slice(margin, margin + 2)));
  const recurs = ends.some((name) => later.has(name));
  const where = `${report.unit} ${sample.lines[0]} (${shown(first.slice(margin).join(" "))})`;
  const assume = () => {
    report.notice(`took ${where} as the header. If it is an arc, pass --no-header.`);
    return true;
  };
  if (namesBothEnds(first)) {
    if (!recurs || body.some((row) => row.join() === first.join())) return true;
    if (/^(source,target|from,to)$/i.test(ends.join())) return assume();
    report.notice(`read ${where} as an arc, since its names recur. If it is the header, pass --header.`);
    return false;
  }
  // pandas and R leave the column of row numbers without a name.
  if (
    first[margin] === "" &&
    first.length > margin + 2 &&
    body.every((row, i) => Number(row[margin]) === Number(body[0][margin]) + i)
  )
    return true;
  if (
    recurs ||
    ends.length < 2 ||
    (ends.some(isNumber) && !first.slice(margin + 2).some((name) => columnFor("weight", [name]) === 0))
  )
    return false;
  const namesNumbers = first.some((name, i) => name && !isNumber(name) && mostly(valuesOf(body, i), isNumber));
  const roles = (["source", "target", "weight"] as const).filter((role) => columnFor(role, first) >= 0);
  if (namesNumbers) return roles.length > 0 || assume();
  return (
    body.length > 0 && (roles.length > 1 || (roles.length > 0 && ends.every((name) => name.length > 1))) && assume()
  );
}

/** The first two columns that share names, as the sources and targets of a graph with cycles must. */
function linkedColumns(body: string[][], candidates: number[]): number[] | undefined {
  const values = candidates.slice(0, 30).map((column) => new Set(valuesOf(body, column)));
  for (const [i, names] of values.entries()) {
    const shares = (others: Set<string>) => [...others].some((name) => names.has(name) && (i === 0 || !isNumber(name)));
    const partner = values.findIndex(
      (others, j) => j > i && (j === 1 || ![...others].every(isNumber)) && shares(others),
    );
    if (partner >= 0) return [candidates[i], candidates[partner]];
  }
  return undefined;
}

export function chooseColumns(sample: Sample, collector: Collector): Columns {
  const { options, report, weights } = collector;
  const margin = marginOf(sample);
  const header = hasHeader(sample, margin, collector) ? sample.rows[0] : undefined;
  const body = sample.rows.slice(header ? 1 : 0);
  const usual = usualWidth(body);
  const commented = commentHeader(sample);
  let names = header ?? (commented?.length === usual ? commented : []);
  // R leaves the column of row numbers out of the header.
  if (header && usual === header.length + 1 && body.every((row, i) => row[0] === `${i + 1}`)) names = ["", ...header];
  const span = Math.max(names.length, ...body.map((row) => row.length));
  const all = Array.from({ length: span }, (_, column) => column).slice(margin);
  const nameOf = (column: number) => (names[column] ? shown(names[column]) : `column ${column + 1}`);

  const find = (flag: string, wanted: string): number => {
    const exact = names.indexOf(wanted);
    const named = exact >= 0 ? exact : names.findIndex((name) => name && plainName(name) === plainName(wanted));
    if (named >= 0) return named;
    if (isWhole(wanted) && Number(wanted) >= 1 && Number(wanted) <= span) return Number(wanted) - 1;
    const choices = names.length > 0 ? `one of ${all.map(nameOf).join(", ")}, or ` : "";
    throw report.error(`there is no column ${shown(wanted)}. Give ${flag} ${choices}a number from 1 to ${span}.`, 0);
  };

  const byName = (role: "source" | "target" | "weight") => columnFor(role, names);
  const isIndex = (column: number) => header && span - margin > 2 && /^(|id|index|#|no|nr)$/i.test(names[column] ?? "");
  const hasBoth = byName("source") >= 0 && byName("target") >= 0;
  let source = options.sourceColumn ? find("--source-column", options.sourceColumn) : hasBoth ? byName("source") : -1;
  let target = options.targetColumn ? find("--target-column", options.targetColumn) : hasBoth ? byName("target") : -1;
  if (source === target && !options.sourceColumn) source = -1;
  else if (source === target && !options.targetColumn) target = -1;
  const isFree = (column: number) => column !== source && column !== target && !(column === margin && isIndex(column));
  const guessed = source < 0 || target < 0;
  const canBeEnd = (column: number) => isFree(column) && (span - margin < 3 || column !== byName("weight"));
  if (source < 0 && target < 0 && header) [source, target] = linkedColumns(body, all.filter(canBeEnd)) ?? [-1, -1];
  if (source < 0) source = all.find(canBeEnd) ?? margin;
  if (target < 0) target = all.find(canBeEnd) ?? source + 1;
  if (source === target) throw report.error("--source-column and --target-column name the same column.", 0);

  const others = all.filter(isFree);
  const isDictionary = (column: number) => !header && mostly(valuesOf(body, column), (text) => text.startsWith("{"));
  const numeric = others.filter((column) => mostly(valuesOf(body, column), isNumber));
  const unexplained = others.filter((column) => column !== byName("weight") && (header || !numeric.includes(column)));
  if (guessed && unexplained.length > 0 && !isDictionary(others[0])) {
    report.notice(
      `read arcs from ${nameOf(source)} to ${nameOf(target)}. --source-column and --target-column choose others.`,
    );
  }

  let weight = others.includes(byName("weight")) ? byName("weight") : names.length > 0 ? -1 : (others[0] ?? -1);
  if (isDictionary(others[0])) weight = others[0];
  else if (options.weight !== undefined) weight = find("--weight", options.weight);
  else if (numeric.includes(weight)) weights.offer = "--weighted";
  else if (weight >= 0 && !weights.required) weight = -1;
  else if (weight < 0 && numeric.length > 0) {
    weights.offer = `--weight ${names[numeric[0]] ? shown(names[numeric[0]]) : numeric[0] + 1}`;
    if (weights.required && numeric.length === 1) {
      weight = numeric[0];
      report.notice(`took the weights from ${nameOf(weight)}. --weight chooses another column.`);
    }
  }
  if (weights.required && weight < 0 && others.length > 0 && body.length > 0) {
    throw report.error(`no column is named weight. Choose one of ${others.map(nameOf).join(", ")} with --weight.`, 0);
  }

  const kind = others.find((column) => mostly(valuesOf(body, column), (text) => /^(un)?directed$/i.test(text))) ?? -1;
  // Without a header, a row with more words than the others is likely a name with a space or a delimiter in it.
  const isRegular = (column: number) =>
    numeric.includes(column) ||
    (sample.delimiter === SPACE ? body.every((row) => row.length > column) : column < usual);
  const extra = sample.delimiter === SPACE || !header ? others.filter(isRegular) : [];
  const width = header && sample.delimiter !== SPACE ? names.length : Math.max(source, target, ...extra) + 1;
  return {
    header,
    source,
    target,
    weight,
    kind,
    width: Math.max(width, names.length, source + 1, target + 1, weight + 1),
  };
}
