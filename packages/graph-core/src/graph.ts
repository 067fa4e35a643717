import type { Attribute } from "./attribute-types.js";
import { InputError } from "./errors.js";
import type { Reading } from "./reading.js";

/** A directed multigraph on the nodes `0 .. nodeCount - 1`. It is plain data, so it can be posted to a worker. */
export interface Digraph {
  readonly nodeCount: number;
  readonly arcCount: number;
  readonly sources: Int32Array;
  readonly targets: Int32Array;
  /** Absent when every arc costs 1. The method packages read `Infinity` as an arc that must not be cut. */
  readonly weights?: Float64Array;
}

/** A user's graph: its nodes have names, and its weights are finite. */
export interface Graph extends Digraph {
  readonly ids: readonly string[];
  /** Names for display, where they differ from the ids. */
  readonly labels?: readonly string[];
  /** Each arc's place in the input. Absent unless arcs were dropped, as `simplify` does. */
  readonly inputIndices?: Int32Array;
  /** By node. */
  readonly nodeAttributes?: readonly Attribute[];
  /** By input index, so that dropping arcs copies none. */
  readonly arcAttributes?: readonly Attribute[];
  /** By input index: 1 for each arc that must not be cut. Read it with `isProtected`. */
  readonly protectedArcs?: Uint8Array;
  /** By input index: how unwelcome it is to cut each arc, 0 or more. It only chooses among equally small answers. */
  readonly preference?: Float64Array;
  /** The account of the input that the graph was read from. */
  readonly reading?: Reading;
  /** By input index: the keys that the caller's graph has for its edges. */
  readonly arcKeys?: readonly (string | undefined)[];
  /** If the nodes are groups, the graph before they were merged. Its arcs have the same input indices. */
  readonly ungrouped?: Graph;
  /** The conditions, grouping and reversal that made this graph. Asking for one of them again changes nothing. */
  readonly choices?: readonly string[];
  /** What a writer needs to give the file back in its own format. Only that format's reader and writer look inside. */
  readonly origin?: { readonly format: string; readonly layout?: unknown };
}

/** A set of arcs: 1 for each member, 0 for the rest. */
export type ArcMask = Uint8Array;

/** An arc as plain data. Numbers are read as text ids. */
export type ArcInput =
  | readonly [source: string | number, target: string | number, weight?: number]
  | { readonly source: string | number; readonly target: string | number; readonly weight?: number };

export const weightOf = (graph: Digraph, arc: number): number => (graph.weights ? graph.weights[arc] : 1);
export const labelOf = (graph: Graph, node: number): string => graph.labels?.[node] ?? graph.ids[node];
export const inputIndexOf = (graph: Graph, arc: number): number => graph.inputIndices?.[arc] ?? arc;
export const isProtected = (graph: Graph, arc: number): boolean =>
  graph.protectedArcs?.[inputIndexOf(graph, arc)] === 1;

/** The arc at a place in the input, or -1 if it was dropped. */
export function arcAtInputIndex({ arcCount, inputIndices }: Graph, index: number): number {
  if (!inputIndices) return Number.isInteger(index) && index >= 0 && index < arcCount ? index : -1;
  let low = 0;
  for (let high = arcCount; low < high; ) {
    const middle = (low + high) >>> 1;
    if (inputIndices[middle] < index) low = middle + 1;
    else high = middle;
  }
  return inputIndices[low] === index ? low : -1;
}

/** Collects nodes and arcs one at a time. Nodes are numbered as they first appear. */
export class GraphBuilder {
  private readonly ids: string[] = [];
  private readonly nodeOfId = new Map<string, number>();
  private readonly labels = new Map<number, string>();
  private sources = new Int32Array(64);
  private targets = new Int32Array(64);
  private weights: Float64Array | undefined;
  private arcCount = 0;

  /** Returns the node's number, adding the node if it is new. */
  addNode(id: string, label?: string): number {
    let node = this.nodeOfId.get(id);
    if (node === undefined) {
      node = this.ids.push(id) - 1;
      this.nodeOfId.set(id, node);
    }
    if (label !== undefined && label !== id) this.labels.set(node, label);
    return node;
  }

