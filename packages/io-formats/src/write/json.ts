import type { GraphView } from "./view.js";

function* listOf<T>(items: Iterable<T>, toJson: (item: T) => object): Generator<string> {
  let separator = "";
  for (const item of items) {
    yield `${separator}\n    ${JSON.stringify(toJson(item))}`;
    separator = ",";
  }
}

/** Node-link JSON, as d3 and networkx read it. */
export function* writeJson(view: GraphView): Generator<string> {
  const { ids } = view;
  yield '{\n  "directed": true,\n  "multigraph": true,\n  "graph": {},\n  "nodes": [';
  yield* listOf(view.nodes(), ({ id, label, level }) => ({ id, label: label === id ? undefined : label, level }));
  yield '\n  ],\n  "links": [';
  yield* listOf(view.arcs(), ({ source, target, weight, feedback }) => ({
    source: ids[source],
    target: ids[target],
    weight,
    feedback,
  }));
  yield "\n  ]\n}\n";
}
