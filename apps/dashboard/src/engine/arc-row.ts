// An arc as its owner knows it: by its row in the file, or by its imports.
import { attributesOfArc, type Graph } from "@feedarc/graph-core";
import { originalOfArc } from "@feedarc/graph-core/internal";
import { importFacts, importsOfArc } from "@feedarc/imports";
import { pathOf } from "@feedarc/imports/internal";
import { showable } from "../text/names.js";
import type { Field } from "./protocol.js";

/** More than a pane can hold. */
const MOST_FIELDS = 40;

function fieldsOf(graph: Graph, arc: number): Field[] {
  const facts = importFacts(graph);
  if (facts) {
    return importsOfArc(graph, arc).flatMap(({ file, line, specifier, names, kind }): Field[] => [
      ["", `${pathOf(facts, file)}:${line}`],
      [kind, names.length > 0 ? `${names.join(", ")} from "${specifier}"` : `"${specifier}"`],
    ]);
  }
  const original = originalOfArc(graph, arc);
  const repeatsWeight = ([name, value]: Field) =>
    name.toLowerCase() === "weight" && Number(value) === graph.weights?.[arc];
  const fields = Object.entries(attributesOfArc(graph, arc) ?? {})
    .map(([name, value]): Field => [name, String(value)])
    .filter((field) => !repeatsWeight(field));
  return original ? [["", `${original.source} → ${original.target}`], ...fields] : fields;
}

export const rowOfArc = (graph: Graph, arc: number): Field[] =>
  fieldsOf(graph, arc)
    .slice(0, MOST_FIELDS)
    .map(([name, value]) => [showable(name), showable(value)]);

/** `file:line` of an arc's first import. Undefined unless the graph is of sources. */
export function placeOfArc(graph: Graph, arc: number): string | undefined {
  const [first] = importsOfArc(graph, arc);
  return first && showable(`${first.file}:${first.line}`);
}
