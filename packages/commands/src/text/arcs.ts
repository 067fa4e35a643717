// A cut arc as its owner knows it: by its names, and by its own row.

import { type Graph, labelOf, type ResultArc } from "@feedarc/graph-core";
import { arcAtInputIndex, describeArc } from "@feedarc/graph-core/internal";
import { formatNumber, shortName } from "./numbers.js";

/** A wide table's row is cut to this many fields of this length. --json has it whole. */
const MOST_FIELDS = 8;
const LONGEST_VALUE = 48;

/** Names are what a reader must find in their project, so only absurd ones are cut. */
export const LONGEST_NAME = 200;

/** "a -> b" for the arc at an input index, by the nodes' labels. */
export function formatArc(graph: Graph, index: number): string {
  const arc = arcAtInputIndex(graph, index);
  const ends = [graph.sources[arc], graph.targets[arc]];
  return ends.map((node) => shortName(labelOf(graph, node), LONGEST_NAME)).join(" -> ");
}

/** What follows an arc's names: its weight, the original arc behind a pair of groups, and its attributes. */
export function formatArcDetails(graph: Graph, { index, weight, attributes = {} }: ResultArc<unknown>): string {
  const repeatsWeight = (name: string, value: unknown): boolean =>
    graph.weights !== undefined && name.toLowerCase() === "weight" && Number(value) === weight;
  // Some formats name the dependency's `type` with the word that its `kind` has.
  const repeatsKind = (name: string, value: unknown): boolean => name === "type" && value === attributes.kind;
  const fields = Object.entries(attributes)
    .filter(([name, value]) => !repeatsWeight(name, value) && !repeatsKind(name, value))
    .map(([name, value]) => `${shortName(name, LONGEST_VALUE)}=${shortName(String(value), LONGEST_VALUE)}`);
  const details = [
    graph.weights && `(weight ${formatNumber(weight)})`,
    graph.ungrouped && `(${formatArc(graph.ungrouped, index)})`,
    fields.length > MOST_FIELDS ? `${fields.slice(0, MOST_FIELDS).join(", ")}, …` : fields.join(", "),
  ];
  return details.map((detail) => (detail ? `  ${detail}` : "")).join("");
}

/** The arc at an input index, with its details. */
export const arcLine = (graph: Graph, index: number): string =>
  formatArc(graph, index) + formatArcDetails(graph, describeArc(graph, arcAtInputIndex(graph, index)));
