import { type Attribute, type Graph, inputIndexOf } from "@feedarc/graph-core";

/** A grouped graph with each arc's own ends as attributes, so that a file shows what lies behind a pair of groups. */
export function withOriginalColumns(graph: Graph): Graph {
  const { ungrouped, arcAttributes = [] } = graph;
  if (!ungrouped) return graph;
  const column = (name: string, ends: Int32Array): Attribute => {
    const values: string[] = [];
    for (let arc = 0; arc < ungrouped.arcCount; arc++) values[inputIndexOf(ungrouped, arc)] = ungrouped.ids[ends[arc]];
    return { name, values };
  };
  const added = [column("original_source", ungrouped.sources), column("original_target", ungrouped.targets)];
  const fresh = added.filter(({ name }) => !arcAttributes.some((attribute) => attribute.name === name));
  return { ...graph, arcAttributes: [...arcAttributes, ...fresh] };
}
