import type { Collector } from "../input/collector.js";
import type { DeclaredGraph } from "./declared.js";
import type { XmlHandler } from "./xml.js";

/** GEXF 1.1 to 1.3. As the format defines, edges are undirected unless it says otherwise. Time is ignored. */
export function gexfHandler(graph: DeclaredGraph, { nodes, report }: Collector): XmlHandler {
  const titles = new Map<string | undefined, string>();
  const defaults = new Map<string, string>();
  let defaultType: string | undefined;
  let attributeClass: string | undefined;
  let title = "";
  let edge: Record<string, string | undefined> | undefined;
  let values = new Map<string, string | undefined>();

  return {
    open(name, attributes) {
      if (name === "graph") {
        defaultType = attributes.defaultedgetype;
        if (attributes.mode === "dynamic") report.notice("the graph changes over time, and all its edges were read.");
      } else if (name === "attributes") attributeClass = attributes.class;
      else if (name === "attribute" && attributeClass === "edge") {
        title = attributes.title ?? attributes.id ?? "";
        titles.set(attributes.id, title);
      } else if (name === "node") nodes.setLabel(graph.node(attributes.id), attributes.label);
      else if (name === "edge") {
        edge = attributes;
        values = new Map(defaults);
        for (const own of ["weight", "label"]) if (attributes[own] !== undefined) values.set(own, attributes[own]);
      } else if (name === "attvalue" && edge) {
        const id = attributes.for ?? attributes.id;
        values.set(titles.get(id) ?? id ?? "", attributes.value);
      }
    },
    close(name, text) {
      if (name === "default" && attributeClass === "edge") defaults.set(title, text.trim());
      if (name !== "edge" || !edge) return;
      const type = (edge.type ?? defaultType)?.toLowerCase();
      const reason = type === undefined ? 'it does not say defaultedgetype="directed"' : "its edges are declared so";
      graph.arc(edge.source, edge.target, values, type === "directed" || type === "mutual" ? undefined : reason);
      if (type === "mutual" && edge.source !== edge.target) graph.arc(edge.target, edge.source, values);
      edge = undefined;
    },
  };
}
