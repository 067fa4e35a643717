import {
  type Attribute,
  type AttributeValue,
  attributeAt,
  feedbackOfResult,
  type Graph,
  InputError,
  inputIndexOf,
  labelOf,
  type SolveResult,
} from "@feedarc/graph-core";
import { printable, shown } from "../printable.js";
import { arcAttributesOf, nodeAttributesOf } from "./own-attributes.js";

export interface WriteOptions {
  /** Adds `level` to the nodes and `feedback` to the arcs. */
  result?: Pick<SolveResult<string | number>, "feedbackArcs" | "nodes">;
  /** Writes the acyclic graph, with the result's feedback arcs removed or reversed. Self-loops are removed either way. */
  acyclic?: "remove" | "reverse";
  /** What a CSV or TSV file lists. Default: arcs. */
  table?: "arcs" | "nodes";
  /** Is told what the format cannot hold, one line at a time, safe for a terminal. */
  onNotice?: (notice: string) => void;
}

export interface NodeView {
  node: number;
  id: string;
  label: string;
  level: number | undefined;
}

export interface ArcView {
  /** The input index, by which the arc's attributes are found. */
  index: number;
  source: number;
  target: number;
  weight: number | undefined;
  feedback: boolean | undefined;
}

/** What every writer writes: a graph, with a result applied to it. */
export interface GraphView {
  ids: readonly string[];
  hasLabels: boolean;
  hasWeights: boolean;
  hasResult: boolean;
  origin: Graph["origin"];
  /** By `node`. A result's `level` replaces an attribute of that name. */
  nodeAttributes: readonly Attribute[];
  /** By `index`. A result's `feedback` replaces an attribute of that name, and `weight` is never written twice. */
  arcAttributes: readonly Attribute[];
  nodes(): Iterable<NodeView>;
  arcs(): Iterable<ArcView>;
  notice(message: string): void;
  /** Says that `format` cannot hold these attributes, if there are any. */
  leftOut(format: string, owner: "node" | "arc", attributes: readonly { name: string }[]): void;
}

/** The names and values that a node, or the arc at an input index, has. */
export function valuesAt(attributes: readonly Attribute[], item: number): [string, AttributeValue][] {
  return attributes.flatMap((attribute) => {
    const value = attributeAt(attribute, item);
    return value === undefined ? [] : [[attribute.name, value] as [string, AttributeValue]];
  });
}

export function viewOf(graph: Graph, { result, acyclic, onNotice }: WriteOptions): GraphView {
  if (acyclic !== undefined && (!result || !["remove", "reverse"].includes(acyclic))) {
    throw new InputError('The option acyclic is "remove" or "reverse", and needs a result.');
  }
  const { ids, sources, targets, weights } = graph;
  const feedbackArcs = result?.feedbackArcs.map((arc) => ({
    ...arc,
    source: `${arc.source}`,
    target: `${arc.target}`,
  }));
  const cut = feedbackArcs && feedbackOfResult(graph, { feedbackArcs });
  const levels = new Map(result?.nodes.map(({ id, level }) => [`${id}`, level]));
  if (result && !ids.every((id) => Number.isInteger(levels.get(id)))) {
    throw new InputError("The result does not give every node of this graph a level. Solve this graph again.");
  }
  const notice = (message: string) => onNotice?.(printable(message));
  return {
    ids,
    hasLabels: graph.labels !== undefined,
    hasWeights: weights !== undefined,
    hasResult: result !== undefined,
    origin: graph.origin,
    nodeAttributes: nodeAttributesOf(graph, result !== undefined),
    arcAttributes: arcAttributesOf(graph, result !== undefined),
    notice,
    leftOut(format, owner, attributes) {
      if (attributes.length === 0) return;
      const names = attributes.map(({ name }) => shown(name)).join(", ");
      notice(`${format} cannot hold the ${owner}s' ${names}. GraphML keeps every attribute.`);
    },
    *nodes() {
      for (const [node, id] of ids.entries()) yield { node, id, label: labelOf(graph, node), level: levels.get(id) };
    },
    *arcs() {
      for (let arc = 0; arc < graph.arcCount; arc++) {
        const feedback = cut && cut[arc] === 1;
        const changes = feedback && acyclic !== undefined;
        if (changes && (acyclic === "remove" || sources[arc] === targets[arc])) continue;
        const source = changes ? targets[arc] : sources[arc];
        const target = changes ? sources[arc] : targets[arc];
        yield { index: inputIndexOf(graph, arc), source, target, weight: weights?.[arc], feedback };
      }
    },
  };
}

/** The entries whose value is present. */
export const present = <T>(record: Record<string, T | undefined>): [string, T][] =>
  Object.entries(record).filter((entry): entry is [string, T] => entry[1] !== undefined);
