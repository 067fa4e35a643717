// The file's own attributes, where they meet the ones that a writer adds.
import { type Attribute, attributeAt, type Graph, inputIndexOf } from "@feedarc/graph-core";
import { parseNumber } from "../input/numbers.js";

/** An attribute with one of the `reserved` names gets `_original` after it. */
export function avoiding(reserved: readonly string[], attributes: readonly Attribute[]): Attribute[] {
  const taken = new Set([...reserved, ...attributes.map(({ name }) => name)]);
  return attributes.map((attribute) => {
    if (!reserved.includes(attribute.name)) return attribute;
    let name = `${attribute.name}_original`;
    for (let copy = 2; taken.has(name); copy++) name = `${attribute.name}_original_${copy}`;
    taken.add(name);
    return { ...attribute, name };
  });
}

/** Whether each value that the attribute has for one of the graph's arcs passes the test. */
function everyArcValue(graph: Graph, attribute: Attribute, test: (text: string, arc: number) => boolean): boolean {
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const value = attributeAt(attribute, inputIndexOf(graph, arc));
    if (value !== undefined && !test(`${value}`, arc)) return false;
  }
  return true;
}

/** An attribute that holds the weights, or an earlier result, gives way to ours. Any other of that name is renamed. */
export function arcAttributesOf(graph: Graph, hasResult: boolean): Attribute[] {
  const { weights, arcAttributes = [] } = graph;
  const isWeight = (text: string, arc: number) =>
    parseNumber(text) === weights?.[arc] || parseNumber(text, "comma") === weights?.[arc];
  const isReplaced = (attribute: Attribute) =>
    attribute.name === "feedback"
      ? hasResult && everyArcValue(graph, attribute, (text) => /^(true|false|0|1)$/i.test(text))
      : weights && attribute.name.toLowerCase() === "weight" && everyArcValue(graph, attribute, isWeight);
  const ours = [...(weights ? ["weight"] : []), ...(hasResult ? ["feedback"] : [])];
  return avoiding(
    ours,
    arcAttributes.filter((attribute) => !isReplaced(attribute)),
  );
}

/** A node's own `level` that is not a whole number, such as `senior`, is no earlier result. */
export function nodeAttributesOf({ nodeAttributes = [], ids }: Graph, hasResult: boolean): readonly Attribute[] {
  if (!hasResult) return nodeAttributes;
  const isEarlier = (attribute: Attribute) =>
    attribute.name === "level" && ids.every((_, node) => /^\d+$/.test(`${attributeAt(attribute, node)}`));
  return avoiding(
    ["level"],
    nodeAttributes.filter((attribute) => !isEarlier(attribute)),
  );
}
