// `{ nodes, links }` and `{ nodes, edges }`.
import { InputError } from "../errors.js";
import { shown } from "../text.js";
import { endFieldsOf, idOfEnd, isId, isObject } from "./arc-ends.js";
import { type InputCollector, undirected } from "./collector.js";
import type { Loose, NodeId } from "./types.js";

const ID_FIELDS = ["id", "key"];

/** Cytoscape wraps each element in `data`. */
const unwrapped = (item: Loose): Loose =>
  isObject(item?.data) &&
  item.id === undefined &&
  !endFieldsOf(item) &&
  (item.data.id ?? item.data.source) !== undefined
    ? item.data
    : item;

/** An item's own fields, with those that graphology nests in `attributes` and React Flow in `data`. */
function fieldsOf(item: Loose): Loose {
  const nested = item?.attributes ?? item?.data;
  return isObject(nested) && !Array.isArray(nested) ? { ...nested, ...item } : item;
}

/**
 * Returns the function from a link's end to the index of its node. An end that is no node's id is a name or an index.
 * All such text is read in one way, as names if it can be, so that "1" is never a name here and an index there.
 * So are all numbers, as indices if they can be.
 */
function endFinder(nodes: Loose[], ownIds: (NodeId | undefined)[], ends: Loose[]): (end: Loose) => number | undefined {
  const byObject = new Map<unknown, number>();
  const [byId, byName, byIndex] = [new Map<string, number>(), new Map<string, number>(), new Map<string, number>()];
  for (const [index, node] of nodes.entries()) {
    const id = String(ownIds[index] ?? index);
    if (byId.has(id) || byIndex.has(id)) throw new InputError(`Two nodes have the same id, ${shown(id)}.`);
    (ownIds[index] === undefined ? byIndex : byId).set(id, index);
    if (isObject(node)) byObject.set(node, index);
    if (isId(node?.name)) byName.set(String(node.name), index);
  }
  const readingOf = (type: string, preferred: Map<string, number>, other: Map<string, number>) => {
    const open = ends.filter((end) => typeof end === type && !byId.has(String(end))).map(String);
    return open.every((end) => preferred.has(end)) || !open.every((end) => other.has(end)) ? preferred : other;
  };
  const [forText, forNumbers] = [readingOf("string", byName, byIndex), readingOf("number", byIndex, byName)];
  return (end) => {
    const id = idOfEnd(end);
    return byObject.get(end) ?? byId.get(String(id)) ?? (typeof id === "number" ? forNumbers : forText).get(String(id));
  };
}

export function readNodeLink(input: Loose, givenLinks: Loose[], into: InputCollector): void {
  if (input.directed === false || input.options?.type === "undirected") throw undirected("The graph");
  const nodes: Loose[] = input.nodes.map(unwrapped);
  const links = givenLinks.map(unwrapped);
  const ownIds = nodes.map((node) => (isObject(node) ? (node.id ?? node.key) : node) ?? undefined);
  const ids = ownIds.map((id, index): NodeId => (id === undefined || isId(id) ? (id ?? index) : String(id)));
  const ends = links.flatMap((link, index) => {
    const fields = endFieldsOf(link);
    if (!fields) throw new InputError(`Link ${index} has neither source and target nor from and to.`);
    return [link[fields[0]], link[fields[1]]];
  });
  const indexOf = endFinder(nodes, ownIds, ends);
  const idAt = (place: number): NodeId => {
    const index = indexOf(ends[place]);
    if (index !== undefined) return ids[index];
    throw new InputError(`A link names the node ${idOfEnd(ends[place]) ?? ends[place]}, which is not among the nodes.`);
  };

  for (const [index, node] of nodes.entries()) {
    const label = ownIds[index] === undefined && isId(node?.name) ? String(node.name) : undefined;
    into.node(ids[index], fieldsOf(node), ID_FIELDS, label);
  }
  for (const [index, link] of links.entries()) {
    const [source, target] = [idAt(2 * index), idAt(2 * index + 1)];
    if (link.undirected === true) throw undirected(`The edge ${source} - ${target}`);
    if (Array.isArray(link)) {
      into.arc(source, target, isObject(link[2]) ? undefined : link[2], link[2]);
      continue;
    }
    const hasKey = typeof link.key === "string";
    into.arc(source, target, undefined, fieldsOf(link), endFieldsOf(link), hasKey ? "key" : undefined);
    if (hasKey) into.key(link.key);
  }
}
