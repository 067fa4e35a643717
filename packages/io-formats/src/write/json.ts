import type { AttributeValue } from "@feedarc/graph-core";
import { layoutOf } from "../layout.js";
import type { JsonLayout } from "../read/json/nodes-and-links.js";
import { isObject, type JsonObject } from "../read/json/values.js";
import { arcCells, arcColumns, cellsAt, hasRepeatedArcs, nodeColumns } from "./columns.js";
import type { GraphView } from "./view.js";

function* listOf<T>(items: Iterable<T>, toJson: (item: T) => object): Generator<string> {
  let separator = "";
  for (const item of items) {
    yield `${separator}\n    ${JSON.stringify(toJson(item))}`;
    separator = ",";
  }
}

/** `ours`, and then the attributes. Lists, objects and nulls are given back as the file had them. */
function fieldsOf(ours: JsonObject, cells: [string, AttributeValue][], kept: JsonObject = {}): JsonObject {
  const fields = new Map(Object.entries(ours).filter(([, value]) => value !== undefined));
  for (const [name, value] of cells) {
    const own = Object.hasOwn(kept, name) ? kept[name] : undefined;
    fields.set(name, typeof own === "object" && JSON.stringify(own) === value ? own : value);
  }
  for (const [name, value] of Object.entries(kept)) if (value === null && !fields.has(name)) fields.set(name, null);
  return Object.fromEntries(fields);
}

/** The file's other keys. Whatever they said of direction or of repeated arcs must hold for the graph as it is. */
function headerOf(view: GraphView, layout: JsonLayout | undefined): JsonObject {
  const { directed, multigraph, graph = {}, options, nodes, links, edges, arcs, ...rest } = layout?.header ?? {};
  const isMultigraph = multigraph !== false || hasRepeatedArcs(view);
  const truths = { directed: true, type: "directed", multigraph: isMultigraph, multi: isMultigraph };
  const corrections = Object.entries(truths).filter(([name]) => isObject(options) && name in options);
  const corrected = isObject(options) ? { ...options, ...Object.fromEntries(corrections) } : options;
  return {
    directed: true,
    multigraph: isMultigraph,
    graph,
    ...(options !== undefined && { options: corrected }),
    ...rest,
  };
}

/** Node-link JSON, as d3 and networkx read it. */
export function* writeJson(view: GraphView): Generator<string> {
  const layout = layoutOf<JsonLayout>(view.origin, "json");
  // An id that was a number stays one.
  const ids = view.ids.map((id) => {
    const own = layout?.nodes.get(id)?.id;
    return typeof own === "number" || Array.isArray(own) ? own : id;
  });
  const header = Object.entries(headerOf(view, layout));
  yield `{\n${header.map(([name, value]) => `  ${JSON.stringify(name)}: ${JSON.stringify(value)},\n`).join("")}  "nodes": [`;
  const columns = nodeColumns(view, layout, ["id", "label"]);
  yield* listOf(view.nodes(), ({ node, id, label, level }) => {
    const kept = layout?.nodes.get(id);
    const ours = {
      id: ids[node],
      label: `${kept?.label}` === label ? kept?.label : label === id ? undefined : label,
      level,
    };
    return fieldsOf(ours, cellsAt(columns, node), kept);
  });
  // d3 and older versions of networkx look for `links`, and newer ones for `edges`.
  for (const key of ["links", "edges"]) {
    yield `\n  ],\n  "${key}": [`;
    const cellsOf = arcCells(arcColumns(view, ["source", "target", "directed", "undirected"]));
    yield* listOf(view.arcs(), (arc) => {
      const { index, source, target, weight, feedback } = arc;
      const ours = { source: ids[source], target: ids[target], weight, feedback };
      return fieldsOf(ours, cellsOf(arc), layout?.arcs[index]?.detail);
    });
  }
  yield "\n  ]\n}\n";
}
