// A graph that came from GEXF is written into the file's own tree, and any other into an empty one.
import type { AttributeValue } from "@feedarc/graph-core";
import { layoutOf } from "../layout.js";
import { childrenOf, isTimed, nameOf, type XmlElement, type XmlLayout } from "../read/xml-tree.js";
import { arcCells, arcColumns, type Column, cellsAt, nodeColumns } from "./columns.js";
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

const HEADER = { xmlns: "http://www.gexf.net/1.2draft", version: "1.2" };
const EMPTY: XmlElement = {
  tag: "gexf",
  attributes: HEADER,
  children: [{ tag: "graph", attributes: { mode: "static" }, children: [] }],
};

/** networkx overwrites an arc's attribute `id` with the edge's id, so that must be the same. It can be if no two share one. */
function distinctIds(view: GraphView): Column | undefined {
  const column =
    view.arcAttributes.some(({ name }) => name === "id") && arcColumns(view, []).find(({ name }) => name === "id");
  if (!column) return undefined;
  const ids = Array.from(view.arcs(), ({ index }) => `${column.at(index) ?? ""}`);
  return !ids.includes("") && new Set(ids).size === ids.length ? column : undefined;
}

type Owner = "node" | "edge";

const titleOf = ({ attributes }: XmlElement): string | undefined => attributes.title ?? attributes.id;

/** An edge has places of its own for these. */
const isBuiltIn = ({ name, type }: Field): boolean =>
  name === "label" || (name === "weight" && holds("double", { name, type }));

class GexfWriter {
  private readonly layout: XmlLayout | undefined;
  private readonly root: XmlElement;
  private readonly graph: XmlElement;
  private readonly make: ElementMaker;
  /** Copies of the file's `<attributes>`, which gain the fields that it lacks. */
  private readonly declarations: XmlElement[];
  private readonly idOf = { node: new Map<string, string>(), edge: new Map<string, string>() };
  private readonly columns: Record<Owner, Column[]>;
  private readonly edgeIds: Column | undefined;
  private readonly unwritten: Map<string | undefined, NodeView>;
  /** The ids that are still to be written, which include the parents of the graph's nodes. */
  private readonly inUse: Set<string | undefined>;

  constructor(private readonly view: GraphView) {
    this.layout = layoutOf<XmlLayout>(view.origin, "gexf");
    this.root = this.layout?.root ?? EMPTY;
    [this.graph] = childrenOf(this.root, "graph");
    this.make = elementMaker(this.root);
    this.declarations = structuredClone(childrenOf(this.graph, "attributes"));
    this.edgeIds = this.layout ? undefined : distinctIds(view);
    this.columns = {
      node: nodeColumns(view, this.layout, ["label"]),
      // networkx has its own use for these names.
      edge: arcColumns(view, this.layout ? [] : this.edgeIds ? ["key"] : ["key", "id"]),
    };
    this.unwritten = new Map(Array.from(view.nodes(), (node) => [node.id, node]));
    this.inUse = nodesInUse(this.root, view);
    const ours = ourFields(view);
    for (const owner of ["node", "edge"] as const) {
      for (const field of [...ours[owner], ...this.columns[owner]]) this.declare(owner, field);
    }
  }

  *write(): Generator<string> {
    const { root, graph, make } = this;
    const attributes = root.tag.includes(":") ? root.attributes : { ...HEADER, ...root.attributes };
    yield `${DECLARATION}${startTag({ ...root, attributes })}\n`;
    for (const child of childrenOf(root)) if (child !== graph) yield lineOf(child, 1);
    yield `  ${startTag({ ...graph, attributes: { ...graph.attributes, defaultedgetype: "directed" } })}\n`;
    const others = childrenOf(graph).filter((child) => !/^(attributes|nodes)$/.test(nameOf(child)));
    for (const child of [...this.declarations, ...others]) yield lineOf(child, 2);
    const [nodes, edges] = [make("nodes").tag, make("edges").tag];
    yield `    <${nodes}>\n`;
    for (const list of childrenOf(graph, "nodes")) for (const node of this.nodesIn(list)) yield lineOf(node, 3);
    for (const { id } of this.unwritten.values()) yield lineOf(this.node(make("node", { id })), 3);
    yield `    </${nodes}>\n    <${edges}>\n`;
    yield* this.edges();
    yield `    </${edges}>\n  </${graph.tag}>\n</${root.tag}>\n`;
  }

