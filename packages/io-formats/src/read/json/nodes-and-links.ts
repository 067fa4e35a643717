// The common end of every shape that lists its arcs one by one.
import type { Layout } from "../../layout.js";
import { shown } from "../../printable.js";
import { chooseEndKeys } from "./end-keys.js";
import { findNested, LINK_KEYS, listsArcs } from "./nested.js";
import type { JsonGraph } from "./shape.js";
import { idOf, isName, isObject, type JsonObject, objectOf } from "./values.js";

export interface NodesAndLinks {
  nodes: unknown[];
  links: unknown[];
  /** The other keys beside the two lists. */
  header?: JsonObject;
  linkKey?: string;
}

export interface JsonLayout extends Layout<JsonObject> {
  header: JsonObject;
  /** Each node's fields as the file had them, with its id in the file's own type. */
  nodes: Map<string, JsonObject>;
}

const ID_KEYS = ["id", "key", "v", "name"];

/** An element's own fields, over those that its library keeps one level down. */
export function fieldsOf(element: JsonObject): JsonObject {
  const { data, attributes, metadata, value } = element;
  if (isObject(data) && element.source === undefined && element.id === undefined) {
    const { data: _, group, ...own } = element;
    return { ...own, ...data };
  }
  const inner = Object.entries({ data, attributes, metadata, value: "v" in element && value }).find(([, each]) =>
    isObject(each),
  );
  if (!inner) return element;
  const { [inner[0]]: _, ...own } = element;
  // graphology's `key` is the id, whatever its attributes hold.
  const isKeyed = attributes !== undefined && "key" in own && !("source" in own);
  return { ...objectOf(inner[1]), ...own, ...(isKeyed && { id: own.key }) };
}

function linkFields(link: unknown): JsonObject {
  if (isObject(link)) return fieldsOf(link);
  if (!Array.isArray(link) || link.length > 4) return {};
  // networkx lists a multigraph's edge as its ends, its key and its data.
  const [source, target, third, fourth] = link;
  if (link.length === 4) return isObject(fourth) ? { source, target, key: third, ...fourth } : {};
  if (isObject(third)) return { ...third, source, target };
  return { source, target, [typeof third === "string" && Number.isNaN(Number(third)) ? "label" : "weight"]: third };
}

/** The key of each node's id. Where the usual ones name no end of any link, it is another that names them all. */
function idKeysOf(nodes: JsonObject[], ends: (string | undefined)[], graph: JsonGraph): (string | undefined)[] {
  const usual = nodes.map((node) => ID_KEYS.find((key) => node[key] !== undefined && node[key] !== null));
  const known = new Set(nodes.map(idOf));
  if (ends.every((end) => end === undefined) || ends.some((end) => known.has(end))) return usual;
  const isPlaces = ends.every((end) => /^\d+$/.test(`${end}`));
  const other = Object.keys(nodes[0] ?? {}).find((key) => {
    const values = new Set(nodes.map((node) => idOf(node[key])));
    const isCandidate = !isPlaces || /^_?id$/i.test(key);
    return isCandidate && values.size === nodes.length && ends.every((end) => values.has(end));
  });
  if (other === undefined) return usual;
  graph.collector.report.assume("id-key", `took the nodes' ids from ${shown(other)}, which is what the links name.`);
  return nodes.map(() => other);
}

/** d3 names a node by its place in the list. A place may be text, but only where no id could be meant. */
function namesPlaces(ends: unknown[], known: Set<string | undefined>, nodeCount: number): boolean {
  const isPlace = (end: unknown) =>
    (typeof end === "number" || (typeof end === "string" && !known.has(end))) &&
    /^(0|[1-9]\d*)$/.test(`${end}`) &&
    Number(end) < nodeCount;
  return ends.length > 0 && ends.every(isPlace) && !ends.every((end) => known.has(idOf(end)));
}

