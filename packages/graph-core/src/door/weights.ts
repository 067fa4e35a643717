import { attributeAt } from "../attributes.js";
import { findNamed } from "../choose/match.js";
import { InputError } from "../errors.js";
import { type Graph, inputIndexOf } from "../graph.js";
import type { GraphOptions } from "../options/shared.js";
import { shown, shownList } from "../text.js";

/** The graph with the weights that an attribute holds. A graph that has weights keeps them. */
export function weighByAttribute(graph: Graph, { weight, weighted }: GraphOptions): Graph {
  if (graph.weights || (weight === undefined && !weighted)) return graph;
  const { ids, sources, targets, arcAttributes = [] } = graph;
  const attribute =
    findNamed(arcAttributes, weight ?? "weight") ?? (weight ? undefined : findNamed(arcAttributes, "value"));
  const weights = new Float64Array(graph.arcCount);
  for (let arc = 0; arc < graph.arcCount; arc++) {
    const value = attribute && attributeAt(attribute, inputIndexOf(graph, arc));
    weights[arc] = typeof value === "boolean" || String(value).trim() === "" ? Number.NaN : Number(value);
    if (weights[arc] >= 0 && weights[arc] < Number.POSITIVE_INFINITY) continue;
    const subject = `The arc ${ids[sources[arc]]} -> ${ids[targets[arc]]}`;
    if (!Number.isNaN(weights[arc])) {
      throw new InputError(`${subject} has weight ${value}; weights are finite numbers, 0 or more.`);
    }
    const names = attribute ? [] : arcAttributes.map(({ name }) => name);
    const remedy = names.length > 0 ? ` The attributes are ${shownList(names)}.` : "";
    throw new InputError(
      `${subject} has no number in its attribute ${shown(attribute?.name ?? weight ?? "weight")}.${remedy}`,
    );
  }
  return { ...graph, weights };
}
