// GML: nested lists of keys and values. As the format defines, a graph without `directed 1` is undirected.
import type { Collector } from "../input/collector.js";
import type { Report } from "../input/report.js";
import { LIMITS } from "../limits.js";
import { shown } from "../printable.js";
import { DeclaredGraph } from "./declared.js";
import { decodeEntities } from "./entities.js";

interface Item {
  line: number;
  values: Map<string, string>;
}

interface GmlGraph extends Item {
  nodes: Item[];
  edges: Item[];
}

function* tokensOf(text: string, report: Report): Generator<string> {
  report.line = 1;
  for (const [token] of text.matchAll(/\n|#.*|"[^"]*"?|[[\]]|[^\s[\]"]+/g)) {
    if (token === "\n") report.line++;
    else if (token[0] === '"') {
      if (token.length < 2 || !token.endsWith('"')) throw report.cutShort("a quote opens here and never closes");
      yield token;
      if (token.includes("\n")) report.line += token.split("\n").length - 1;
    } else if (token[0] !== "#") yield token;
  }
}

function parseGraphs(text: string, report: Report): GmlGraph[] {
  const graphs: GmlGraph[] = [];
  const open: { key: string; item?: Item }[] = [];
  let key: string | undefined;
  for (const token of tokensOf(text, report)) {
    if (key === undefined) {
      if (token === "]" && open.pop()) continue;
      if (!/^[\p{L}_]/u.test(token))
        throw report.error(`expected a GML key, but found ${shown(token)}. Check the quotes and brackets.`);
      key = token.toLowerCase() === "graph" ? "graph" : token;
      continue;
    }
    if (token === "]") throw report.error(`the key ${shown(key)} has no value.`);
    if (token === "[") {
      if (open.length >= LIMITS.nesting) throw report.error(`lists are nested more than ${LIMITS.nesting} deep.`);
      let item: Item | undefined;
      if (open.length === 0 && key === "graph") {
        item = graphs[graphs.push({ line: report.line, values: new Map(), nodes: [], edges: [] }) - 1];
      } else if (open.length === 1 && open[0].item && (key === "node" || key === "edge")) {
        item = { line: report.line, values: new Map() };
        graphs[graphs.length - 1][`${key}s`].push(item);
      }
      open.push({ key, item });
    } else {
      const value = token[0] === '"' ? decodeEntities(token.slice(1, -1)) : token;
      const list = open.at(-1);
      if (list?.item) list.item.values.set(key, value);
      else if (list?.key === "LabelGraphics" && key === "text") {
        const owner = open.at(-2)?.item?.values;
        if (!owner?.get("label")) owner?.set("label", value);
      }
    }
    key = undefined;
  }
  if (open.length > 0 || key !== undefined) throw report.cutShort("a [ is never closed");
  report.line = 0;
  return graphs;
}

export function readGml(text: string, collector: Collector): void {
  const { report } = collector;
  const [gml, another] = parseGraphs(text, report);
  if (!gml) throw report.error('a GML file needs "graph [ ... ]". If it is another format, pass --format.');
  if (another) report.notice("it holds several graphs, and only the first was read.");
  const isDirected = (values: Item["values"]) => /^(1|true)$/i.test(values.get("directed") ?? "");
  // GML's ids must be numbers, so igraph and feedarc keep a node's real id in `name`.
  const names = new Set(gml.nodes.map(({ values }) => values.get("name")));
  const isNamed = names.size === gml.nodes.length && !names.has(undefined);
  const idOf = new Map<string | undefined, string | undefined>();
  const graph = new DeclaredGraph(collector);
  for (const { line, values } of gml.nodes) {
    report.line = line;
    if (idOf.has(values.get("id")) && values.has("id"))
      throw report.error("two nodes have this id. Give each its own.");
    const id = values.get(isNamed ? "name" : "id") ?? values.get("label");
    if (values.has("id")) idOf.set(values.get("id"), id);
    collector.nodes.setLabel(graph.node(id), values.get("displayLabel") ?? values.get("label") ?? values.get("name"));
  }
  for (const { line, values } of gml.edges) {
    report.line = line;
    const [source, target] = ["source", "target"].map((end) => {
      const id = values.get(end);
      values.delete(end);
      if (id === undefined || idOf.has(id)) return idOf.get(id);
      throw report.error(`the edge's ${end} ${shown(id)} is not the id of any node. Add the node, or remove the edge.`);
    });
    // Gephi states the direction on each edge.
    const directed = isDirected(values.has("directed") ? values : gml.values);
    graph.arc(source, target, values, directed ? undefined : 'it does not say "directed 1"');
  }
}