  /** Once any arc has a weight, the graph is weighted and arcs without one weigh 1. */
  addArc(source: string, target: string, weight?: number): void {
    this.addArcBetween(this.addNode(source), this.addNode(target), weight);
  }

  /** `addArc` for nodes by their numbers. */
  addArcBetween(source: number, target: number, weight?: number): void {
    if (weight !== undefined && !(Number.isFinite(weight) && weight >= 0)) {
      throw new InputError(
        `The arc ${this.ids[source]} -> ${this.ids[target]} has weight ${weight}; weights are finite numbers, 0 or more.`,
      );
    }
    if (this.arcCount === this.sources.length) this.grow();
    const arc = this.arcCount++;
    this.sources[arc] = source;
    this.targets[arc] = target;
    if (weight === undefined) return;
    this.weights ??= new Float64Array(this.sources.length).fill(1);
    this.weights[arc] = weight;
  }

  build(): Graph {
    const { arcCount, ids, labels, weights } = this;
    return {
      nodeCount: ids.length,
      arcCount,
      sources: this.sources.slice(0, arcCount),
      targets: this.targets.slice(0, arcCount),
      ids: ids.slice(),
      ...(weights && { weights: weights.slice(0, arcCount) }),
      ...(labels.size > 0 && { labels: ids.map((id, node) => labels.get(node) ?? id) }),
    };
  }

  private grow(): void {
    const doubled = <T extends Int32Array | Float64Array>(old: T, room: T): T => {
      room.set(old);
      return room;
    };
    const capacity = 2 * this.arcCount;
    this.sources = doubled(this.sources, new Int32Array(capacity));
    this.targets = doubled(this.targets, new Int32Array(capacity));
    if (this.weights) this.weights = doubled(this.weights, new Float64Array(capacity).fill(1));
  }
}

const isId = (value: unknown): boolean => typeof value === "string" || typeof value === "number";

/** Builds a graph from plain arcs. `nodes` adds isolated nodes and fixes the order of the nodes. */
export function graphFromArcs(arcs: Iterable<ArcInput>, nodes: Iterable<string | number> = []): Graph {
  const builder = new GraphBuilder();
  for (const id of nodes) builder.addNode(String(id));
  let index = 0;
  for (const arc of arcs) {
    const named = arc as Extract<ArcInput, { source: unknown }> | undefined;
    const [source, target, weight] = Array.isArray(arc) ? arc : [named?.source, named?.target, named?.weight];
    if (!isId(source) || !isId(target)) {
      throw new InputError(`Arc ${index} is neither [source, target, weight?] nor { source, target, weight? }.`);
    }
    builder.addArc(String(source), String(target), weight);
    index++;
  }
  return builder.build();
}

/** The same nodes with only the listed arcs, in the listed order. */
export function selectArcs(graph: Digraph, arcs: ArrayLike<number>): Digraph {
  const arcCount = arcs.length;
  const sources = new Int32Array(arcCount);
  const targets = new Int32Array(arcCount);
  const weights = graph.weights && new Float64Array(arcCount);
  for (let i = 0; i < arcCount; i++) {
    sources[i] = graph.sources[arcs[i]];
    targets[i] = graph.targets[arcs[i]];
    if (weights) weights[i] = weightOf(graph, arcs[i]);
  }
  return { nodeCount: graph.nodeCount, arcCount, sources, targets, ...(weights && { weights }) };
}

/** The members of a set, in increasing order. */
export function arcsOf(mask: ArcMask): Int32Array {
  let count = 0;
  for (let arc = 0; arc < mask.length; arc++) count += mask[arc];
  const arcs = new Int32Array(count);
  for (let arc = 0, next = 0; next < count; arc++) if (mask[arc]) arcs[next++] = arc;
  return arcs;
}

/** The total weight of a set. The sum is compensated, so ten arcs of 0.1 cost 1. */
export function costOf(graph: Digraph, feedback: ArcMask): number {
  let sum = 0;
  let lost = 0;
  for (let arc = 0; arc < graph.arcCount; arc++) {
    if (!feedback[arc]) continue;
    const weight = weightOf(graph, arc);
    const next = sum + weight;
    lost += sum >= weight ? sum - next + weight : weight - next + sum;
    sum = next;
  }
  return Number.isFinite(sum) ? sum + lost : sum;
}
