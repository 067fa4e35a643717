// The columns and attributes that nodes and arcs carry from a reader to a writer. The solver never sees them.
import type { Attribute, AttributeValue } from "./attribute-types.js";
import { type Graph, inputIndexOf } from "./graph.js";

export type { Attribute, AttributeValue };

const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

/** Up to this length, joining ASCII characters one by one is quicker than a call to the decoder. */
const SHORT_BYTES = 12;

function decode(bytes: Uint8Array, start: number, end: number): string {
  if (end - start <= SHORT_BYTES) {
    let text = "";
    let at = start;
    while (at < end && bytes[at] < 0x80) text += String.fromCharCode(bytes[at++]);
    if (at === end) return text;
  }
  return decoder.decode(bytes.subarray(start, end));
}

/** The value of a node, or of the arc at an input index. */
export function attributeAt(attribute: Attribute, item: number): AttributeValue | undefined {
  if ("values" in attribute) return attribute.values[item];
  const { text, ends } = attribute;
  const start = item === 0 ? 0 : ends[item - 1];
  return ends[item] > start ? decode(text, start, ends[item]) : undefined;
}

function recordAt(attributes: readonly Attribute[] = [], item: number): Record<string, AttributeValue> | undefined {
  let record: Record<string, AttributeValue> | undefined;
  for (const attribute of attributes) {
    const value = attributeAt(attribute, item);
    if (value === undefined) continue;
    // Only a computed key makes `__proto__` a field like any other.
    if (!record || attribute.name === "__proto__") record = { ...record, [attribute.name]: value };
    else record[attribute.name] = value;
  }
  return record;
}

/** An arc's attributes by name, or undefined if it has none. */
export const attributesOfArc = (graph: Graph, arc: number): Record<string, AttributeValue> | undefined =>
  recordAt(graph.arcAttributes, inputIndexOf(graph, arc));

/** A node's attributes by name, or undefined if it has none. */
export const attributesOfNode = (graph: Graph, node: number): Record<string, AttributeValue> | undefined =>
  recordAt(graph.nodeAttributes, node);
