import { printable } from "../printable.js";
import { type GraphView, present } from "./view.js";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** XML 1.0 cannot hold most control characters even as references, so those are spelled out. */
const escaped = (value: string | number | boolean): string =>
  String(value).replace(/[&<>"\p{Cc}\u2028\ufffe\uffff]/gu, (character) => {
    if (character >= "\ufffe") return "\ufffd";
    if (character < " " && !"\t\n\r".includes(character)) return printable(character);
    return ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;
  });

type Values = Record<string, string | number | boolean | undefined>;

function element(name: string, attributes: Values, content = ""): string {
  const list = present(attributes).map(([key, value]) => ` ${key}="${escaped(value)}"`);
  return `<${name}${list.join("")}${content ? `>${content}</${name}>` : "/>"}`;
}

export function* writeGraphml(view: GraphView): Generator<string> {
  const { ids, hasLabels, hasWeights, hasResult } = view;
  const key = (id: string, owner: string, type: string) =>
    `  ${element("key", { id, for: owner, "attr.name": id, "attr.type": type })}\n`;
  const data = (values: Values) =>
    present(values)
      .map(([name, value]) => element("data", { key: name }, escaped(value)))
      .join("");
  yield `${DECLARATION}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n`;
  if (hasLabels) yield key("label", "node", "string");
  if (hasWeights) yield key("weight", "edge", "double");
  if (hasResult) yield key("level", "node", "int") + key("feedback", "edge", "boolean");
  yield '  <graph edgedefault="directed">\n';
  for (const { id, label, level } of view.nodes()) {
    yield `    ${element("node", { id }, data({ label: hasLabels ? label : undefined, level }))}\n`;
  }
  for (const { source, target, weight, feedback } of view.arcs()) {
    yield `    ${element("edge", { source: ids[source], target: ids[target] }, data({ weight, feedback }))}\n`;
  }
  yield "  </graph>\n</graphml>\n";
}

export function* writeGexf(view: GraphView): Generator<string> {
  const { ids } = view;
  const declared = (owner: string, id: string, type: string) =>
    `    ${element("attributes", { class: owner }, element("attribute", { id, title: id, type }))}\n`;
  const attached = (name: string, value: number | boolean | undefined) =>
    value === undefined ? "" : element("attvalues", {}, element("attvalue", { for: name, value }));
  yield `${DECLARATION}<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">\n`;
  yield '  <graph mode="static" defaultedgetype="directed">\n';
  if (view.hasResult) yield declared("node", "level", "integer") + declared("edge", "feedback", "boolean");
  yield "    <nodes>\n";
  for (const { id, label, level } of view.nodes())
    yield `      ${element("node", { id, label }, attached("level", level))}\n`;
  yield "    </nodes>\n    <edges>\n";
  for (const { index, source, target, weight, feedback } of view.arcs()) {
    const attributes = { id: index, source: ids[source], target: ids[target], weight };
    yield `      ${element("edge", attributes, attached("feedback", feedback))}\n`;
  }
  yield "    </edges>\n  </graph>\n</gexf>\n";
}
