import { InputError } from "@feedarc/graph-core";
import { isWhole } from "../input/numbers.js";
import { columnFor } from "../table/column-names.js";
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

const word = (id: string): string => (/[\s",;|{]|^[#%=+@*<[`]|^-\D|^\/[/*]/.test(id) ? inQuotes(id) : id);

/** Some tools refuse comments, so there is one only if the rows alone could be taken for something else. */
function needsColumnNames(view: GraphView): boolean {
  const { ids } = view;
  const [first, , , fourth] = view.arcs();
  if (!first) return false;
  if (view.hasWeights && (first.weight === 0 || !fourth)) return true;
  if (ids.every(isWhole)) return false;
  const ends = [ids[first.source], ids[first.target]];
  const isColumnName = (["source", "target", "weight"] as const).some((role) => columnFor(role, ends) >= 0);
  return isColumnName || ids.some((id) => !/^\p{L}[\p{L}\d_./-]*$/u.test(id));
}

/** Source, target and perhaps weight, separated by spaces. */
export function* writeEdgeList(view: GraphView): Generator<string> {
  requireNames(view);
  const words = view.ids.map(word);
  if (needsColumnNames(view)) yield `# source target${view.hasWeights ? " weight" : ""}\n`;
  for (const { source, target, weight } of view.arcs()) {
    yield `${words[source]} ${words[target]}${weight === undefined ? "" : ` ${weight}`}\n`;
  }
}
