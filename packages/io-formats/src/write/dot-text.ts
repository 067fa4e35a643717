// How ids and values are spelled in DOT.
import { InputError } from "@feedarc/graph-core";
import { printable, shown } from "../printable.js";
import type { DotValue, DotValues } from "../read/dot-layout.js";

/** Inside DOT's quotes, no spelling gives an odd run of backslashes before a quote, a line end or the closing quote. */
const UNQUOTABLE = /(?<!\\)(\\\\)*\\(?=["\n]|$)/g;
const BARE = /^(?!(strict|graph|digraph|subgraph|node|edge)$)([a-z_]\w*|-?\d+(\.\d+)?)$/i;

const isQuotable = (text: string): boolean => text.search(UNQUOTABLE) < 0;
const quoted = (text: string): string => `"${text.replaceAll('"', '\\"')}"`;

export function dotId(id: string): string {
  if (isQuotable(id)) return quoted(id);
  if (!/[<>]/.test(id)) return `<${id}>`;
  throw new InputError(`DOT cannot spell the id ${printable(shown(id))}. Write GraphML or JSON instead.`);
}

/** Graphviz reads escapes and entities in a label. */
export const asLabel = (text: string): string =>
  text.replaceAll("\\", "\\\\").replaceAll("&", "&amp;").replaceAll("\n", "\\n");

export function dotValue(value: DotValue): string {
  if (typeof value !== "string") return `<${value.html}>`;
  if (BARE.test(value)) return value;
  return isQuotable(value) || !/[<>]/.test(value) ? dotId(value) : quoted(value.replace(UNQUOTABLE, "$&\\"));
}

export function attributeList(values: DotValues): string {
  const spelled = (name: string, value: DotValue) =>
    name === "label" && typeof value === "string" ? dotId(value) : dotValue(value);
  const pairs = Array.from(values, ([name, value]) => `${dotValue(name)}=${spelled(name, value)}`);
  return pairs.length > 0 ? ` [${pairs.join(", ")}]` : "";
}
