import type { AttributeValue } from "@feedarc/graph-core";
import type { DeclaredGraph } from "./declared.js";
import {
  childrenOf,
  descendantsOf,
  isElement,
  isPlainData,
  nameOf,
  textOf,
  typedValue,
  type XmlElement,
  type XmlHandler,
} from "./xml-tree.js";

/** yEd and yFiles keep labels in their own elements. */
function editorLabel(graphics: XmlElement[]): string | undefined {
  const labels = graphics.filter((element) => /^((Node|Edge)?Label|Label\.Text)$/.test(nameOf(element)));
  return labels.map((label) => (label.attributes.Text ?? textOf(label)).trim()).find((text) => text !== "");
}

/** Nested graphs are flattened, with each node's `parent` as an attribute. */
export function graphmlHandler(graph: DeclaredGraph<XmlElement>): XmlHandler {
  const { nodes, report } = graph.collector;
  const keys = new Map<string | undefined, { name: string; type: string | undefined }>();
  const defaults = { node: new Map<string, AttributeValue>(), edge: new Map<string, AttributeValue>() };
  const extras = new Set<string>();
  const derived = new Set<string>();

  function declare(key: XmlElement): void {
    const { id, for: owner = "all", "attr.name": name = id ?? "", "attr.type": type } = key.attributes;
    keys.set(id, { name, type });
    const [text = ""] = childrenOf(key, "default").map((element) => textOf(element).trim());
    for (const each of ["node", "edge"] as const) {
      if (text !== "" && (owner === each || owner === "all")) defaults[each].set(name, typedValue(text, type));
    }
  }

  function contentOf(element: XmlElement, owner: "node" | "edge") {
    const values = new Map(defaults[owner]);
    for (const data of element.children.filter(isPlainData)) {
      const { name = data.attributes.key ?? "", type } = keys.get(data.attributes.key) ?? {};
      values.set(name, typedValue(textOf(data), type));
    }
    const graphics = childrenOf(element, "data").flatMap(descendantsOf);
    if (graphics.length > 0) extras.add("graphics");
    const label = editorLabel(graphics);
    if (label !== undefined && !values.has("label")) values.set("label", label);
    return { values, graphics };
  }

  function closeNode(element: XmlElement, ancestors: readonly XmlElement[]): void {
    const { values } = contentOf(element, "node");
    const parent = ancestors.at(-2);
    if (parent && nameOf(parent) === "node") {
      extras.add("nested graphs");
      if (![...keys.values()].some(({ name }) => name === "parent")) derived.add("parent");
      if (derived.has("parent")) values.set("parent", parent.attributes.id ?? "");
    }
    if (childrenOf(element, "port").length > 0) extras.add("ports");
    const label = values.get("label") ?? values.get("Label") ?? values.get("name");
    graph.describe(nodes.of(element.attributes.id ?? ""), values, label?.toString());
  }

  function closeEdge(element: XmlElement, ancestors: readonly XmlElement[]): void {
    const { source, target, directed, weight, ...attributes } = element.attributes;
    const { values, graphics } = contentOf(element, "edge");
    // Some tools put the weight on the element itself.
    const isWeight = (data: XmlElement) => keys.get(data.attributes.key)?.name === "weight";
    if (weight !== undefined && !element.children.filter(isPlainData).some(isWeight))
      values.set("weight", typedValue(weight, "double"));
    const isDirected =
      directed === undefined ? ancestors.at(-1)?.attributes.edgedefault !== "undirected" : /^(true|1)$/i.test(directed);
    const heads = graphics.find((each) => nameOf(each) === "Arrows")?.attributes;
    if (isDirected && heads && ((heads.source ?? "none") !== "none" || heads.target === "none")) {
      report.assume(
        "arrowheads",
        "yEd's Arrows only change arrowheads, so each arc runs from its source to its target, however it is drawn.",
      );
    }
    const children = element.children.filter((child) => isElement(child) && !isPlainData(child));
    graph.arc(source, target, values, {
      undirectedBecause: isDirected ? undefined : "its edges are declared so",
      detail:
        children.length + Object.keys(attributes).length > 0 ? { tag: element.tag, attributes, children } : undefined,
    });
  }

  const isInData = (ancestors: readonly XmlElement[]) =>
    ancestors.some((each) => /^(data|default)$/.test(nameOf(each)));
  return {
    extras,
    derived,
    open(element, ancestors) {
      const name = nameOf(element);
      if (name === "hyperedge") throw report.error("a hyperedge has no one source and target. Replace it with edges.");
      if (name === "node" && !isInData(ancestors)) graph.node(element.attributes.id);
    },
    close(element, ancestors) {
      const name = nameOf(element);
      if (name === "data" || isInData(ancestors)) return true;
      if (name === "key") declare(element);
      else if (name === "node") closeNode(element, ancestors);
      else if (name === "edge") closeEdge(element, ancestors);
      else if (name === "graph" && element.children.some(isPlainData)) extras.add("graph attributes");
      return name !== "edge";
    },
  };
}
