import type { AttributeValue } from "@feedarc/graph-core";
import type { DeclaredGraph } from "./declared.js";
import { childrenOf, isTimed, nameOf, textOf, typedValue, type XmlElement, type XmlHandler } from "./xml-tree.js";

const newClass = () => ({
  declared: new Map<string | undefined, { title: string; type: string | undefined }>(),
  defaults: new Map<string, AttributeValue>(),
});

/** What other formats can hold of a node's viz elements. */
function lookOf(node: XmlElement): [string, AttributeValue][] {
  const [color, position, size] = ["color", "position", "size"].map((name) => childrenOf(node, name)[0]?.attributes);
  const hex =
    color &&
    (color.hex ?? `#${[color.r, color.g, color.b].map((part) => Number(part).toString(16).padStart(2, "0")).join("")}`);
  const look = Object.entries({ color: hex, x: position?.x, y: position?.y, size: size?.value });
  return look.flatMap(([name, text]) => (text === undefined ? [] : [[name, typedValue(text, "double")]]));
}

/** GEXF 1.1 to 1.3. As the format defines, edges are undirected unless it says otherwise. Time is ignored. */
export function gexfHandler(graph: DeclaredGraph<XmlElement>): XmlHandler {
  const { nodes, report } = graph.collector;
  const classes = { node: newClass(), edge: newClass() };
  const extras = new Set<string>();
  const derived = new Set<string>();
  let defaultType: string | undefined;

  function declare(attribute: XmlElement, owner: string | undefined): void {
    const { declared, defaults } = classes[owner === "edge" ? "edge" : "node"];
    const { id, title = id ?? "", type } = attribute.attributes;
    declared.set(id, { title, type });
    for (const element of childrenOf(attribute, "default"))
      defaults.set(title, typedValue(textOf(element).trim(), type));
  }

  function valuesOf(element: XmlElement, owner: "node" | "edge", own: [string, AttributeValue | undefined][]) {
    const { declared, defaults } = classes[owner];
    const values = new Map(defaults);
    for (const [name, value] of own) if (value !== undefined) values.set(name, value);
    for (const each of childrenOf(element, "attvalues").flatMap((list) => childrenOf(list))) {
      const { id, for: key = id, value } = each.attributes;
      const { title = key ?? "", type } = declared.get(key) ?? {};
      if (value !== undefined) values.set(title, typedValue(value, type));
      if (isTimed(each)) extras.add("times");
    }
    if (isTimed(element) || childrenOf(element, "spells").length > 0) extras.add("times");
    if (childrenOf(element).some((child) => /^(color|position|size|shape|thickness)$/.test(nameOf(child))))
      extras.add("viz elements");
    return values;
  }

  function closeNode(element: XmlElement, ancestors: readonly XmlElement[]): void {
    const { id = "", label, pid } = element.attributes;
    const values = valuesOf(element, "node", []);
    const outer = ancestors.at(-2);
    const parent = outer && nameOf(outer) === "node" ? outer.attributes.id : pid;
    const restated = lookOf(element);
    if (parent !== undefined) restated.push(["parent", parent]);
    for (const [name, value] of restated) {
      if ([...classes.node.declared.values()].some(({ title }) => title === name)) continue;
      derived.add(name);
      values.set(name, value);
    }
    graph.describe(nodes.of(id), values, label);
  }

  function closeEdge(element: XmlElement): void {
    const { source, target, type = defaultType, weight, label, ...attributes } = element.attributes;
    const values = valuesOf(element, "edge", [
      ["weight", weight && typedValue(weight, "double")],
      ["label", label],
      ["kind", attributes.kind],
    ]);
    const children = childrenOf(element).flatMap((child) => {
      const timed = childrenOf(child).filter(isTimed);
      if (nameOf(child) !== "attvalues") return [child];
      return timed.length > 0 ? [{ ...child, children: timed }] : [];
    });
    const detail = { tag: element.tag, attributes, children };
    const reason = type === undefined ? 'it does not say defaultedgetype="directed"' : "its edges are declared so";
    const direction = type?.toLowerCase();
    const isDirected = direction === "directed" || direction === "mutual";
    graph.arc(source, target, values, { undirectedBecause: isDirected ? undefined : reason, detail });
    if (direction === "mutual" && source !== target) graph.arc(target, source, values, { detail });
  }

  return {
    extras,
    derived,
    open(element) {
      const { attributes } = element;
      if (nameOf(element) === "node") graph.node(attributes.id);
      if (nameOf(element) !== "graph") return;
      defaultType = attributes.defaultedgetype;
      if (attributes.mode === "dynamic")
        report.assume("times-ignored", "the graph changes over time, and all its edges were read.");
    },
    close(element, ancestors) {
      const name = nameOf(element);
      if (name === "attribute") declare(element, ancestors.at(-1)?.attributes.class);
      else if (name === "node") closeNode(element, ancestors);
      else if (name === "edge") closeEdge(element);
      return name !== "edge" && name !== "edges";
    },
  };
}
