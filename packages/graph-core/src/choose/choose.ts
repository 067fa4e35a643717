// From the nodes and arcs that were read to the problem that is solved.
import { attributeAt } from "../attributes.js";
import { type Graph, inputIndexOf } from "../graph.js";
import type { ChooseOptions } from "../options/shared.js";
import { simplify } from "../pairs.js";
import { dropIsolatedNodes, keepArcs } from "../subgraph.js";
import { type OnNotice, warn } from "../text.js";
import { groupNodes } from "./group.js";
import { type Column, matchRows, type Rows } from "./match.js";
import { addNodeRows } from "./node-rows.js";

/** What a condition can name: an arc's attributes, its weight, its ends, and their attributes as `source.<name>`. */
function rowsOf(graph: Graph): Rows {
  const { ids, weights, arcAttributes = [], nodeAttributes = [] } = graph;
  const columns: Column[] = arcAttributes.map((attribute) => ({
    name: attribute.name,
    valueAt: (arc) => attributeAt(attribute, inputIndexOf(graph, arc)),
  }));
  if (weights) columns.push({ name: "weight", valueAt: (arc) => weights[arc] });
  for (const [end, nodes] of Object.entries({ source: graph.sources, target: graph.targets })) {
    columns.push({ name: end, valueAt: (arc) => ids[nodes[arc]] });
    for (const attribute of nodeAttributes) {
      columns.push({ name: `${end}.${attribute.name}`, valueAt: (arc) => attributeAt(attribute, nodes[arc]) });
    }
  }
  return { count: graph.arcCount, columns, noun: "arc" };
}

function protect(graph: Graph, conditions: string | readonly string[], onNotice: OnNotice): Graph {
  const matches = matchRows(conditions, "any", rowsOf(graph), onNotice);
  if (!matches.includes(1)) return graph;
  const protectedArcs = new Uint8Array(inputIndexOf(graph, graph.arcCount - 1) + 1);
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const index = inputIndexOf(graph, arc);
    protectedArcs[index] = matches[arc] | (graph.protectedArcs?.[index] ?? 0);
  }
  return { ...graph, protectedArcs };
}

function reversed(graph: Graph): Graph {
  const { sources, targets, ungrouped } = graph;
  return { ...graph, sources: targets, targets: sources, ...(ungrouped && { ungrouped: reversed(ungrouped) }) };
}

function select(graph: Graph, conditions: string | readonly string[], onNotice: OnNotice): Graph {
  const matches = matchRows(conditions, "all", rowsOf(graph), onNotice);
  if (graph.arcCount > 0 && !matches.includes(1)) onNotice("the conditions leave no arc.");
  return dropIsolatedNodes(keepArcs(graph, (arc) => matches[arc] === 1));
}

/**
 * Applies the options to a graph as it was read. With none, it returns that very graph.
 * No choice is made twice, so a caller can give one object of options to a reader and then to `solve`.
 */
export function choose(read: Graph, options: ChooseOptions, onNotice: OnNotice = warn): Graph {
  const { nodes, where = [], keepWhere = [], groupBy = [], reverse } = options;
  const choices = new Set(read.choices);
  const isNew = (name: string, values: unknown): boolean => {
    const before = choices.size;
    for (const value of [values].flat()) choices.add(`${name} ${value}`);
    return choices.size > before;
  };
  let graph = read;
  if (nodes !== undefined) graph = addNodeRows(graph, nodes, onNotice);
  if (isNew("where", where)) graph = select(graph, where, onNotice);
  if (isNew("keepWhere", keepWhere)) graph = protect(graph, keepWhere, onNotice);
  if (isNew("groupBy", groupBy)) graph = groupNodes(graph, String(groupBy), onNotice);
  const { sources, targets } = graph;
  if (options.ignoreSelfLoops) graph = keepArcs(graph, (arc) => sources[arc] !== targets[arc]);
  if (options.simple) graph = simplify(graph);
  if (reverse && isNew("reverse", true)) graph = reversed(graph);
  return choices.size > (read.choices?.length ?? 0) ? { ...graph, choices: [...choices] } : graph;
}
