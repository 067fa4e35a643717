// A graph that came from GraphML is written into the file's own tree, and any other into an empty one.
import type { AttributeValue } from "@feedarc/graph-core";
import { layoutOf, type Turn, turnOf } from "../layout.js";
import { childrenOf, isElement, isPlainData, nameOf, type XmlElement, type XmlLayout } from "../read/xml-tree.js";
import { arcCells, arcColumns, type Column, cellsAt, keyKeeper, nodeColumns } from "./columns.js";
import { type GraphView, type NodeView, present } from "./view.js";
import {
  DECLARATION,
  type ElementMaker,
  elementMaker,
  type Field,
  freeId,
  holds,
  lineOf,
  nodesInUse,
  ourFields,
  startTag,
} from "./xml.js";

const NAMESPACE = "http://graphml.graphdrawing.org/xmlns";
const EMPTY: XmlElement = {
  tag: "graphml",
  attributes: {},
  children: [{ tag: "graph", attributes: {}, children: [] }],
};

type Owner = "node" | "edge";

/** An edge's element after it was turned round or given other ends: ports and yEd's route follow, or go. */
function turned(element: XmlElement, turn: Turn): XmlElement {
  if (turn === "same") return element;
  const attributes = { ...element.attributes };
  const pairs =
    nameOf(element) === "Path"
      ? [
          ["sx", "tx"],
          ["sy", "ty"],
        ]
      : [["sourceport", "targetport"]];
  for (const [from, to] of pairs) {
    const cleared = nameOf(element) === "Path" ? "0.0" : undefined;
    [attributes[from], attributes[to]] = turn === "flipped" ? [attributes[to], attributes[from]] : [cleared, cleared];
  }
  const isBend = (child: XmlElement | string) => isElement(child, "Point") || isElement(child, "Bend");
  const others = element.children
    .filter((child) => !isBend(child))
    .map((child) => (isElement(child) ? turned(child, turn) : child));
  const bends = turn === "flipped" ? element.children.filter(isBend).reverse() : [];
  return { ...element, attributes, children: [...others, ...bends] };
}

class GraphmlWriter {
  private readonly layout: XmlLayout | undefined;
  private readonly root: XmlElement;
  private readonly make: ElementMaker;
  private keys: XmlElement[];
  private readonly keyOf = { node: new Map<string, string>(), edge: new Map<string, string>() };
  private readonly columns: Record<Owner, Column[]>;
  private readonly unwritten: Map<string | undefined, NodeView>;
  /** The ids that are still to be written, which include the groups around the graph's nodes. */
  private readonly inUse: Set<string | undefined>;

  constructor(private readonly view: GraphView) {
    this.layout = layoutOf<XmlLayout>(view.origin, "graphml");
    this.root = this.layout?.root ?? EMPTY;
    this.make = elementMaker(this.root);
    this.keys = childrenOf(this.root, "key");
    this.columns = { node: nodeColumns(view, this.layout, ["label"]), edge: arcColumns(view, []) };
    this.unwritten = new Map(Array.from(view.nodes(), (node) => [node.id, node]));
    this.inUse = nodesInUse(this.root, view);
    const ours = ourFields(view);
    const hasLabels = view.hasLabels || this.keysNamed("node", "label").length > 0;
    if (hasLabels) this.declare("node", { name: "label", type: "string" });
    for (const owner of ["edge", "node"] as const) for (const field of ours[owner]) this.declare(owner, field);
    for (const owner of ["node", "edge"] as const) for (const field of this.columns[owner]) this.declare(owner, field);
  }

  *write(): Generator<string> {
    const { root } = this;
    const attributes = root.tag.includes(":") ? root.attributes : { xmlns: NAMESPACE, ...root.attributes };
    yield `${DECLARATION}${startTag({ ...root, attributes })}\n`;
    const rest = childrenOf(root).filter((child) => !/^(desc|key)$/.test(nameOf(child)));
    for (const child of [...childrenOf(root, "desc"), ...this.keys]) yield lineOf(child, 1);
    for (const child of rest) yield* nameOf(child) === "graph" ? this.outerGraph(child) : [lineOf(child, 1)];
    yield `</${root.tag}>\n`;
  }

  private keysNamed(owner: Owner, name: string): XmlElement[] {
    return this.keys.filter(
      ({ attributes }) =>
        (attributes["attr.name"] ?? attributes.id) === name && [owner, "all"].includes(attributes.for ?? "all"),
    );
  }

