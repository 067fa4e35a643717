import type { ReadFormat } from "../formats.js";
import type { Collector } from "../input/collector.js";
import { type Source, wholeText } from "../input/source.js";
import { shown } from "../printable.js";
import { arrowsAsRows, hasArrows } from "./arrows.js";
import { namesBothEnds } from "./column-names.js";
import { noteBallots } from "./contests.js";
import { readEdgeList } from "./edge-list.js";
import { isLineOfPairs, isMultiline, readLineOfPairs, readLists, readMultiline } from "./lists.js";
import { readMatrix } from "./matrix.js";
import { sampleText, sourceOfText } from "./open.js";
import { hasPlainMark } from "./own-edge-list.js";
import { COMMA, SEMICOLON, SPACE, TAB } from "./rows.js";
import { commentHeader, type Sample, sampleWith } from "./sample.js";
import { isSif, type Shape, shapeOf, withoutTitle } from "./shape.js";
import { strayMatrixCause } from "./stray-matrix.js";

export { sourceOfText };

/** Names such as `1,2-diol` split unevenly at their commas, and into three at the spaces. */
const isSpacedSif = (byCommas: Sample, spaced: Sample): boolean =>
  byCommas.rows.some((row) => row.length !== byCommas.rows[0].length) &&
  spaced.rows.every((row) => row.length === 3) &&
  isSif(spaced);

/** Refuses notations that would split into fields, but into the wrong ones. */
function checkNotation(sample: Sample, collector: Collector): void {
  const { rows, lines } = sample;
  if (rows.length === 0 || commentHeader(sample)) return;
  const refuse = (what: string) =>
    collector.report.error(`${what}. Write a source and then a target on each line.`, lines[0]);
  if (rows.every((row) => row[1] === "--")) collector.requireAsDirected("its edges are written a -- b");
  if (rows.some((row) => /^(<--?|<=|←|<->)$/.test(row[1]))) throw refuse("arrows that point left are not read");
  if (rows.every((row) => /^[[(][^\])]*$/.test(row[0]))) throw refuse("pairs in brackets are not read");
}

/** Reads anything made of rows and fields. Returns the format that it turned out to be. */
export async function readTable(
  text: Source,
  collector: Collector,
  known: Shape | undefined,
  delimiter = collector.options.delimiter,
): Promise<ReadFormat> {
  const { options, report } = collector;
  let { source: input, sample } = await sampleText(text, delimiter, report);
  const splitText = { start: text.start, isHeaded: false, hasArrows: false };
  if (!hasPlainMark(text.start)) collector.splitText = splitText;
  let shape = known ?? (options.sourceColumn || options.targetColumn ? "edgelist" : undefined);
  const isOpen = delimiter === undefined && sample.hasHeader === undefined;
  if (sample.hasHeader !== false) noteBallots(sample, report);
  if (isOpen && (shape ?? "edgelist") === "edgelist" && !commentHeader(sample) && hasArrows(sample)) {
    const arrows = arrowsAsRows(await wholeText(input, report), report);
    input = await sourceOfText(arrows.text, collector);
    splitText.hasArrows = true;
    // A cycle that closes shows where its names start and end.
    if (arrows.areCycles) collector.splitText = undefined;
    sample = sampleWith(input, TAB);
    shape = "edgelist";
    const hasMore = (name = "") => /[\s,]/.test(name);
    const crowded = sample.rows.find((row) => hasMore(row[1]));
    if (crowded && !sample.rows.some((row) => hasMore(row[0])) && /,|\s[\d[:(]/.test(crowded[1])) {
      throw report.error(
        `${shown(crowded[1])} after an arrow is more than one name. Write columns: source, target, weight.`,
      );
    }
  } else if (isOpen && shape === "sif") {
    // Cytoscape's rule: with a tab anywhere, names may hold spaces. Commas are part of the names either way.
    const separated = sampleWith(input, input.head.includes(TAB) ? TAB : SPACE);
    if (separated.delimiter === TAB || separated.rows.some((row) => row.length > 2)) sample = separated;
  } else if (isOpen && !shape && sample.delimiter === COMMA && isSpacedSif(sample, sampleWith(input, SPACE))) {
    sample = sampleWith(input, SPACE);
  } else if (isOpen && sample.delimiter === COMMA && sample.rows.every(([head]) => /^\S+:( |$)/.test(head))) {
    if (sample.rows.every((row) => !/^\S+:( |$)/.test(row[1] ?? ""))) sample = sampleWith(input, SPACE);
  }
  if (sample.hasHeader === undefined && (shape ?? "adjlist") === "adjlist" && isMultiline(sample)) {
    await readMultiline(input, sample, collector);
    return "adjlist";
  }
  if (isOpen && !shape && isLineOfPairs(sample)) {
    readLineOfPairs(sample, collector);
    return "edgelist";
  }
  const isList = shape === "adjlist" || shape === "sif";
  const table = isList || options.header === false ? sample : withoutTitle(sample, shape !== "edgelist", report);
  if (!known && table.hasHeader === undefined) checkNotation(table, collector);
  shape ??= shapeOf(table, options.header, report);
  if (!known && shape === "edgelist" && table.rows[0]?.includes("Row Labels")) {
    throw report.error(
      "this pivot table nests its labels in one column. Show it in tabular form with all labels repeated, or move the targets to its columns.",
    );
  }
  const isGuessed = !known && !options.sourceColumn && !options.targetColumn && options.header !== false;
  const stray = isGuessed && (shape === "edgelist" || shape === "sif") && strayMatrixCause(table);
  if (stray) throw report.error(stray, 0);
  const [first = []] = table.rows;
  const isHeaded =
    shape === "matrix" || table.hasHeader || namesBothEnds(first) || commentHeader(table)?.length === first.length;
  splitText.isHeaded = isHeaded && (table.delimiter !== SPACE || first.length < 4) && !splitText.hasArrows;
  if (shape === "matrix") await readMatrix(input, table, collector);
  else if (shape === "edgelist") await readEdgeList(input, table, collector);
  else await readLists(input, sample, collector, shape === "sif" ? 2 : 1);
  if (shape !== "edgelist") return shape;
  return sample.delimiter === COMMA || sample.delimiter === SEMICOLON
    ? "csv"
    : sample.delimiter === TAB
      ? "tsv"
      : shape;
}
