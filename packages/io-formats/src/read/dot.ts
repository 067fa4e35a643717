import type { Collector } from "../input/collector.js";
import { DeclaredGraph } from "./declared.js";
import {
  type DotLayout,
  type DotScope,
  type DotValues,
  isLabel,
  NO_VALUES,
  nodeLabel,
  plainValue,
} from "./dot-layout.js";
import { DotParser } from "./dot-parser.js";
import { isJdepsDot, splitJdepsName } from "./jdeps.js";

/** In DOT, an empty value is no value. */
const attributesOf = (values: DotValues, id?: string): [string, string][] =>
  Array.from(values, ([name, value]): [string, string] => [name, plainValue(name, value, id)]).filter(
    ([, text]) => text !== "",
  );

/** Other values are given back by their attributes, and a large graph need not hold them twice. */
const hasOwnSpelling = (values: DotValues): boolean =>
  [...values].some(([name, value]) => typeof value !== "string" || isLabel(name));

/** Each node's innermost cluster: its label where that tells it from the others, or else its name. */
function clustersOf(subgraphs: Iterable<DotScope>): Map<string, string> {
  const clusters = [...subgraphs].filter(
    ({ name = "", attributes }) => /^cluster/i.test(name) || attributes.get("cluster") === "true",
  );
  const labels = clusters.map(({ attributes }) => plainValue("label", attributes.get("label") ?? ""));
  const uses = new Map<string, number>();
  for (const label of labels) uses.set(label, (uses.get(label) ?? 0) + 1);
  const clusterOf = new Map<string, string>();
  clusters.forEach(({ name = "", members }, place) => {
    const label = labels[place];
    const isTelling = label !== "" && uses.get(label) === 1;
    for (const id of members) if (!clusterOf.has(id)) clusterOf.set(id, isTelling ? label : name);
  });
  return clusterOf;
}

export function readDot(text: string, collector: Collector): void {
  const { report } = collector;
  const isJdeps = isJdepsDot(text);
  const archiveOf = new Map<string, string>();
  const withoutArchive = (name: string) => {
    const [id, archive] = splitJdepsName(name);
    if (archive !== undefined) archiveOf.set(id, archive);
    return id;
  };
  // jdeps' summary has one target that stands for every archive that it could not find.
  const source = isJdeps ? text.replace(/^.*-> "not found";$/gm, "") : text;
  const parser = new DotParser(source, collector, isJdeps ? withoutArchive : (name) => name);
  parser.parse();

  const { name, isStrict, body, nodes, edges } = parser;
  const graph = new DeclaredGraph<DotValues>(collector);
  const hasOwnClusters = [...nodes.values()].some((values) => values.has("cluster"));
  const clusterOf = clustersOf(hasOwnClusters ? [] : parser.subgraphs);
  for (const [id, values] of nodes) {
    const attributes = attributesOf(values, id).filter(([name]) => name !== "label");
    graph.node(
      id,
      [...attributes, ["cluster", clusterOf.get(id)], ["archive", archiveOf.get(id)]],
      nodeLabel(id, values),
    );
  }
  for (const { source, target, values, line } of edges) {
    report.line = line;
    if (parser.edgeSymbol === "->" && /^(back|both|none)$/.test(`${values.get("dir")}`)) {
      report.assume("arrowheads", "the attribute dir only changes arrowheads, so each arc runs as its -> is written.");
    }
    graph.arc(source, target, isJdeps ? [["kind", "static"], ...attributesOf(values)] : attributesOf(values), {
      detail: hasOwnSpelling(values) ? values : NO_VALUES,
    });
  }
  const hasSubgraphs = [...parser.subgraphs].some((scope) => scope.name !== undefined || scope.attributes.size > 0);
  const extras = [
    ...(hasSubgraphs ? ["subgraphs"] : []),
    ...(body.some(({ kind }) => kind === "graph") ? ["graph attributes"] : []),
  ];
  graph.keep<DotLayout>("dot", { name, isStrict, body, nodes, extras, derived: hasOwnClusters ? [] : ["cluster"] });
}
