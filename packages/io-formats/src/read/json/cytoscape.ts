// Cytoscape's elements: one list of nodes and edges, or a list of each. Their fields are in `data`.
import { readNodesAndLinks } from "./nodes-and-links.js";
import type { JsonShape } from "./shape.js";
import { isObject, isObjectList, type JsonObject, listOf, objectOf } from "./values.js";

const isNode = ({ group, data }: JsonObject): boolean =>
  group === "nodes" || (group !== "edges" && isObject(data) && !("source" in data && "target" in data));

const isElement = ({ group, data, ...rest }: JsonObject): boolean =>
  group === "nodes" ||
  group === "edges" ||
  (isObject(data) && !("source" in rest) && ("id" in data || "source" in data));

export const cytoscape: JsonShape = {
  name: "Cytoscape",
  hasColumns: true,
  recognise(json) {
    const { elements = json, ...header } = objectOf(json);
    if (isObjectList(elements) && (elements === json ? elements.some(isElement) : elements.every(isElement))) {
      const links = elements.filter((element) => !isNode(element));
      return (graph) => readNodesAndLinks({ nodes: elements.filter(isNode), links, header }, graph);
    }
    const { nodes, edges } = objectOf(elements);
    if (elements === json || !(isObjectList(nodes) || isObjectList(edges))) return undefined;
    return (graph) => readNodesAndLinks({ nodes: listOf(nodes), links: listOf(edges), header }, graph);
  },
};
