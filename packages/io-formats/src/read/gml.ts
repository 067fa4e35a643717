// As GML defines, a graph without `directed 1` is undirected.
import type { Collector } from "../input/collector.js";
import { shown } from "../printable.js";
import { DeclaredGraph } from "./declared.js";
import { type GmlEntry, type GmlLayout, parseGml, textAt, valueOfToken } from "./gml-tree.js";

const listsAt = (entries: GmlEntry[], key: string) =>
  entries.flatMap(([name, list, line = 0]) => (name === key && typeof list !== "string" ? [{ list, line }] : []));

const isDirected = (entries: GmlEntry[]): boolean => /^(1|true)$/i.test(textAt(entries, "directed") ?? "");

/** yEd may have a label only among its graphics. */
const labelOf = (entries: GmlEntry[]): string | undefined =>
  textAt(entries, "label") ||
  listsAt(entries, "LabelGraphics")
    .map(({ list }) => textAt(list, "text"))
    .find(Boolean);

/** The plain values. networkx writes a list as a key that is repeated. */
function attributesOf(entries: GmlEntry[], leftOut: string[]): Map<string, unknown> {
  const attributes = new Map<string, unknown>();
  for (const [key, token] of entries) {
    if (typeof token !== "string" || leftOut.includes(key)) continue;
    const value = valueOfToken(token);
    const earlier = attributes.get(key);
    if (Array.isArray(earlier)) earlier.push(value);
    else attributes.set(key, earlier === undefined ? value : [earlier, value]);
  }
  return attributes;
}

/** Other entries are given back by their attributes, and a large graph need not hold them twice. */
const hasOwnSpelling = (entries: GmlEntry[]): boolean =>
  entries.some(
    ([key, value], place) =>
      typeof value !== "string" ||
      key === entries[place - 1]?.[0] ||
      (value[0] !== '"' && `${Number(value)}` !== value),
  );

export function readGml(text: string, collector: Collector): void {
  const { report } = collector;
  const file = parseGml(text, report);
  const [gml, ...others] = listsAt(file, "graph").map(({ list }) => list);
  if (!gml) throw report.error('a GML file needs "graph [ ... ]". If it is another format, pass --format.');
  report.unread("further-graphs", "graph(s) after the first. Give each a file of its own", [], others.length);
  const [nodes, edges] = [listsAt(gml, "node"), listsAt(gml, "edge")];
  // GML's ids must be numbers, so igraph and feedarc keep a node's real id in `name`.
  const names = new Set(nodes.map(({ list }) => textAt(list, "name")));
  const isNamed = names.size === nodes.length && !names.has(undefined);
  const idOf = new Map<string, string | undefined>();
  const kept: GmlLayout["nodes"] = new Map();
  const graph = new DeclaredGraph<GmlEntry[]>(collector);
  for (const { list, line } of nodes) {
    report.line = line;
    const number = textAt(list, "id");
    if (number !== undefined && idOf.has(number)) throw report.error("two nodes have this id. Give each its own.");
    const id = (isNamed ? textAt(list, "name") : number) ?? labelOf(list);
    if (number !== undefined) idOf.set(number, id);
    const attributes = attributesOf(list, ["id", "label", "displayLabel", ...(isNamed ? ["name"] : [])]);
    graph.node(id, attributes, textAt(list, "displayLabel") ?? labelOf(list) ?? textAt(list, "name"));
    kept.set(id ?? "", list);
  }
  const isAllDirected = isDirected(gml);
  for (const { list, line } of edges) {
    report.line = line;
    const [source, target] = ["source", "target"].map((end) => {
      const id = textAt(list, end);
      if (id === undefined || idOf.has(id)) return id && idOf.get(id);
      throw report.error(`the edge's ${end} ${shown(id)} is not the id of any node. Add the node, or remove the edge.`);
    });
    const attributes = attributesOf(list, ["source", "target", "directed"]);
    if (!attributes.has("label")) attributes.set("label", labelOf(list));
    // Gephi states the direction on each edge.
    const directed = textAt(list, "directed") === undefined ? isAllDirected : isDirected(list);
    graph.arc(source, target, attributes, {
      undirectedBecause: directed ? undefined : 'it does not say "directed 1"',
      detail: hasOwnSpelling(list) ? list : undefined,
    });
  }
  const own = gml.filter(([key]) => !["node", "edge", "directed"].includes(key));
  const inItems = [nodes, edges].flatMap((items) =>
    items.flatMap(({ list }) => list.filter(([key]) => key === "edge")),
  );
  for (const [key, list, line] of [...file, ...own, ...inItems]) {
    if (typeof list === "string" || !list.some(([name]) => /^source$/i.test(name))) continue;
    report.unread("further-arcs", 'list(s) with a source, but no "edge" of the graph. Check the key and the brackets', [
      `${key} on line ${line}`,
    ]);
  }
  const hasLists = [nodes, edges].some((items) =>
    items.some(({ list }) => list.some(([, value]) => typeof value !== "string")),
  );
  const extras = [
    ...(hasLists ? ["graphics and other nested lists"] : []),
    ...(own.some(([key]) => key !== "multigraph") ? ["graph attributes"] : []),
  ];
  graph.keep<GmlLayout>("gml", { preamble: file.filter(([key]) => key !== "graph"), own, nodes: kept, extras });
}
