import { type Attribute, attributeAt } from "../attributes.js";
import { InputError } from "../errors.js";
import type { Graph } from "../graph.js";
import type { ReadingLog } from "../reading.js";
import { keepArcs } from "../subgraph.js";
import { counted, shown, shownList } from "../text.js";
import { foldersOf, isPath, packagesOf } from "./group-names.js";
import { findNamed } from "./match.js";

/** Each node's group, or undefined for a node that has none. */
type Groups = (string | undefined)[];

function valuesOf(attribute: Attribute, { ids }: Graph): Groups {
  return ids.map((_, node) => String(attributeAt(attribute, node) ?? "") || undefined);
}

function matchesOf(how: string, { ids, labels }: Graph, verb: string): Groups {
  const end = how.lastIndexOf("/");
  let pattern: RegExp;
  try {
    pattern = new RegExp(how.slice(1, end), how.slice(end + 1).replace(/[gy]/g, ""));
  } catch (error) {
    throw new InputError(`Cannot ${verb} by ${how}. ${(error as Error).message}.`);
  }
  const groupOf = (name: string): string | undefined => {
    const match = pattern.exec(name);
    return (match?.groups?.group ?? match?.[0]) || undefined;
  };
  const groups = ids.map(groupOf);
  return labels && !groups.some(Boolean) ? labels.map(groupOf) : groups;
}

/** Many formats number their nodes, and keep the paths as labels. */
function pathsOf({ ids, labels }: Graph): readonly string[] {
  if (!labels || ids.some(isPath)) return ids;
  return labels.some(isPath) || !ids.some((id) => id.includes(".")) ? labels : ids;
}

/** The groups that `folder`, `folder:<depth>`, `package`, a `/regex/` or an attribute's name gives. `verb` is for errors. */
export function groupsOf(graph: Graph, how: string, verb = "group"): Groups {
  if (/^\/.+\/[a-z]*$/s.test(how)) return matchesOf(how, graph, verb);
  const attributes = graph.nodeAttributes ?? [];
  const attribute = findNamed(attributes, how);
  if (how === "package") {
    const declared = attribute && valuesOf(attribute, graph);
    return packagesOf(pathsOf(graph)).map((name, node) => declared?.[node] ?? name);
  }
  if (attribute) return valuesOf(attribute, graph);
  if (how === "folder") return foldersOf(pathsOf(graph));
  if (how.startsWith("folder:")) {
    if (/^folder:[1-9]\d*$/.test(how)) return foldersOf(pathsOf(graph), Number(how.slice("folder:".length)));
    throw new InputError(`Cannot ${verb} by ${shown(how)}: the depth is a whole number, 1 or more, as in folder:2.`);
  }
  if (graph.labels && how.toLowerCase() === "label") return [...graph.labels];
  const names = attributes.map(({ name }) => name);
  throw new InputError(
    `Cannot ${verb} by ${shown(how)}: no node has that attribute. Use folder, folder:<depth>, package, a /regex/, or ` +
      (names.length > 0 ? `one of ${shownList(names)}.` : "an attribute that --nodes adds."),
  );
}

/** Merges the nodes of each group and drops the arcs inside it. A node without a group is a group of its own. */
export function groupNodes(graph: Graph, how: string, log: ReadingLog): Graph {
  if (graph.nodeCount === 0) return graph;
  const groups = groupsOf(graph, how);
  const loners = graph.ids.filter((_, node) => groups[node] === undefined);
  if (loners.length === graph.nodeCount) {
    throw new InputError(`Cannot group by ${shown(how)}: it fits no node. The nodes are ${shownList(loners, 3)}.`);
  }
  if (loners.length > 0) {
    log.assume(
      "ungrouped-nodes",
      `--group-by ${shown(how)} leaves ${counted(loners.length, "node")} ungrouped: ${shownList(loners, 3)}.`,
    );
  }
  const numbers = new Map<string, number>();
  const groupOf = Int32Array.from(groups, (group, node) => {
    const name = group ?? graph.ids[node];
    if (!numbers.has(name)) numbers.set(name, numbers.size);
    return numbers.get(name) as number;
  });
  const ids = [...numbers.keys()];
  if (ids.length === 1 && graph.nodeCount > 1) {
    log.assume(
      "one-group",
      `--group-by ${shown(how)} puts every node in the one group ${shown(ids[0])}, so no arc is left. Group more finely.`,
    );
  }
  const { labels, nodeAttributes, ...arcs } = graph;
  const sources = graph.sources.map((node) => groupOf[node]);
  const targets = graph.targets.map((node) => groupOf[node]);
  const merged = { ...arcs, nodeCount: ids.length, ids, sources, targets, ungrouped: graph.ungrouped ?? graph };
  return keepArcs(merged, (arc) => sources[arc] !== targets[arc]);
}