/** Tells of lists of arcs in the JSON that was not read. A copy of the links that were is no loss. */
export function noteFurtherArcs(rest: unknown, links: unknown[], { collector: { report } }: JsonGraph): void {
  const isCopy = (list: unknown[]) =>
    list.length === links.length && list.every((link, place) => JSON.stringify(link) === JSON.stringify(links[place]));
  const holdsArcs = (value: object, path: string) =>
    listsArcs(value) || (path === "hyperedges" && Array.isArray(value));
  for (const { path, found } of findNested(rest, (value, path) =>
    holdsArcs(value, path) ? (value as unknown[]) : undefined,
  )) {
    if (!isCopy(found))
      report.unread("further-arcs", "arc(s) in another list. Move them to the list that is read", [path], found.length);
  }
}

export function readNodesAndLinks(lists: NodesAndLinks, graph: JsonGraph): void {
  const { report } = graph.collector;
  const { header = {}, linkKey } = lists;
  const nodes = lists.nodes.map((node) => (isObject(node) ? fieldsOf(node) : { id: node }));
  const links = lists.links.map(linkFields);
  const endKeysOf = chooseEndKeys(links, graph.collector, linkKey !== undefined || nodes.length > 0);
  const ends = links.flatMap((link) => endKeysOf(link).map((key) => link[key]));
  const idKeys = idKeysOf(nodes, ends.map(idOf), graph);
  const named = nodes.map((node, place) => idOf(node[idKeys[place] ?? "id"]));
  const known = new Set(named);
  const byPlace = namesPlaces(ends, known, nodes.length);
  if (byPlace && nodes.some(({ id }) => typeof id === "number")) {
    report.assume("ends-by-place", "its links do not match the nodes' ids, so they were read as places in the list.");
  }
  const areIds = (!known.has(undefined) && known.size === nodes.length) || (!byPlace && ends.length > 0);
  const ids = areIds ? named : nodes.map((_, place) => `${place}`);

  const kept: JsonLayout["nodes"] = new Map();
  report.unit = "node";
  nodes.forEach((node, place) => {
    report.line = place + 1;
    const idKey = areIds ? idKeys[place] : undefined;
    const id = idKey ? node[idKey] : place;
    const attributes = Object.entries(node).filter(([name]) => name !== idKey || name === "name");
    graph.node(ids[place], attributes, [node.label, node.name].find(isName)?.toString());
    kept.set(`${ids[place]}`, { ...node, id });
  });
  report.unit = "link";
  const { directed, options } = header;
  const isDirected =
    `${directed}` !== "false" && objectOf(options).directed !== false && objectOf(options).type !== "undirected";
  const endOf = (end: unknown) => (byPlace ? ids[Number(end)] : idOf(end));
  links.forEach((link, place) => {
    report.line = place + 1;
    const [from, to] = endKeysOf(link);
    const isArc = link.undirected === true ? false : (link.directed ?? isDirected);
    const saysDirection = (name: string) => /^(un)?directed$/.test(name) && typeof link[name] === "boolean";
    const attributes = Object.entries(link).filter(([name]) => name !== from && name !== to && !saysDirection(name));
    const detail = attributes.some(([, value]) => typeof value === "object")
      ? Object.fromEntries(attributes)
      : undefined;
    graph.arc(endOf(link[from]), endOf(link[to]), attributes, {
      undirectedBecause: isArc ? undefined : "it declares so",
      detail,
    });
  });
  graph.noteUndeclared();
  noteFurtherArcs(header, lists.links, graph);
  // A node's own list of arcs may restate the links, but one beside nodes of its own is a graph.
  const inner = nodes.filter((node) => LINK_KEYS.some((key) => listsArcs(node[key])) && (node.nodes ?? node.children));
  report.unread(
    "further-graphs",
    "graph(s) inside a node",
    inner.slice(0, 3).map((node) => `${idOf(node)}`),
    inner.length,
  );
  const extras = Object.keys(objectOf(header.graph)).length > 0 ? ["graph attributes"] : [];
  graph.keep<JsonLayout>("json", { header, nodes: kept, extras });
}