  /** Finds the file's key for a field, or makes one. A key that cannot hold the values, or a second of one name, goes. */
  private declare(owner: Owner, field: Field): void {
    const named = this.keysNamed(owner, field.name);
    let key = named.find(({ attributes }) => holds(attributes["attr.type"], field));
    const replaced = named.filter((each) => each !== key && each.attributes.for === owner);
    this.keys = this.keys.filter((each) => !replaced.includes(each));
    if (!key) {
      const id =
        replaced[0]?.attributes.id ?? freeId(field.name, new Set(this.keys.map(({ attributes }) => attributes.id)));
      key = this.make("key", { id, for: owner, "attr.name": field.name, "attr.type": field.type });
      this.keys.push(key);
    }
    this.keyOf[owner].set(field.name, key.attributes.id ?? "");
  }

  /** The file's other children, with these values as data after any description. */
  private withData(children: XmlElement[], owner: Owner, cells: [string, AttributeValue][]): XmlElement[] {
    const data = cells.map(([name, value]) => this.make("data", { key: this.keyOf[owner].get(name) }, [`${value}`]));
    const others = children.filter(
      (child) => nameOf(child) !== "data" || !data.some(({ attributes }) => attributes.key === child.attributes.key),
    );
    return [
      ...others.filter((child) => nameOf(child) === "desc"),
      ...data,
      ...others.filter((child) => nameOf(child) !== "desc"),
    ];
  }

  private *outerGraph(element: XmlElement): Generator<string> {
    const graph = this.graph(element);
    yield `  ${startTag(graph)}\n`;
    for (const child of childrenOf(graph)) yield lineOf(child, 2);
    for (const { id } of this.unwritten.values()) yield lineOf(this.node(this.make("node", { id })), 2);
    yield* this.edges();
    yield `  </${graph.tag}>\n`;
  }

  private graph(element: XmlElement): XmlElement {
    // The `parse.` hints count nodes and edges, which may have changed.
    const own = present(element.attributes).filter(([name]) => !name.startsWith("parse."));
    const children = childrenOf(element).flatMap((child) => {
      if (nameOf(child) !== "node") return [child];
      return this.inUse.delete(child.attributes.id) ? [this.node(child)] : [];
    });
    return { ...element, attributes: { ...Object.fromEntries(own), edgedefault: "directed" }, children };
  }

  private node(element: XmlElement): XmlElement {
    const node = this.unwritten.get(element.attributes.id);
    this.unwritten.delete(element.attributes.id);
    const children = childrenOf(element).map((child) => (nameOf(child) === "graph" ? this.graph(child) : child));
    const label = this.keyOf.node.has("label") ? node?.label : undefined;
    // A group that is written only for its members has no arcs, and so has level 0.
    const ours = present<AttributeValue>({ label, level: this.view.hasResult ? (node?.level ?? 0) : undefined });
    const isDeclared = (data: XmlElement) => this.keys.some(({ attributes }) => attributes.id === data.attributes.key);
    const others = children.filter(
      (child: XmlElement) => !isPlainData(child as XmlElement | string) || (!node && isDeclared(child)),
    );
    return {
      ...element,
      children: this.withData(others, "node", node ? [...ours, ...cellsAt(this.columns.node, node.node)] : ours),
    };
  }

  /** Every edge stands in the outermost graph, which GraphML allows wherever its ends are. */
  private *edges(): Generator<string> {
    const { ids } = this.view;
    const cellsOf = arcCells(this.columns.edge);
    const ownId = keyKeeper();
    const used = new Set<XmlElement>();
    for (const arc of this.view.arcs()) {
      const { index, weight, feedback } = arc;
      const [source, target] = [ids[arc.source], ids[arc.target]];
      const kept = this.layout?.arcs[index];
      const element = kept ? turned(kept.detail, turnOf(kept, source, target)) : this.make("edge");
      // An undirected edge may have become two arcs, and only one can have its id.
      const id =
        kept && element.attributes.id !== undefined && !used.has(kept.detail)
          ? `${ownId(arc, element.attributes.id)}`
          : undefined;
      if (kept) used.add(kept.detail);
      const cells = [...present<AttributeValue>({ weight, feedback }), ...cellsOf(arc)];
      const attributes = { ...element.attributes, id, source, target };
      yield lineOf({ ...element, attributes, children: this.withData(childrenOf(element), "edge", cells) }, 2);
    }
  }
}

export const writeGraphml = (view: GraphView): Iterable<string> => new GraphmlWriter(view).write();
