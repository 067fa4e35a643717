import { attributeAt } from "../attributes.js";
import { findNamed } from "../choose/match.js";
import { InputError } from "../errors.js";
import { type Graph, inputIndexOf } from "../graph.js";
import type { GraphOptions } from "../options/shared.js";
import { ReadingLog } from "../reading.js";
import { shown, shownList } from "../text.js";

const UNUSED_WEIGHTS = "unused-weights";

const ownWeights = ({ arcAttributes = [] }: Graph) =>
  findNamed(arcAttributes, "weight") ?? findNamed(arcAttributes, "value");

/** Tells of weights that the options leave unused, unless they are all 1. */
export function noteUnusedWeights(graph: Graph, { weight, weighted }: GraphOptions, log: ReadingLog): void {
  const attribute = graph.weights || weight !== undefined || weighted !== undefined ? undefined : ownWeights(graph);
  for (let arc = 0; attribute && arc < graph.arcCount; arc++) {
    const value = Number(attributeAt(attribute, arc));
    if (Number.isNaN(value) || value === 1) continue;
    log.assume(UNUSED_WEIGHTS, "the graph's weights are unused, so each arc costs 1. To use them, set weighted: true.");
    return;
  }
}

/** The graph with the weights that an attribute holds. A graph that has weights keeps them. */
export function weighByAttribute(graph: Graph, { weight, weighted }: GraphOptions): Graph {
  if (graph.weights || (weight === undefined && !weighted)) return graph;
  const { ids, sources, targets, arcAttributes = [] } = graph;
  const attribute = weight === undefined ? ownWeights(graph) : findNamed(arcAttributes, weight);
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
  const { reading = new ReadingLog().reading } = graph;
  const assumed = reading.assumed.filter(({ code }) => code !== UNUSED_WEIGHTS);
  return { ...graph, weights, reading: { ...reading, assumed } };
}
