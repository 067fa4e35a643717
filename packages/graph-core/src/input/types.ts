// The graphs that every library function takes. Other libraries' graphs are known by their methods, so none is a dependency.
import type { Graph } from "../graph.js";

export type NodeId = string | number;

// biome-ignore lint/suspicious/noExplicitAny: the caller's own data, of any shape
export type Loose = any;

/** An id, or a node object, as d3 leaves in its links. */
type End = NodeId | object;

/** An arc as plain data. An object's other fields are its attributes. */
export type PlainArc =
  | readonly [source: NodeId, target: NodeId, weightOrAttributes?: number | object]
  | readonly NodeId[]
  | { readonly source: End; readonly target: End; readonly weight?: number; readonly [attribute: string]: Loose }
  | { readonly from: End; readonly to: End; readonly weight?: number; readonly [attribute: string]: Loose };

/** A graphology graph. */
export interface GraphologyGraph {
  forEachNode(visit: (node: string) => void): void;
  forEachEdge(visit: (edge: string, attributes: Loose, source: string, target: string) => void): void;
  isDirected(edge: string): boolean;
}

/** A dagre or graphlib graph. */
export interface GraphlibGraph {
  nodes(): string[];
  edges(): { v: string; w: string; name?: string }[];
  edge(edge: { v: string; w: string; name?: string }): Loose;
  isDirected(): boolean;
}

/** d3's and networkx's form. A link's end is a node's id, its name, the node itself, or its index if nodes have no id. */
export interface NodeLinkGraph {
  nodes: readonly (NodeId | object)[];
  links: readonly { source: NodeId | object; target: NodeId | object }[];
  directed?: boolean;
}

/** The form of React Flow, vis-network, Cytoscape and graphology's `export()`. */
export interface NodeEdgeGraph {
  nodes: readonly (NodeId | object)[];
  edges: readonly object[];
  directed?: boolean;
}

/** A node's successors: a list, or a map from each to the arc's weight or attributes. */
export type Successors = Iterable<NodeId> | ReadonlyMap<NodeId, number | object> | Record<string, number | object>;

export type AdjacencyGraph = ReadonlyMap<NodeId, Successors> | Readonly<Record<string, Successors>>;

export type GraphInput =
  Graph | Iterable<PlainArc> | GraphologyGraph | GraphlibGraph | NodeLinkGraph | NodeEdgeGraph | AdjacencyGraph;

type TextArc =
  | readonly [string, string, (number | object)?]
  | readonly [string, Iterable<string>]
  | readonly string[]
  | { source: string; target: string }
  | { from: string; to: string };

/** The type of the ids in the result for an input. */
export type IdOf<Input> = Input extends Graph | GraphologyGraph | GraphlibGraph
  ? string
  : Input extends NodeLinkGraph | NodeEdgeGraph
    ? Input["nodes"][number] extends string | { id: string }
      ? string
      : NodeId
    : Input extends Iterable<infer Arc>
      ? Arc extends TextArc
        ? string
        : NodeId
      : Input[keyof Input] extends Iterable<string>
        ? string
        : NodeId;
