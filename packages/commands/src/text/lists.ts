// Lists of arcs, for summaries and as tables.

import type { ArcImportance, ExplainedArc } from "@feedarc/analysis/node";
import type { Graph, ResultArc } from "@feedarc/graph-core";
import type { Cell } from "@feedarc/io-formats";
import { formatArc, formatArcDetails, LONGEST_NAME } from "./arcs.js";
import { formatNumber, shortName } from "./numbers.js";
import { formatTable, type Table } from "./table.js";

export const formatPath = (names: readonly string[]): string =>
  names.map((name) => shortName(name, LONGEST_NAME)).join(" -> ");

export const andMore = (count: number): string =>
  count > 0 ? `… and ${formatNumber(count)} more; --top, --csv or --json gives them all\n` : "";

/** Each arc on a line, with its cycle below it if one was found. */
export function formatCycles(graph: Graph, arcs: readonly ExplainedArc[], limit: number): string {
  const entries = arcs.slice(0, limit).map((arc) => {
    const line = `  ${formatArc(graph, arc.index)}${formatArcDetails(graph, arc)}\n`;
    const names = arc.cycleLabels ?? arc.cycle;
    if (names.length > 0) return `${line}      cycle: ${formatPath([...names, names[0]])}\n`;
    return arc.pinned ? `${line}      pinned by --first or --last\n` : line;
  });
  return entries.join("") + andMore(arcs.length - limit);
}

/** A table of arcs: their ends and weight, the `own` columns, and then what the input holds on each. */
export function arcTable<Arc extends ResultArc>(
  arcs: readonly Arc[],
  own: string[],
  cellsOf: (arc: Arc) => Cell[],
): Table {
  const header = ["index", "source", "target", "weight", ...own];
  if (arcs[0]?.original) header.push("original_source", "original_target");
  const names = new Set<string>();
  for (const { attributes } of arcs) if (attributes) for (const name of Object.keys(attributes)) names.add(name);
  const carried = [...names].filter((name) => name !== "weight");
  const rows = arcs.map((arc) => {
    const { index, source, target, weight, original, attributes = {} } = arc;
    const originalEnds = original ? [original.source, original.target] : [];
    const values = carried.map((name) => (Object.hasOwn(attributes, name) ? attributes[name] : ""));
    return [index, source, target, weight, ...cellsOf(arc), ...originalEnds, ...values];
  });
  return { header: [...header, ...carried.map((name) => (header.includes(name) ? `${name}_original` : name))], rows };
}

export const cycleTable = (arcs: readonly ExplainedArc[]): Table =>
  arcTable(arcs, ["cycleLength", "cycle"], ({ cycle, source }) =>
    cycle.length > 0 ? [cycle.length, [...cycle, source].join(" -> ")] : ["", ""],
  );

export const probabilityTable = (arcs: readonly ArcImportance[]): Table =>
  arcTable(arcs, ["probability"], ({ probability }) => [probability]);

/** The first arcs by their display names. */
export function formatProbabilities(graph: Graph, arcs: readonly ArcImportance[], limit: number): string {
  if (arcs.length === 0 || limit === 0) return "";
  const rows = arcs
    .slice(0, limit)
    .map((arc) => [arc.probability.toFixed(3), formatArc(graph, arc.index) + formatArcDetails(graph, arc)]);
  return `\n${formatTable({ header: ["probability", "arc"], rows })}${andMore(arcs.length - limit)}`;
}
