// Attributes for the formats that declare a type for each, and what those formats ask of repeated arcs.
import { type Attribute, type AttributeValue, attributeAt } from "@feedarc/graph-core";
import type { Layout } from "../layout.js";
import { avoiding } from "./own-attributes.js";
import type { ArcView, GraphView } from "./view.js";

export type ColumnType = "boolean" | "int" | "long" | "double" | "string";

export interface Column {
  name: string;
  type: ColumnType;
  /** The value of a node, or of the arc at an input index. */
  at(item: number): AttributeValue | undefined;
}

/** Text as the number or truth value that it spells, if nothing is lost by that: `007` and `1.10` stay text. */
function parsed(value: AttributeValue): AttributeValue {
  if (typeof value !== "string") return value;
  if (/^(true|false)$/i.test(value)) return value.toLowerCase() === "true";
  const number = Number(value);
  return Number.isFinite(number) && `${number}` === value.replace(/\.0$/, "") ? number : value;
}

function typeOf(value: AttributeValue): ColumnType {
  if (typeof value !== "number") return typeof value === "boolean" ? "boolean" : "string";
  return !Number.isSafeInteger(value) ? "double" : Math.abs(value) < 2 ** 31 ? "int" : "long";
}

const NUMBERS: ColumnType[] = ["int", "long", "double"];

/** The narrowest type that holds the values of both. */
export function wider(a: ColumnType, b: ColumnType): ColumnType {
  if (a === b) return a;
  return NUMBERS.includes(a) && NUMBERS.includes(b)
    ? NUMBERS[Math.max(NUMBERS.indexOf(a), NUMBERS.indexOf(b))]
    : "string";
}

function columnOf(attribute: Attribute, items: Iterable<number>, isAllText: boolean): Column[] {
  let type: ColumnType | undefined;
  for (const item of items) {
    const value = attributeAt(attribute, item);
    if (value === undefined) continue;
    const own = typeOf(isAllText ? parsed(value) : value);
    type = wider(type ?? own, own);
    if (type === "string") break;
  }
  const at = (item: number) => {
    const value = attributeAt(attribute, item);
    return value !== undefined && isAllText && type !== "string" ? parsed(value) : value;
  };
  return type ? [{ name: attribute.name, type, at }] : [];
}

/** Tables and DOT have only text, so the types of their attributes are inferred. */
const columnsOf = (view: GraphView, attributes: Attribute[], items: Int32Array): Column[] =>
  attributes.flatMap((attribute) =>
    columnOf(attribute, items, "text" in attribute || attribute.isText === true || view.origin?.format === "dot"),
  );

/** The node attributes that the format does not already state in its own way. `reserved` names are changed. */
export function nodeAttributesFor(view: GraphView, layout: Layout | undefined, reserved: string[]): Attribute[] {
  const nodes = [...view.nodes()];
  const isLabel = (attribute: Attribute) =>
    reserved.includes(attribute.name) &&
    /^(label|name)$/.test(attribute.name) &&
    nodes.every(({ node, label }) => `${attributeAt(attribute, node) ?? label}` === label);
  return avoiding(
    reserved,
    view.nodeAttributes.filter((attribute) => !layout?.derived?.includes(attribute.name) && !isLabel(attribute)),
  );
}

export const nodeColumns = (view: GraphView, layout: Layout | undefined, reserved: string[]): Column[] =>
  columnsOf(view, nodeAttributesFor(view, layout, reserved), Int32Array.from(view.ids.keys()));

export function arcColumns(view: GraphView, reserved: string[]): Column[] {
  if (view.arcAttributes.length === 0) return [];
  return columnsOf(
    view,
    avoiding(reserved, view.arcAttributes),
    Int32Array.from(view.arcs(), ({ index }) => index),
  );
}

export function cellsAt(columns: Column[], item: number): [string, AttributeValue][] {
  const cells: [string, AttributeValue][] = [];
  for (const { name, at } of columns) {
    const value = at(item);
    if (value !== undefined) cells.push([name, value]);
  }
  return cells;
}

export function hasRepeatedArcs(view: GraphView): boolean {
  const pairs = Float64Array.from(view.arcs(), ({ source, target }) => source * view.ids.length + target).sort();
  return pairs.some((pair, i) => pair === pairs[i - 1]);
}

export const hasUniqueLabels = (view: GraphView): boolean =>
  new Set(Array.from(view.nodes(), ({ label }) => label)).size === view.ids.length;

/**
 * Graphviz and networkx take arcs with the same ends and the same key for one arc, and reversing or grouping can make
 * such arcs. The function that this returns gives back a key, or a free number in its place.
 */
export function keyKeeper(): <Key>(ends: { source: number; target: number }, key: Key) => Key | number {
  const taken = new Set<string>();
  const nextFree = new Map<string, number>();
  return ({ source, target }, key) => {
    const pair = `${source} ${target}`;
    let free: typeof key | number = key;
    while (taken.has(`${pair} ${free}`)) {
      free = nextFree.get(pair) ?? 0;
      nextFree.set(pair, free + 1);
    }
    taken.add(`${pair} ${free}`);
    return free;
  };
}

/** Gives each arc's cells, where the one named `keyName` is kept apart from those of other arcs with the same ends. */
export function arcCells(columns: Column[], keyName = "key"): (arc: ArcView) => [string, AttributeValue][] {
  const ownKey = keyKeeper();
  return (arc) =>
    cellsAt(columns, arc.index).map(([name, value]) => [name, name === keyName ? ownKey(arc, value) : value]);
}
