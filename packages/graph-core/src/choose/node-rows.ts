import { AttributeBuilder } from "../attribute-builder.js";
import { attributeAt } from "../attributes.js";
import { InputError } from "../errors.js";
import { type Graph, labelOf } from "../graph.js";
import type { NodeRows } from "../options/shared.js";
import type { ReadingLog } from "../reading.js";
import { counted, shown, shownList } from "../text.js";

interface Table {
  header: readonly string[];
  rows: (readonly unknown[])[];
}

const textOf = (cell: unknown): string => String(cell ?? "");

function tableOf(nodes: NodeRows): Table {
  if (typeof nodes !== "object" || !(Symbol.iterator in nodes || "header" in nodes)) {
    throw new InputError('nodes must be a list such as [{ id: "a", team: "core" }], or { header, rows }.');
  }
  if ("header" in nodes) return { header: nodes.header, rows: [...nodes.rows] };
  const records = [...nodes] as Record<string, unknown>[];
  const names = new Set<string>();
  for (const record of records) for (const name of Object.keys(record ?? {})) names.add(name);
  const header = [...names];
  return { header, rows: records.map((record) => header.map((name) => record?.[name])) };
}

/** The column that names the most nodes. Among equals, one called id wins, and then the first. */
function idColumnOf({ header, rows }: Table, nodeOf: Map<string, number>, graph: Graph): number {
  const scores = header.map((name, column) => {
    const named = new Set(rows.map((row) => nodeOf.get(textOf(row[column]))));
    named.delete(undefined);
    return named.size > 0 ? named.size + (/^(id|node|key)$/i.test(name) ? 0.5 : 0) : 0;
  });
  const best = Math.max(0, ...scores);
  if (best > 0) return scores.indexOf(best);
  throw new InputError(
    `No column of the node table (${shownList(header)}) holds ids of the graph, such as ${shownList(graph.ids.slice(0, 3))}. ` +
      "The table needs a header, and a column of ids.",
  );
}

/** The graph with the table's other columns as node attributes. The column `label`, or else `name`, gives the labels. */
export function addNodeRows(graph: Graph, nodes: NodeRows, log: ReadingLog): Graph {
  const table = tableOf(nodes);
  if (graph.nodeCount === 0) return graph;
  const { header, rows } = table;
  const nodeOf = new Map(graph.ids.map((id, node) => [id, node]));
  const idColumn = idColumnOf(table, nodeOf, graph);
  const columnNamed = (wanted: string): number =>
    header.findIndex((name, column) => column !== idColumn && name.toLowerCase() === wanted);
  const labelColumn = columnNamed("label") >= 0 ? columnNamed("label") : columnNamed("name");

  const attributes = new AttributeBuilder();
  for (const attribute of graph.nodeAttributes ?? []) {
    for (let node = 0; node < graph.nodeCount; node++)
      attributes.set(node, attribute.name, attributeAt(attribute, node));
  }
  const labels = graph.ids.map((_, node) => labelOf(graph, node));
  const rowOf = new Map<number, readonly unknown[]>();
  const strangers: string[] = [];
  for (const row of rows) {
    const id = textOf(row[idColumn]);
    const node = nodeOf.get(id);
    if (node === undefined) {
      strangers.push(id);
      continue;
    }
    if (rowOf.get(node)?.some((cell, column) => cell !== row[column])) {
      throw new InputError(`The node table has two different rows for ${shown(id)}. Keep one.`);
    }
    rowOf.set(node, row);
    labels[node] = textOf(row[labelColumn]) || labels[node];
    for (const [column, name] of header.entries()) {
      const isAttribute = column !== idColumn && column !== columnNamed("label");
      if (isAttribute && row[column] !== "") attributes.set(node, name, row[column]);
    }
  }
  // The same table may be given again, to a graph that it has described already.
  if (!graph.reading?.leftOut.some(({ code }) => code === "unknown-nodes")) {
    log.leaveOut("unknown-nodes", "node(s) of the node table that the graph lacks", strangers, strangers.length);
  }
  const unlisted = graph.ids.filter((_, node) => !rowOf.has(node));
  if (unlisted.length > 0) {
    log.assume(
      "unlisted-nodes",
      `the node table of --nodes has no row for ${counted(unlisted.length, "node")}: ${shownList(unlisted, 3)}.`,
    );
  }
  const textNames = new Set("header" in nodes ? header : []);
  for (const attribute of graph.nodeAttributes ?? []) if ("isText" in attribute) textNames.add(attribute.name);
  const nodeAttributes = attributes
    .build()
    ?.map((each) => (textNames.has(each.name) ? { ...each, isText: true } : each));
  const hasLabels = labels.some((label, node) => label !== graph.ids[node]);
  return { ...graph, ...(hasLabels && { labels }), ...(nodeAttributes && { nodeAttributes }) };
}
