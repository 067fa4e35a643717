// The graphs that `solve` takes. Other libraries' graphs are recognised by their methods, so none is a dependency.
import { type ArcInput, type Graph, GraphBuilder, graphFromArcs, InputError } from "@feedarc/graph-core";

export type NodeId = string | number;
// biome-ignore lint/suspicious/noExplicitAny: the caller's own attributes, of any shape
type Attributes = any;

/** A graphology graph. */
export interface GraphologyGraph {
  forEachNode(visit: (node: string) => void): void;
  forEachEdge(visit: (edge: string, attributes: Attributes, source: string, target: string) => void): void;
  isDirected(edge: string): boolean;
}

/** A dagre or graphlib graph. */
export interface GraphlibGraph {
  nodes(): string[];
  edges(): { v: string; w: string; name?: string }[];
  edge(edge: { v: string; w: string; name?: string }): Attributes;
  isDirected(): boolean;
}

/** d3's and networkx's form. A link's end is a node's id, the node itself, or its index if nodes have no id. */
export interface NodeLinkGraph {
  nodes: readonly (NodeId | object)[];
  links: readonly { source: NodeId | object; target: NodeId | object }[];
  directed?: boolean;
}

export type SolveInput = Graph | Iterable<ArcInput> | GraphologyGraph | GraphlibGraph | NodeLinkGraph;

/** The type of the ids in the result for an input. */
export type IdOf<Input> = Input extends NodeLinkGraph
  ? Input["nodes"][number] extends string | { id: string }
    ? string
    : NodeId
  : Input extends Iterable<infer Arc>
    ? Arc extends readonly [string, string, number?] | readonly string[] | { source: string; target: string }
      ? string
      : NodeId
    : string;

export interface ReadInput {
  graph: Graph;
  /** The caller's ids that are numbers, by their text. */
  numbers: Map<string, number>;
}

/** Plain arcs carry their own weights; the other libraries' graphs count as weighted only if `weight` names an attribute. */
export function readInput(input: SolveInput, weight?: string): ReadInput {
  const numbers = new Map<string, number>();
  const text = (id: NodeId): string => {
    if (typeof id === "number") numbers.set(String(id), id);
    return String(id);
  };
  const builder = new GraphBuilder();
  const add = (source: string, target: string, attributes: Attributes): void => {
    if (weight !== undefined && typeof attributes?.[weight] !== "number") {
      throw new InputError(`The arc ${source} -> ${target} has no number in its attribute "${weight}".`);
    }
    builder.addArc(source, target, weight === undefined ? undefined : attributes[weight]);
  };

  if (typeof input !== "object" || input === null) throw unknownInput();
  if ("forEachEdge" in input) {
    input.forEachNode((node) => builder.addNode(node));
    input.forEachEdge((edge, attributes, source, target) => {
      if (!input.isDirected(edge)) throw undirected(`The edge ${source} - ${target}`);
      add(source, target, attributes);
    });
  } else if ("isDirected" in input) {
    if (!input.isDirected()) throw undirected("The graph");
    for (const node of input.nodes()) builder.addNode(node);
    for (const edge of input.edges()) add(edge.v, edge.w, input.edge(edge));
  } else if ("links" in input && Array.isArray(input.nodes)) {
    if (input.directed === false) throw undirected("The graph");
    const idOf = nodeLinkIds(input);
    for (const node of input.nodes) builder.addNode(text(idOf(node)));
    for (const link of input.links) add(text(idOf(link.source)), text(idOf(link.target)), link);
  } else if (Symbol.iterator in input) {
    const arcs = [...input];
    for (const arc of arcs as Attributes[])
      for (const id of [arc?.[0] ?? arc?.source, arc?.[1] ?? arc?.target]) text(id);
    if (weight === undefined) return { graph: graphFromArcs(arcs), numbers };
    for (const arc of arcs as Attributes[]) add(String(arc?.source), String(arc?.target), arc);
  } else if ("sources" in input && "ids" in input) return { graph: input, numbers };
  else throw unknownInput();
  return { graph: builder.build(), numbers };
}

function nodeLinkIds({ nodes }: NodeLinkGraph): (end: NodeId | object) => NodeId {
  const ids = nodes.map((node: Attributes, index): NodeId => (typeof node === "object" ? (node?.id ?? index) : node));
  const known = new Map<unknown, NodeId>();
  // d3-sankey refers to nodes by name; an id of the same text wins.
  nodes.forEach((node: Attributes, index) => void (typeof node?.name === "string" && known.set(node.name, ids[index])));
  nodes.forEach((node, index) => void known.set(node, ids[index]).set(String(ids[index]), ids[index]));
  if (new Set(ids.map(String)).size < ids.length) throw new InputError("Two nodes have the same id.");
  return (end: Attributes) => {
    const id = known.get(end) ?? known.get(String(end?.id ?? end));
    if (id === undefined)
      throw new InputError(`A link names the node ${end?.id ?? end}, which is not among the nodes.`);
    return id;
  };
}

const undirected = (what: string): InputError =>
  new InputError(`${what} is undirected, and feedback arcs need directions.`);

const unknownInput = (): InputError =>
  new InputError('Expected arcs such as [["a", "b"]], a graphology or graphlib graph, or { nodes, links }.');
