// Recognises the shape of a caller's input, and passes its nodes and arcs on.
import { InputError } from "../errors.js";
import { shown, shownList } from "../text.js";
import { endFieldsOf, idOfEnd, isId, isIterable, isObject } from "./arc-ends.js";
import { type InputCollector, undirected } from "./collector.js";
import { readNodeLink } from "./node-link.js";
import type { Loose, NodeId } from "./types.js";

const isPlainObject = (value: unknown): boolean =>
  isObject(value) && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype) === null;

const isIdList = (value: unknown): boolean => Array.isArray(value) && value.every(isId);

function unknownInput(input: unknown): InputError {
  const keys = isObject(input) ? Object.keys(input) : [];
  let found = keys.length > 0 ? `an object with the keys ${shownList(keys, 8)}` : String(input).slice(0, 60);
  if (typeof input === "string")
    found = `the text ${shown(input)}. Read files with readGraph, and text with parseGraph`;
  if (input instanceof Promise) found = "a promise. Await it";
  if (keys.includes("graph") && keys.includes("notices")) found = "all that a reader returns. Pass its graph";
  return new InputError(
    'Expected arcs such as [["a", "b"]], { nodes, links }, { nodes, edges }, a map from each node to its successors, ' +
      `or a graphology or graphlib graph, but got ${found}.`,
  );
}

function readArcs(arcs: Iterable<Loose>, into: InputCollector): void {
  let index = 0;
  for (const arc of arcs) {
    const isPair = Array.isArray(arc);
    const fields = isPair ? undefined : endFieldsOf(arc);
    const source = idOfEnd(isPair ? arc[0] : fields && arc[fields[0]]);
    const target = idOfEnd(isPair ? arc[1] : fields && arc[fields[1]]);
    if (source === undefined || target === undefined) {
      throw new InputError(
        `Arc ${index} is neither [source, target, weight?] nor { source, target, weight? } nor { from, to, weight? }. ` +
          "Each end is text, a number, or a node with an id.",
      );
    }
    if (fields) into.arc(source, target, arc.weight, arc, fields, "weight");
    else if (isObject(arc[2])) into.arc(source, target, undefined, arc[2]);
    else into.arc(source, target, arc[2]);
    index++;
  }
}

/** Returns false if the successors have no shape that we know. As in a matrix, a weight of 0 is no arc. */
function readSuccessors(source: NodeId, successors: Loose, into: InputCollector): boolean {
  if (successors instanceof Map || isPlainObject(successors)) {
    for (const [target, value] of successors instanceof Map ? successors : Object.entries(successors)) {
      if (!isId(target) || typeof value === "string" || Array.isArray(value)) return false;
      if (value) into.arc(source, target, typeof value === "number" ? value : undefined, value);
      else into.node(target);
    }
    return true;
  }
  if (!isIterable(successors)) return false;
  for (const target of successors) {
    if (!isId(target)) return false;
    into.arc(source, target);
  }
  return true;
}

function readAdjacency(input: Loose, into: InputCollector): void {
  const entries: [Loose, Loose][] = input instanceof Map ? [...input] : Object.entries(input);
  if (!entries.every(([source]) => isId(source))) throw unknownInput(input);
  for (const [source] of entries) into.node(source);
  for (const [source, successors] of entries) if (!readSuccessors(source, successors, into)) throw unknownInput(input);
}

function readGraphology(input: Loose, into: InputCollector): void {
  input.forEachNode((node: string, attributes: Loose) => void into.node(node, attributes));
  input.forEachEdge((edge: string, attributes: Loose, source: string, target: string) => {
    if (!input.isDirected(edge)) throw undirected(`The edge ${source} - ${target}`);
    into.arc(source, target, undefined, attributes);
    into.key(edge);
  });
}

function readGraphlib(input: Loose, into: InputCollector): void {
  if (!input.isDirected()) throw undirected("The graph");
  for (const node of input.nodes()) into.node(node, input.node?.(node));
  for (const edge of input.edges()) {
    into.arc(edge.v, edge.w, undefined, input.edge(edge));
    if (edge.name !== undefined) into.key(edge.name);
  }
}

/** The links of a node-link graph. A map of successors may have nodes that are called `nodes` and `links`. */
function linksOf(input: Loose): Loose[] | undefined {
  const links = [input.links, input.edges].find(Array.isArray);
  if (!links || links.some(isId)) return undefined;
  const values: Loose[] = Object.values(input);
  const namesKeys = values.every(isIdList) && values.flat().some((id) => Object.hasOwn(input, id));
  return values.length > 2 && namesKeys ? undefined : links;
}

export function readShape(input: Loose, into: InputCollector): void {
  if (!isObject(input)) throw unknownInput(input);
  const links = linksOf(input);
  if (typeof input.forEachEdge === "function") readGraphology(input, into);
  else if (typeof input.isDirected === "function") readGraphlib(input, into);
  else if (links && Array.isArray(input.nodes)) readNodeLink(input, links, into);
  else if (input instanceof Map && !isId(input.values().next().value)) readAdjacency(input, into);
  else if (isIterable(input)) readArcs(input, into);
  else if (isPlainObject(input) && !(links && Object.keys(input).length === 1)) readAdjacency(input, into);
  else throw unknownInput(input);
}
