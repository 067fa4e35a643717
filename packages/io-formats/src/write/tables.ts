import { InputError } from "@feedarc/graph-core";
import { namesBothEnds } from "../table/column-names.js";
import { type Cell, csvLine, inQuotes } from "./csv.js";
import type { GraphView, WriteOptions } from "./view.js";

function requireNames({ ids }: GraphView): void {
  if (ids.includes(""))
    throw new InputError("A node has an empty id, which a table cannot hold. Write GraphML or JSON.");
}

export function* writeTable(view: GraphView, delimiter: string, { table }: WriteOptions): Generator<string> {
  requireNames(view);
  const { ids, hasLabels, hasWeights, hasResult } = view;
  const line = (cells: Cell[], wanted: boolean[]) =>
    csvLine(
      cells.filter((_, column) => wanted[column]),
      delimiter,
    );
  if (table === "nodes") {
    const wanted = [true, hasLabels, hasResult];
    yield line(["id", "label", "level"], wanted);
    const nodes = [...view.nodes()].sort((a, b) => (b.level ?? 0) - (a.level ?? 0));
    for (const { id, label, level } of nodes) yield line([id, label, level], wanted);
    return;
  }
  const labels = hasLabels ? Array.from(view.nodes(), ({ label }) => label) : [];
  const wanted = [true, true, hasWeights, hasResult, hasLabels, hasLabels];
  yield line(["source", "target", "weight", "feedback", "source_label", "target_label"], wanted);
  for (const { source, target, weight, feedback } of view.arcs()) {
    yield line([ids[source], ids[target], weight, feedback, labels[source], labels[target]], wanted);
  }
}

const word = (id: string): string => (/[\s",;|{]|^[#%=+@*<[]|^-\D|^\/[/*]/.test(id) ? inQuotes(id) : id);

/** Source, target and perhaps weight, separated by spaces, with no header. */
export function* writeEdgeList(view: GraphView): Generator<string> {
  requireNames(view);
  const words = view.ids.map(word);
  let isFirst = true;
  for (const { source, target, weight } of view.arcs()) {
    // A first arc that reads like a header needs a real one above it.
    if (isFirst && namesBothEnds([words[source], words[target]])) yield `src dst${view.hasWeights ? " weight" : ""}\n`;
    isFirst = false;
    yield `${words[source]} ${words[target]}${weight === undefined ? "" : ` ${weight}`}\n`;
  }
}
