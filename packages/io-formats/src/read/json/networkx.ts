// What networkx writes besides node-link data.
import { readNodesAndLinks } from "./nodes-and-links.js";
import type { JsonShape } from "./shape.js";
import { isObject, isObjectList, type JsonObject, objectOf, objectsOf } from "./values.js";

/** `adjacency_data`: for each node, in the same order, its links. */
export const networkxAdjacency: JsonShape = {
  name: "networkx adjacency data",
  recognise(json) {
    const { nodes, adjacency, graph: pairs, ...header } = objectOf(json);
    if (!isObjectList(nodes) || !Array.isArray(adjacency)) return undefined;
    if (adjacency.length !== nodes.length || !adjacency.every(isObjectList)) return undefined;
    const links = nodes.flatMap((node, place) =>
      objectsOf(adjacency[place]).map(({ id, ...fields }) => ({ ...fields, source: node.id, target: id })),
    );
    header.graph = Array.isArray(pairs) && pairs.every(Array.isArray) ? Object.fromEntries(pairs) : pairs;
    return (graph) => readNodesAndLinks({ nodes, links, header }, graph);
  },
};

const isTree = ({ id, children = [] }: JsonObject): boolean =>
  id !== undefined && isObjectList(children) && children.every(isTree);

/** `tree_data`, which is also d3-dag's hierarchy: a node may recur under several parents. */
export const networkxTree: JsonShape = {
  name: 'a tree of "id" and "children"',
  recognise(json) {
    if (!isObject(json) || !("children" in json) || !isTree(json)) return undefined;
    const nodes = new Map<string, JsonObject>();
    const links = new Map<string, JsonObject>();
    const visit = ({ children, ...node }: JsonObject) => {
      const key = JSON.stringify(node.id);
      nodes.set(key, { ...nodes.get(key), ...node });
      for (const child of objectsOf(children)) {
        links.set(JSON.stringify([node.id, child.id]), { source: node.id, target: child.id });
        visit(child);
      }
    };
    visit(json);
    return (graph) => readNodesAndLinks({ nodes: [...nodes.values()], links: [...links.values()] }, graph);
  },
};
