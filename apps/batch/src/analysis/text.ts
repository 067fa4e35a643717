// The pieces of the analysis commands' summaries and tables.
import type { ArcImportance, ExplainedArc } from "@feedarc/analysis";
import { counted, formatNumber, formatTable, shortName, type Table } from "@feedarc/cli-kit";
import { type Graph, labelOf } from "@feedarc/graph-core";

/** Names are what a reader must find in their project, so only absurd ones are cut. */
const LONGEST_NAME = 200;

export const graphFact = ({ nodeCount, arcCount, weights }: Graph): [string, string] => [
  "Graph",
  `${counted(nodeCount, "node")}, ${counted(arcCount, "arc")}${weights ? ", weighted" : ""}`,
];

export const formatMean = (mean: number, std: number): string => `${formatNumber(mean, 5)} ± ${formatNumber(std, 3)}`;

export function describeSearch(options: { method: string; effort: string; timeLimit?: number; seed: number }): string {
  const { method, effort, timeLimit, seed } = options;
  return `${method}, ${timeLimit === undefined ? `${effort} effort` : `${timeLimit} s each`}, seed ${seed}`;
}

export const formatPath = (names: readonly string[]): string =>
  names.map((name) => shortName(name, LONGEST_NAME)).join(" -> ");

export const andMore = (count: number): string =>
  count > 0 ? `… and ${formatNumber(count)} more; --top, --csv or --json gives them all\n` : "";

/** Each arc on a line, with its cycle below it. */
export function formatCycles(graph: Graph, arcs: readonly ExplainedArc[], limit: number): string {
  const entries = arcs.slice(0, limit).map(({ cycle, cycleLabels = cycle, weight }) => {
    const closed = [...cycleLabels, cycleLabels[0]];
    const weighing = graph.weights ? `  (weight ${formatNumber(weight)})` : "";
    return `  ${formatPath(closed.slice(0, 2))}${weighing}\n      cycle: ${formatPath(closed)}\n`;
  });
  return entries.join("") + andMore(arcs.length - limit);
}

export const cycleTable = (arcs: readonly ExplainedArc[]): Table => ({
  header: ["index", "source", "target", "weight", "cycleLength", "cycle"],
  rows: arcs.map(({ index, source, target, weight, cycle }) => {
    return [index, source, target, weight, cycle.length, [...cycle, source].join(" -> ")];
  }),
});

export const probabilityTable = (arcs: readonly ArcImportance[]): Table => ({
  header: ["index", "source", "target", "weight", "probability"],
  rows: arcs.map(({ index, source, target, weight, probability }) => [index, source, target, weight, probability]),
});

/** The first arcs by their display names. */
export function formatProbabilities(graph: Graph, arcs: readonly ArcImportance[], limit: number): string {
  if (arcs.length === 0 || limit === 0) return "";
  const labels = new Map(graph.labels && graph.ids.map((id, node) => [id, labelOf(graph, node)]));
  const rows = arcs.slice(0, limit).map(({ source, target, weight, probability }) => {
    const name = formatPath([source, target].map((id) => labels.get(id) ?? id));
    return [probability.toFixed(3), graph.weights ? `${name}  (weight ${formatNumber(weight)})` : name];
  });
  return `\n${formatTable({ header: ["probability", "arc"], rows })}${andMore(arcs.length - limit)}`;
}
