// JSON with a list of nodes and a list of links: networkx, d3, graphology, graphlib, vis and JSON Graph.

import type { ReadSettings } from "../../input/settings.js";
import { areArcs } from "./arc-records.js";
import { SAMPLE_RECORDS } from "./end-keys.js";
import { recordsOfFrame } from "./frames.js";
import { LINK_KEYS, listsArcs } from "./nested.js";
import { fieldsOf, type NodesAndLinks, readNodesAndLinks } from "./nodes-and-links.js";
import type { JsonShape } from "./shape.js";
import { idOf, isName, isObject, isObjectList, isObjectMap, type JsonObject, listOf, objectOf } from "./values.js";

function nodesOf(value: unknown): unknown[] {
  if (isObjectMap(value)) return Object.entries(value).map(([id, node]) => ({ ...node, id }));
  return Array.isArray(value) ? value : (recordsOfFrame(value) ?? Object.keys(objectOf(value)));
}

function linksOf(value: unknown, hasNodes: boolean): unknown[] | undefined {
  // A module may be called `edges` too, but then it lists names.
  if (Array.isArray(value)) return value.some(isName) ? undefined : value;
  if (!hasNodes || !isObject(value)) return undefined;
  const byId = isObjectMap(value) ? Object.values(value) : [];
  return byId.length > 0 && byId.every((link) => "source" in link || "from" in link) ? byId : recordsOfFrame(value);
}

function listsOf(json: JsonObject): NodesAndLinks | undefined {
  // ECharts has a series' nodes in `data`.
  const isSeries = typeof json.type === "string" && isObjectList(json.data) && !listsArcs(json.data);
  const nodeKey = "nodes" in json ? "nodes" : isSeries ? "data" : "vertices";
  // A list without items gives way to one with some.
  for (const linkKey of [...LINK_KEYS.filter((key) => listsArcs(json[key])), ...LINK_KEYS]) {
    const links = linksOf(json[linkKey], nodeKey in json);
    if (!links) continue;
    const { [nodeKey]: nodes, [linkKey]: _, ...header } = json;
    const listsNames = (value: unknown) => listOf(value).length > 0 && listOf(value).every(isName);
    // With no links to tell by, a map of successors may just have modules with these names.
    const isSuccessorMap = Object.values(header).some(listsNames) && Object.values(json).every(Array.isArray);
    if (links.length === 0 && (nodes === undefined ? Object.values(header).some(Array.isArray) : isSuccessorMap))
      continue;
    return { nodes: nodesOf(nodes), links, header, linkKey };
  }
  return undefined;
}

/** Other JSON has `links` too, such as those to further pages. */
function joinsNodes({ nodes, links }: NodesAndLinks, options: ReadSettings): boolean {
  const records = links.filter(isObject).slice(0, SAMPLE_RECORDS).map(fieldsOf);
  if (records.length === 0 || areArcs(records, options)) return true;
  const ids = new Set(nodes.map(idOf));
  return Object.values(records[0]).filter((value) => isName(value) && ids.has(`${value}`)).length > 1;
}

export const nodeLink: JsonShape = {
  name: '"nodes" and "links" or "edges" (networkx, d3, graphology, graphlib, JSON Graph)',
  hasColumns: true,
  recognise(json, options) {
    const { graph, graphs, data } = objectOf(json);
    const own = listsOf(objectOf(json));
    const wrapped = [graph, data, ...listOf(graphs)].filter((each) => "nodes" in objectOf(each));
    const lists = own ?? listsOf(objectOf(wrapped[0]));
    if (!lists || !joinsNodes(lists, options)) return undefined;
    return (into) => {
      if (!own)
        into.collector.report.unread(
          "further-graphs",
          "graph(s) after the first. Give each a file of its own",
          [],
          wrapped.length - 1,
        );
      readNodesAndLinks(lists, into);
    };
  },
};
