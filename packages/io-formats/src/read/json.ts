// Tells the kinds of JSON apart, and brings each to nodes and links.
import type { Collector } from "../input/collector.js";
import { isObject, type JsonObject, parseJson } from "./json-text.js";
import { readNodeLink } from "./node-link.js";

interface NodesAndLinks {
  nodes: unknown[];
  links: unknown[];
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const objectOf = (value: unknown): JsonObject => (isObject(value) ? value : {});
const isName = (value: unknown): boolean => typeof value === "string" || typeof value === "number";

/** Cytoscape's elements, or plain arcs. */
function fromElements(elements: unknown[]): NodesAndLinks {
  const isNode = (element: unknown) => {
    const { group, data } = objectOf(element);
    return group === "nodes" || (group !== "edges" && isObject(data) && !("source" in data && "target" in data));
  };
  return { nodes: elements.filter(isNode), links: elements.filter((element) => !isNode(element)) };
}

function fromDependencyCruiser(modules: JsonObject[]): NodesAndLinks {
  const linksOf = ({ source, dependencies }: JsonObject) =>
    listOf(dependencies).map((dependency) => ({ source, target: objectOf(dependency).resolved }));
  return { nodes: modules.map(({ source }) => source), links: modules.flatMap(linksOf) };
}

/** madge's `{ a: ["b"] }`, or `{ a: { b: 2 } }` with weights or attributes. */
function fromSuccessors(json: JsonObject): NodesAndLinks | undefined {
  const nodes = new Set<string>(Object.keys(json));
  const links: unknown[][] = [];
  for (const [source, successors] of Object.entries(json)) {
    const pairs = isObject(successors) ? Object.entries(successors) : listOf(successors).map((target) => [target]);
    if (typeof successors !== "object") return undefined;
    for (const [target, data] of pairs) {
      if (!isName(target) || !(data === undefined || typeof data === "number" || isObject(data))) return undefined;
      nodes.add(String(target));
      links.push([source, String(target), data]);
    }
  }
  return { nodes: [...nodes], links };
}

function fromObject(json: JsonObject): NodesAndLinks | undefined {
  const { modules, elements, adjacency } = json;
  if (Array.isArray(elements) && elements.every(isObject)) return fromElements(elements);
  if (
    Array.isArray(modules) &&
    modules.every(isObject) &&
    (isObject(json.summary) || "dependencies" in (modules[0] ?? {}))
  ) {
    return fromDependencyCruiser(modules);
  }
  const lists = isObject(elements) ? elements : json;
  const nodes = isObject(lists.nodes)
    ? Object.entries(lists.nodes).map(([id, node]) => ({ ...objectOf(node), id }))
    : listOf(lists.nodes ?? lists.vertices);
  if (Array.isArray(adjacency) && adjacency.length === nodes.length && adjacency.every(Array.isArray)) {
    const linksOf = (node: unknown, place: number) =>
      adjacency[place].map((link) => ({ ...objectOf(link), source: objectOf(node).id, target: objectOf(link).id }));
    return { nodes, links: nodes.flatMap(linksOf) };
  }
  const links = [lists.links, lists.edges, lists.arcs].find(Array.isArray);
  // A module may be called `edges` too, but then it lists names.
  if (links && !links.some(isName) && (links.length > 0 || "nodes" in lists)) return { nodes, links };
  return isObject(elements) && "nodes" in elements ? { nodes, links: [] } : fromSuccessors(json);
}

export function readJson(text: string, collector: Collector): void {
  const { report } = collector;
  const parsed = parseJson(text, report);
  const { graph, graphs, schema } = objectOf(parsed);
  if (typeof schema === "string" && schema.startsWith("feedarc.")) {
    throw report.error("this is a result of feedarc, not a graph. Name the graph that it was computed from.");
  }
  const wrapped = [graph, ...listOf(graphs)].filter((each) => isObject(each) && "nodes" in each && "edges" in each);
  const isWrapper = wrapped.length > 0 && !("nodes" in objectOf(parsed));
  if (isWrapper && wrapped.length > 1) report.notice("it holds several graphs, and only the first was read.");
  const json = isWrapper ? wrapped[0] : parsed;
  const lists = Array.isArray(json) ? fromElements(json) : isObject(json) ? fromObject(json) : undefined;
  if (!lists) {
    throw report.error(
      'this JSON is no graph. Give it "nodes" and "links", or map each node to a list of its successors.',
    );
  }
  if (
    Array.isArray(json) &&
    json.length === 3 &&
    json.every((row) => listOf(row).filter(Number.isFinite).length === 3)
  ) {
    report.notice("read each inner list as source, target and weight. If it is a matrix, save it as CSV.");
  }
  const { directed, options } = objectOf(json);
  const isDirected =
    directed !== false && objectOf(options).directed !== false && objectOf(options).type !== "undirected";
  readNodeLink(lists.nodes, lists.links, isDirected, collector);
}
