// JSON with a list of nodes and a list of links: networkx, d3, graphology, graphlib, Cytoscape, vis and JSON Graph.
import type { Collector } from "../input/collector.js";
import { DeclaredGraph } from "./declared.js";
import { isObject, type JsonObject } from "./json-text.js";

const END_KEYS = [
  ["source", "target"],
  ["from", "to"],
  ["v", "w"],
  ["src", "dst"],
  ["Source", "Target"],
  ["winner", "loser"],
];

/** An element's own fields, over those that its library keeps one level down. */
function fieldsOf(element: JsonObject): JsonObject {
  const { data, attributes, metadata, ...own } = element;
  if (isObject(data) && own.source === undefined && own.id === undefined) return { ...own, ...data };
  const value = "v" in own && isObject(own.value) ? own.value : undefined;
  const inner = [data, attributes, metadata, value].find(isObject);
  // graphology's `key` is the id, whatever its attributes hold.
  return {
    ...inner,
    ...own,
    ...(value && { value: undefined }),
    ...(attributes !== undefined && { id: own.key ?? own.id }),
  };
}

/** networkx writes a tuple as a list. After a simulation, d3 has put the nodes themselves in its links. */
function idOf(value: unknown): string | undefined {
  if (isObject(value)) return idOf(value.id ?? value.key ?? value.v ?? value.name);
  if (value === undefined || value === null) return undefined;
  return Array.isArray(value) ? JSON.stringify(value) : String(value);
}

function linkFields(link: unknown): JsonObject {
  if (isObject(link)) {
    const fields = fieldsOf(link);
    const [from, to] = END_KEYS.find((keys) => keys.every((key) => key in fields)) ?? END_KEYS[0];
    const { [from]: source, [to]: target, ...rest } = fields;
    return { ...rest, source, target };
  }
  if (!Array.isArray(link) || link.length > 3 || (typeof link[2] === "string" && Number.isNaN(Number(link[2]))))
    return {};
  return { ...(isObject(link[2]) ? link[2] : { weight: link[2] }), source: link[0], target: link[1] };
}

export function readNodeLink(
  nodeList: unknown[],
  linkList: unknown[],
  isDirected: boolean,
  collector: Collector,
): void {
  const { report } = collector;
  const nodes = nodeList.map((node) => (isObject(node) ? fieldsOf(node) : { id: node }));
  const links = linkList.map(linkFields);
  const named = nodes.map(idOf);
  const known = new Set(named);
  const ends = links.flatMap(({ source, target }) => [source, target]);
  const isPlace = (end: unknown) => Number.isInteger(end) && (end as number) >= 0 && (end as number) < nodes.length;
  const hasNumberIds = nodes.some(({ id }) => typeof id === "number");
  const byPlace = ends.length > 0 && ends.every(isPlace) && !ends.every((end) => known.has(idOf(end)));
  if (byPlace && hasNumberIds)
    report.notice("its links do not match the nodes' ids, so they were read as places in the list.");
  const areIds = !known.has(undefined) && known.size === nodes.length;
  const ids = areIds || (!byPlace && ends.length > 0) ? named : nodes.map((_, place) => `${place}`);

  const graph = new DeclaredGraph(collector);
  report.unit = "node";
  nodes.forEach(({ label, name }, place) => {
    report.line = place + 1;
    const text = [label, name].find((value) => typeof value === "string" || typeof value === "number");
    collector.nodes.setLabel(graph.node(ids[place]), text?.toString());
  });
  report.unit = "link";
  const endOf = (end: unknown) => (byPlace ? ids[end as number] : idOf(end));
  links.forEach(({ source, target, ...attributes }, place) => {
    report.line = place + 1;
    const directed = attributes.undirected === true ? false : (attributes.directed ?? isDirected);
    graph.arc(endOf(source), endOf(target), Object.entries(attributes), directed ? undefined : "it declares so");
  });
  graph.finish();
}
