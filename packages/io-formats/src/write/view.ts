import { feedbackOfResult, type Graph, InputError, inputIndexOf, labelOf, type SolveResult } from "@feedarc/graph-core";

export interface WriteOptions {
  /** Adds `level` to the nodes and `feedback` to the arcs. */
  result?: Pick<SolveResult, "feedbackArcs" | "nodes">;
  /** Writes the acyclic graph, with the result's feedback arcs removed or reversed. Self-loops are removed either way. */
  acyclic?: "remove" | "reverse";
  /** What a CSV or TSV file lists. Default: arcs. */
  table?: "arcs" | "nodes";
}

export interface NodeView {
  node: number;
  id: string;
  label: string;
  level: number | undefined;
}

export interface ArcView {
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
  nodes(): Iterable<NodeView>;
  arcs(): Iterable<ArcView>;
}

export function viewOf(graph: Graph, { result, acyclic }: WriteOptions): GraphView {
  if (acyclic !== undefined && (!result || !["remove", "reverse"].includes(acyclic))) {
    throw new InputError('The option acyclic is "remove" or "reverse", and needs a result.');
  }
  const { ids, sources, targets, weights } = graph;
  const cut = result && feedbackOfResult(graph, result);
  const levels = new Map(result?.nodes.map(({ id, level }) => [id, level]));
  if (result && !ids.every((id) => Number.isInteger(levels.get(id)))) {
    throw new InputError("The result does not give every node of this graph a level. Solve this graph again.");
  }
  return {
    ids,
    hasLabels: graph.labels !== undefined,
    hasWeights: weights !== undefined,
    hasResult: result !== undefined,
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
