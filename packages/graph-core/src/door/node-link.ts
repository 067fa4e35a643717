// `{ nodes, links }` and `{ nodes, edges }`.
import { InputError } from "../errors.js";
import { shown } from "../text.js";
import { endFieldsOf, idOfEnd, isId, isObject } from "./arc-ends.js";
import { type Intake, undirected } from "./intake.js";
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
 * Returns the function from a link's end to the index of its node. Where nodes have no ids, all the ends are read
 * in one way, as names or as indices, so that the name "1" is never taken for the second node.
 */
function endFinder(nodes: Loose[], ownIds: (NodeId | undefined)[], ends: Loose[]): (end: Loose) => number | undefined {
  const byObject = new Map<unknown, number>();
  const byId = new Map<string, number>();
  const byName = new Map<string, number>();
  for (const [index, node] of nodes.entries()) {
    const id = String(ownIds[index] ?? index);
    if (byId.has(id)) throw new InputError(`Two nodes have the same id, ${shown(id)}.`);
    byId.set(id, index);
    if (isObject(node)) byObject.set(node, index);
    if (isId(node?.name)) byName.set(String(node.name), index);
  }
  const plainEnds = ownIds.every((id) => id === undefined) ? ends.filter(isId) : [];
  const areIndices = plainEnds.every((end) => typeof end === "number" && byId.has(String(end)));
  const areNames = !areIndices && plainEnds.every((end) => byName.has(String(end)));
  return (end) => {
    if (byObject.has(end)) return byObject.get(end);
    const text = String(idOfEnd(end));
    const isName = isObject(end) ? (end.id ?? end.key) === undefined && isId(end.name) : areNames;
    return isName ? byName.get(text) : (byId.get(text) ?? byName.get(text));
  };
}

export function readNodeLink(input: Loose, givenLinks: Loose[], into: Intake): void {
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
    into.arc(source, target, undefined, fieldsOf(link), [...(endFieldsOf(link) ?? []), ...(hasKey ? ["key"] : [])]);
    if (hasKey) into.key(link.key);
  }
}
