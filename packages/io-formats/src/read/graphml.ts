import type { Collector } from "../input/collector.js";
import type { DeclaredGraph } from "./declared.js";
import type { XmlHandler } from "./xml.js";

interface Owner {
  attributes: Record<string, string | undefined>;
  data: Map<string, string>;
  node?: number;
}

/** Nested graphs are flattened, and ports ignored. */
export function graphmlHandler(graph: DeclaredGraph, { nodes, report }: Collector): XmlHandler {
  const nameOfKey = new Map<string | undefined, string | undefined>();
  const edgeDefaults = new Map<string, string>();
  /** The graphs, nodes and edges that are open, the innermost last. */
  const owners: Owner[] = [];
  let key: Owner["attributes"] = {};
  let dataKey: string | undefined;

  function closeEdge({ attributes, data }: Owner): void {
    const isDirected =
      attributes.directed === undefined
        ? owners.at(-1)?.attributes.edgedefault !== "undirected"
        : /^(true|1)$/i.test(attributes.directed);
    const values = new Map([...edgeDefaults, ...data]);
    // Some tools put the weight on the element itself.
    if (attributes.weight !== undefined && !data.has("weight")) values.set("weight", attributes.weight);
    graph.arc(attributes.source, attributes.target, values, isDirected ? undefined : "its edges are declared so");
  }

  return {
    open(name, attributes) {
      if (name === "hyperedge") throw report.error("a hyperedge has no one source and target. Replace it with edges.");
      if (name === "key") {
        key = attributes;
        nameOfKey.set(attributes.id, attributes["attr.name"] ?? attributes.id);
      } else if (name === "data") dataKey ??= attributes.key;
      else if (dataKey === undefined && (name === "graph" || name === "edge" || name === "node")) {
        owners.push({ attributes, data: new Map(), node: name === "node" ? graph.node(attributes.id) : undefined });
      }
    },
    close(name, text) {
      const data = owners.at(-1)?.data;
      if (name === "default" && /^(edge|all)$/.test(key.for ?? "all")) {
        edgeDefaults.set(nameOfKey.get(key.id) ?? "", text.trim());
      } else if (name === "data") {
        if (dataKey !== undefined && text.trim() !== "") data?.set(nameOfKey.get(dataKey) ?? dataKey, text);
        dataKey = undefined;
      } else if (dataKey !== undefined) {
        // yEd keeps labels in its own elements.
        if (/^(Node|Edge)Label$/.test(name) && text.trim() && !data?.has("label")) data?.set("label", text.trim());
      } else if (name === "graph" || name === "edge" || name === "node") {
        const owner = owners.pop();
        if (owner && name === "edge") closeEdge(owner);
        if (owner?.node === undefined) return;
        nodes.setLabel(owner.node, data?.get("label") ?? data?.get("Label") ?? data?.get("name"));
      }
    },
  };
}