  private declare(owner: Owner, field: Field): void {
    const lists = this.declarations.filter(({ attributes }) => (attributes.class ?? "node") === owner);
    const declared = lists.flatMap((list) => childrenOf(list));
    const type = field.type === "int" ? "integer" : field.type;
    let element = declared.find((each) => titleOf(each) === field.name);
    if (!element) {
      if (owner === "edge" && isBuiltIn(field)) return;
      const id = freeId(field.name, new Set(declared.map(({ attributes }) => attributes.id)));
      element = this.make("attribute", { id, title: field.name, type });
      const list =
        lists.find(({ attributes }) => attributes.mode !== "dynamic") ?? this.make("attributes", { class: owner });
      if (!lists.includes(list)) this.declarations.push(list);
      list.children.push(element);
    } else if (!holds(element.attributes.type, field)) {
      element.attributes.type = type;
      element.children = [];
    }
    this.idOf[owner].set(field.name, element.attributes.id ?? "");
  }

  /** The element's children with these values. Those that hold for a time only stay as they are. */
  private withValues(
    element: XmlElement,
    owner: Owner,
    cells: [string, AttributeValue][],
    keepsAll = false,
  ): XmlElement[] {
    const own = childrenOf(element, "attvalues").flatMap((list) => childrenOf(list));
    const keyOf = ({ attributes }: XmlElement) => attributes.for ?? attributes.id;
    const timed = own.filter(isTimed);
    const values = cells
      .map(([name, value]) => this.make("attvalue", { for: this.idOf[owner].get(name), value: `${value}` }))
      .filter((value) => keyOf(value) !== undefined && !timed.some((each) => keyOf(each) === keyOf(value)));
    const kept = keepsAll ? own.filter((each) => !values.some((value) => keyOf(value) === keyOf(each))) : timed;
    const others = childrenOf(element).filter((child) => nameOf(child) !== "attvalues");
    return values.length + kept.length > 0 ? [this.make("attvalues", {}, [...values, ...kept]), ...others] : others;
  }

  private nodesIn(list: XmlElement): XmlElement[] {
    return childrenOf(list, "node").flatMap((node) => (this.inUse.delete(node.attributes.id) ? [this.node(node)] : []));
  }

  private node(element: XmlElement): XmlElement {
    const node = this.unwritten.get(element.attributes.id);
    this.unwritten.delete(element.attributes.id);
    // A parent that is written only for its members has no arcs, and so has level 0.
    const ours = present({ level: this.view.hasResult ? (node?.level ?? 0) : undefined });
    const children = this.withValues(
      element,
      "node",
      node ? [...ours, ...cellsAt(this.columns.node, node.node)] : ours,
      !node,
    );
    return {
      ...element,
      attributes: { ...element.attributes, label: node?.label ?? element.attributes.label },
      children: children.map((child) =>
        nameOf(child) === "nodes" ? this.make("nodes", {}, this.nodesIn(child)) : child,
      ),
    };
  }

  private *edges(): Generator<string> {
    const { view, layout } = this;
    const cellsOf = arcCells(this.columns.edge, "networkx_key");
    const builtIn = ["weight", "label"].filter((name) =>
      this.columns.edge.every((field) => field.name !== name || isBuiltIn(field)),
    );
    const taken = new Set(layout?.arcs.map((arc) => arc?.detail.attributes.id));
    const unused = new Set(taken);
    for (const arc of view.arcs()) {
      const { index, weight, feedback } = arc;
      const element = layout?.arcs[index]?.detail ?? this.make("edge");
      const own = element.attributes.id;
      const id = !layout
        ? `${this.edgeIds?.at(index) ?? index}`
        : own !== undefined && unused.delete(own)
          ? own
          : freeId(`${index}`, taken);
      const cells = [...present<AttributeValue>({ weight, feedback }), ...cellsOf(arc)];
      const placed = cells.filter(([name]) => builtIn.includes(name)).map(([name, value]) => [name, `${value}`]);
      const attributes = {
        ...element.attributes,
        id,
        source: view.ids[arc.source],
        target: view.ids[arc.target],
        ...Object.fromEntries(placed),
      };
      yield lineOf({ ...element, attributes, children: this.withValues(element, "edge", cells) }, 3);
    }
  }
}

export const writeGexf = (view: GraphView): Iterable<string> => new GexfWriter(view).write();
