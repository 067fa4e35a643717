import { InputError } from "@feedarc/graph-core";
import { printable, shown } from "../printable.js";
import { type GraphView, present } from "./view.js";

/** Inside DOT's quotes, no spelling gives an odd run of backslashes before a quote, a line end or the closing quote. */
const UNQUOTABLE = /(?<!\\)(\\\\)*\\(["\n]|$)/;

function dotId(id: string): string {
  if (!UNQUOTABLE.test(id)) return `"${id.replaceAll('"', '\\"')}"`;
  if (!/[<>]/.test(id)) return `<${id}>`;
  throw new InputError(`DOT cannot spell the id ${printable(shown(id))}. Write GraphML or JSON instead.`);
}

/** Graphviz reads escapes and entities in a label. */
const dotLabel = (label: string): string =>
  `"${label.replace(/[\\"]/g, "\\$&").replaceAll("&", "&amp;").replaceAll("\n", "\\n")}"`;

function attributeList(values: Record<string, string | number | boolean | undefined>): string {
  const pairs = present(values).map(([name, value]) => `${name}=${/^\d.*e/.test(`${value}`) ? `"${value}"` : value}`);
  return pairs.length > 0 ? ` [${pairs.join(", ")}]` : "";
}

export function* writeDot(view: GraphView): Generator<string> {
  const ids = view.ids.map(dotId);
  yield "digraph {\n";
  for (const { node, id, label, level } of view.nodes()) {
    const needsLabel = label !== id || /[\\&]/.test(id);
    yield `  ${ids[node]}${attributeList({ label: needsLabel ? dotLabel(label) : undefined, level })};\n`;
  }
  for (const { source, target, weight, feedback } of view.arcs()) {
    const look = feedback ? { color: "red", style: "dashed" } : {};
    yield `  ${ids[source]} -> ${ids[target]}${attributeList({ weight, feedback, ...look })};\n`;
  }
  yield "}\n";
}
