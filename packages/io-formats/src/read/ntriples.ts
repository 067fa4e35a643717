// RDF's N-Triples and N-Quads. Each statement about two resources is an arc from its subject to its object.
import type { Collector } from "../input/collector.js";
import { shown } from "../printable.js";
import { linesOf } from "./lines.js";

const RESOURCE = String.raw`<[^<>\s]*>|_:[^\s<]*[^\s<.]`;
const LITERAL = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"(?:@[\w-]+|\^\^<[^<>\s]*>)?`;
const STATEMENT = new RegExp(
  String.raw`^(${RESOURCE})\s*<([^<>\s]*)>\s*(?:(${RESOURCE})|${LITERAL})\s*(${RESOURCE})?\s*\.\s*(?:#.*)?$`,
);

export function readNTriples(text: string, collector: Collector): void {
  const { report, nodes, arcAttributes } = collector;
  let literals = 0;
  for (const line of linesOf(text, report)) {
    if (line === "" || line.startsWith("#")) continue;
    const [, subject, predicate, object, graph] = STATEMENT.exec(line) ?? [];
    if (subject === undefined)
      throw report.error(`expected "<subject> <predicate> <object> .", but found ${shown(line)}.`);
    const source = nodes.of(subject);
    if (object === undefined) {
      literals++;
      continue;
    }
    collector.add(source, nodes.of(object));
    arcAttributes.set(collector.arcCount - 1, "relation", predicate);
    arcAttributes.set(collector.arcCount - 1, "graph", graph);
  }
  report.quiet.leaveOut("literals", "statement(s) of a value, which is no node", [], literals);
}
