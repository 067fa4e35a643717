// The attributes that networkx writes after an arc, as a Python dictionary.
import type { AttributeValue } from "@feedarc/graph-core";
import type { Collector } from "../input/collector.js";
import type { Rows } from "./rows.js";

const TOKEN = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|[()[\]{},:]|[^'"()[\]{},:]+/g;
const ESCAPES: Record<string, string> = { n: "\n", t: "\t", r: "\r" };

/** A list, a tuple or a nested dictionary stays as it is written. */
function literal(written: string): AttributeValue | undefined {
  const text = written.trim().replace(/^np\.\w+\((.*)\)$/, "$1");
  if (/^['"]/.test(text)) return text.slice(1, -1).replace(/\\(.)/g, (_, letter) => ESCAPES[letter] ?? letter);
  if (text === "True" || text === "False") return text === "True";
  if (text === "None") return undefined;
  return `${Number(text)}` === text.replace(/\.0$/, "") ? Number(text) : text;
}

function entriesOf(dictionary: string): [string, AttributeValue | undefined][] {
  const entries: [string, AttributeValue | undefined][] = [];
  let depth = 0;
  let name: string | undefined;
  let pending = "";
  for (const token of dictionary.match(TOKEN) ?? []) {
    if (")]}".includes(token)) depth--;
    if (depth === 1 && token === ":") {
      name = `${literal(pending)}`;
      pending = "";
    } else if (depth === 0 || (depth === 1 && token === ",")) {
      if (name !== undefined) entries.push([name, literal(pending)]);
      name = undefined;
      pending = "";
    } else pending += token;
    if ("([{".includes(token)) depth++;
  }
  return entries;
}

/** Adds an arc with the weight and the attributes of the dictionary that starts in `field`. */
export function addWithDictionary(
  source: number,
  target: number,
  row: Rows,
  field: number,
  collector: Collector,
): void {
  const entries = entriesOf(row.textFrom(field));
  collector.add(source, target, collector.weightAmong(entries));
  collector.arcAttributes.setAll(collector.arcCount - 1, entries);
}
