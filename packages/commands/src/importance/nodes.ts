// Where each node stands, as a summary, as tables and as attributes of the graph.
import type { ImportanceWithPositions, NodePosition } from "@feedarc/analysis/node";
import { attributeAt, type Graph } from "@feedarc/graph-core";
import { withOriginalColumns } from "../output/graph-file.js";
import { andMore } from "../text/lists.js";
import { counted, shortName } from "../text/numbers.js";
import { formatTable, type Table } from "../text/table.js";

const FIGURES: Record<string, (node: NodePosition) => number | undefined> = {
  meanLevel: (node) => node.meanLevel,
  levelStd: (node) => node.levelStd,
  position: (node) => node.position,
  positionLow: (node) => node.positionInterval[0],
  positionHigh: (node) => node.positionInterval[1],
  trophicLevel: (node) => node.trophicLevel ?? undefined,
};

const fromTop = (nodes: readonly NodePosition[]): NodePosition[] => nodes.toSorted((a, b) => b.position - a.position);

export function formatPositions(
  { nodes, positions, trophicIncoherence }: ImportanceWithPositions,
  limit: number,
): string {
  const rows = fromTop(nodes)
    .slice(0, limit)
    .map(({ id, label = id, position, positionInterval, trophicLevel, meanLevel }) => [
      position.toFixed(3),
      positionInterval.map((end) => end.toFixed(2)).join(" to "),
      trophicLevel?.toFixed(2),
      meanLevel.toFixed(2),
      shortName(label),
    ]);
  const table = formatTable({ header: ["position", "95% of orders", "trophic", "level", "node"], rows });
  const basis = `${counted(positions.orders, "order")}, from ${counted(positions.answers, "answer")} of the least cost`;
  const incoherence =
    trophicIncoherence === null ? "" : ` The trophic incoherence is ${trophicIncoherence.toFixed(3)}.`;
  return `\n${table}${andMore(nodes.length - limit)}\nPositions are means over ${basis}.${incoherence}\n`;
}

export const positionTable = (nodes: readonly NodePosition[]): Table => ({
  header: ["id", "label", ...Object.keys(FIGURES)],
  rows: nodes.map((node) => [node.id, node.label ?? node.id, ...Object.values(FIGURES).map((figure) => figure(node))]),
});

const numbersOf = ({ ids }: Graph): Map<string, number> => new Map(ids.map((id, node) => [id, node]));

/** From the top down, with the nodes' own attributes. */
export async function nodeTable(graph: Graph, nodes: readonly NodePosition[]): Promise<Table> {
  const { avoiding } = await import("@feedarc/io-formats/internal");
  const [sorted, numbers] = [fromTop(nodes), numbersOf(graph)];
  const { header, rows } = positionTable(sorted);
  const own = avoiding(header, graph.nodeAttributes ?? []);
  const ownCells = ({ id }: NodePosition) => own.map((attribute) => attributeAt(attribute, numbers.get(id) as number));
  return {
    header: [...header, ...own.map(({ name }) => name)],
    rows: rows.map((row, place) => [...row, ...ownCells(sorted[place])]),
  };
}

/** The graph with the figures of each node, and the probability of each arc. */
export async function withFindings(read: Graph, { nodes, arcs }: ImportanceWithPositions): Promise<Graph> {
  const { avoiding } = await import("@feedarc/io-formats/internal");
  const [graph, numbers] = [withOriginalColumns(read), numbersOf(read)];
  const byNumber: NodePosition[] = [];
  for (const node of nodes) byNumber[numbers.get(node.id) as number] = node;
  const probabilities: number[] = [];
  for (const { index, probability } of arcs.toSorted((a, b) => a.index - b.index)) probabilities[index] = probability;
  const figures = Object.entries(FIGURES).map(([name, figure]) => ({ name, values: byNumber.map(figure) }));
  return {
    ...graph,
    nodeAttributes: [...avoiding(Object.keys(FIGURES), graph.nodeAttributes ?? []), ...figures],
    arcAttributes: [
      ...avoiding(["probability"], graph.arcAttributes ?? []),
      { name: "probability", values: probabilities },
    ],
  };
}
