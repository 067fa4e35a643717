// The Eclipse Layout Kernel's JSON. Nodes nest, any level may hold edges, and an edge may end at a node's port.
import type { JsonShape } from "./shape.js";
import { idOf, isObject, isObjectList, type JsonObject, listOf, objectOf, objectsOf, plainFields } from "./values.js";

const labelOf = ({ labels }: JsonObject) => idOf(objectsOf(labels)[0]?.text);
const edgesIn = (node: JsonObject): JsonObject[] => [
  // An item that is no object has no ends, and is refused for that.
  ...listOf(node.edges).map(objectOf),
  ...objectsOf(node.children).flatMap(edgesIn),
];

export const elk: JsonShape = {
  name: "ELK",
  recognise(json) {
    if (!isObject(json) || !isObjectList(json.children) || "nodes" in json) return undefined;
    const edges = edgesIn(json);
    if (edges.length === 0 && !Array.isArray(json.edges) && !("layoutOptions" in json)) return undefined;
    return (graph) => {
      const ownerOfPort = new Map<string | undefined, string | undefined>();
      const declare = (node: JsonObject, parent?: string) => {
        const id = idOf(node.id);
        graph.node(id, [...plainFields(node, "id", "$H"), ["parent", parent]], labelOf(node));
        for (const port of objectsOf(node.ports)) ownerOfPort.set(idOf(port.id), id);
        for (const child of objectsOf(node.children)) declare(child, id);
      };
      for (const child of objectsOf(json.children)) declare(child);
      for (const port of objectsOf(json.ports)) ownerOfPort.set(idOf(port.id), idOf(json.id));
      const nodeAt = (end: unknown) => {
        const id = idOf(end);
        return id !== undefined && graph.collector.nodes.has(id) ? id : (ownerOfPort.get(id) ?? id);
      };
      const endsOf = (many: unknown, one: unknown) => (listOf(many).length > 0 ? listOf(many) : [one]).map(nodeAt);
      for (const edge of edges) {
        const attributes = plainFields({ label: labelOf(edge), ...edge }, "source", "target", "sources", "targets");
        const [sources, targets] = [endsOf(edge.sources, edge.source), endsOf(edge.targets, edge.target)];
        graph.collector.checkProduct(sources.length, targets.length);
        for (const source of sources) for (const target of targets) graph.arc(source, target, attributes);
      }
      graph.noteUndeclared();
    };
  },
};
