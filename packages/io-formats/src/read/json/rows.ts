// A list of lists, which may be arcs, cycles or a matrix. Where it could be two of them, a notice names the flag.

import type { Notice } from "@feedarc/graph-core";
import { namesBothEnds } from "../../table/column-names.js";
import { addEntry } from "../lines.js";
import { readNodesAndLinks } from "./nodes-and-links.js";
import type { JsonShape } from "./shape.js";
import { isName, isObject, isScalar, isSourceFile, listOf, objectOf } from "./values.js";

const isRowList = (json: unknown): json is unknown[][] => Array.isArray(json) && json.every(Array.isArray);
const isWord = (value: unknown) => typeof value === "string" && Number.isNaN(Number(value));
const isEven = (rows: unknown[][]) => rows.every((row) => row.length === rows[0].length);
const isCell = (value: unknown) => value === null || typeof value === "number" || typeof value === "boolean";
const hasHeader = ([first = []]: unknown[][]) =>
  first.every(isWord) && !first.some(isSourceFile) && namesBothEnds(first.map(String));

/** Whether each row could be a cycle: names, none of them twice. */
const couldBeCycles = (rows: unknown[][]): boolean =>
  rows.length > 0 &&
  !hasHeader(rows) &&
  rows.every((row) => row.length > 0 && row.every(isWord) && new Set(row.slice(1)).size === row.length - 1);

/** Rows of one length are a table if two columns share names, and a third has names of its own. */
function isTable(rows: unknown[][]): boolean {
  if (!isEven(rows) || rows.length < 2 || rows.flat().every(isSourceFile)) return false;
  const ends = new Set(rows.flatMap((row) => row.slice(0, 2)));
  return rows.every((row) => !ends.has(row[2])) && ends.size < 2 * rows.length;
}

export const cycleList: JsonShape = {
  name: "a list of cycles (madge --circular)",
  format: "json-cycles",
  recognise(json, _, isNamed) {
    if (!isRowList(json) || !json.every((row) => row.every(isName))) return undefined;
    if (!isNamed && (!couldBeCycles(json) || json.every((row) => row.length === 2) || isTable(json))) return undefined;
    return (graph) => {
      const areFiles = json.flat().every(isSourceFile);
      if (!isNamed) {
        const other = areFiles ? "" : " If each starts with a source and a target, pass --format json-arcs.";
        graph.collector.report.assume(
          "listed-cycles",
          `read each inner list as a cycle. Arcs on no listed cycle are missing, so other cycles may remain.${other}`,
        );
      }
      const seen = new Set<string>();
      for (const row of json) {
        // Some tools close a cycle by naming its first node again.
        const cycle = (row.length > 1 && row[0] === row.at(-1) ? row.slice(1) : row).map(String);
        cycle.forEach((source, place) => {
          const target = cycle[(place + 1) % cycle.length];
          const arc = JSON.stringify([source, target]);
          if (!seen.has(arc)) graph.arc(source, target, areFiles ? [["kind", "static"]] : []);
          seen.add(arc);
        });
      }
    };
  },
};

export const matrix: JsonShape = {
  name: "a square matrix",
  format: "json-matrix",
  recognise(json, options, isNamed) {
    // pandas' orient `split` labels the rows and the columns.
    const { data = json, index, columns } = objectOf(json);
    if (!isRowList(data) || !data.every((row) => row.length === data.length && row.every(isCell))) return undefined;
    const isLabelled = data !== json;
    const numbers = data.map((_, place) => `${place + 1}`);
    const [sources, targets] = isLabelled
      ? [listOf(index).map(String), listOf(columns).map(String)]
      : [numbers, numbers];
    if (sources.length !== data.length || targets.length !== data.length) return undefined;
    const isLikely = isLabelled
      ? targets.some((id) => sources.includes(id)) &&
        (data.length > 3 || targets.some(isWord) || data.every((row, i) => !row[i]))
      : data.length > 3 || (data.length === 3 && data.every((row, i) => !row[i]));
    if (!isNamed && (!isLikely || options.sourceColumn !== undefined)) return undefined;
    return (graph) => {
      const { collector } = graph;
      if (!isNamed && !isLabelled && data.length <= 4)
        collector.report.guess("layout", "read the lists as a matrix. If each is an arc, pass --format json-arcs.");
      const [rowNodes, columnNodes] = [sources, targets].map((ids) => ids.map((id) => collector.nodes.of(id)));
      data.forEach((row, i) => {
        for (const [j, cell] of row.entries()) addEntry(collector, rowNodes[i], columnNodes[j], `${Number(cell)}`);
      });
    };
  },
};

/** What else the rows could be, if anything. */
function doubtAbout(rows: unknown[][]): Notice | undefined {
  if (rows.length === 3 && rows.every((row) => row.filter(Number.isFinite).length === 3)) {
    return {
      code: "layout",
      text: "read each inner list as source, target and weight. If it is a matrix, pass --format json-matrix.",
    };
  }
  if (!couldBeCycles(rows)) return undefined;
  const sources = new Set(rows.map(([source]) => source));
  const isChained = rows.some(([, target]) => sources.has(target));
  if (isChained && rows[0].length === 2 && !rows.flat().every(isSourceFile)) return undefined;
  return {
    code: "arcs-or-cycles",
    text: "read each inner list as one arc. If each is a cycle, as madge --circular lists them, pass --format json-cycles; --format json-arcs confirms arcs.",
  };
}

export const arcRows: JsonShape = {
  name: "a list of [source, target, weight]",
  format: "json-arcs",
  hasColumns: true,
  recognise(json, options, isNamed) {
    if (!isRowList(json)) return undefined;
    const isArc = (row: unknown[]) => row.length >= 2 && (row.length <= 3 || (row.length === 4 && isObject(row[3])));
    const isFlat = json.length > 0 && json[0].length > 1 && isEven(json) && json.every((row) => row.every(isScalar));
    if (!isFlat && !json.every(isArc)) return undefined;
    const isChosen = options.sourceColumn !== undefined || options.targetColumn !== undefined;
    return (graph) => {
      const doubt = isNamed || isChosen ? undefined : doubtAbout(json);
      if (doubt) graph.collector.report.guess(doubt.code, doubt.text);
      const header =
        isFlat && hasHeader(json) && !json.slice(1).some((row) => row.includes(json[0][0]) || row.includes(json[0][1]));
      if (!isFlat || !(header || isChosen || json[0].length > 3))
        return readNodesAndLinks({ nodes: [], links: json }, graph);
      const keys = json[0].map((name, column) => (header ? `${name}` : `${column + 1}`));
      const links = json.slice(+header).map((row) => Object.fromEntries(keys.map((key, column) => [key, row[column]])));
      readNodesAndLinks({ nodes: [], links }, graph);
    };
  },
};
